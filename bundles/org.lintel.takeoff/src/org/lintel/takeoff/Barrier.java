package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.lintel.geometry.Plane;

/** The seeds of one wall, roof or floor whose plane crosses that of a leftover cell. */
record Barrier(Plane plane, List<Patch> seeds) {
    static final double SAME_DIRECTION = Math.cos(Math.toRadians(1));

    static List<Barrier> among(List<Patch> seeds, Leftover cell) {
        List<Barrier> barriers = new ArrayList<>();
        Vector3dc normal = cell.face().plane().normal();
        for (int i = 0; i < seeds.size(); i++) {
            Patch seed = seeds.get(i);
            // A plug can lie in the middle of its wall, so its plane bounds nothing.
            if (Math.abs(seed.normal().dot(normal)) < SAME_DIRECTION && !seed.isFilling()) {
                of(seed.face().plane(), barriers).seeds.add(seed);
            }
        }
        return barriers;
    }

    private static Barrier of(Plane plane, List<Barrier> barriers) {
        for (int i = barriers.size() - 1; i >= 0; i--) {
            if (barriers.get(i).plane == plane) {
                return barriers.get(i);
            }
        }
        Barrier barrier = new Barrier(plane, new ArrayList<>());
        barriers.add(barrier);
        return barrier;
    }
}
