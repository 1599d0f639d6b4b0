package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lintel.geometry.Plane;

/** The seeds of one wall, roof or floor whose plane crosses that of a leftover cell. */
record Barrier(Plane plane, List<Patch> seeds) {
    static final double SAME_DIRECTION = Math.cos(Math.toRadians(1));

    static List<Barrier> among(List<Patch> seeds, Leftover cell) {
        Map<Face, Barrier> barriers = new LinkedHashMap<>();
        for (Patch seed : seeds) {
            // A plug can lie in the middle of its wall, so its plane bounds nothing.
            if (Math.abs(seed.normal().dot(cell.face().plane().normal())) < SAME_DIRECTION && !seed.isFilling()) {
                barriers.computeIfAbsent(seed.face(), face -> new Barrier(face.plane(), new ArrayList<>()))
                        .seeds
                        .add(seed);
            }
        }
        return List.copyOf(barriers.values());
    }
}
