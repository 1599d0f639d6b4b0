package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The seeds within reach of a piece of a leftover cell. A distance is worked out only when it can matter. */
final class Surroundings {
    private static final double NUDGE = 0.02;

    /** A seed and its point nearest to the probe. */
    record Near(Patch seed, Vector3dc point, double distance) {}

    private final Vector3dc normal;
    private final Vector3dc probe;
    private final List<Patch> seeds;

    Surroundings(Leftover piece, Vector3dc probe, List<Patch> seeds) {
        normal = piece.face().plane().normal();
        this.probe = probe;
        this.seeds = seeds;
    }

    boolean reach(Patch seed) {
        return mayReach(seed, Strips.REACH) && seed.distanceTo(probe) <= Strips.REACH;
    }

    boolean reachAny(Predicate<Patch> wanted) {
        for (int i = 0; i < seeds.size(); i++) {
            if (wanted.test(seeds.get(i)) && reach(seeds.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean mayReach(Patch seed, double reach) {
        return seed.bounds().distanceTo(probe) <= reach && seed.normal().dot(normal) > -Strips.PARALLEL;
    }

    /** From the nearest. */
    List<Near> nearest(int most, Predicate<Patch> wanted) {
        return nearest(most, seeds, wanted);
    }

    List<Near> nearest(int most, List<Patch> among, Predicate<Patch> wanted) {
        List<Near> nearest = new ArrayList<>();
        double reach = Strips.REACH;
        for (int i = 0; i < among.size(); i++) {
            Patch seed = among.get(i);
            if (mayReach(seed, reach) && wanted.test(seed)) {
                Vector3d point = seed.nearestTo(probe);
                double distance = point.distance(probe);
                int at = nearest.size();
                while (at > 0 && nearest.get(at - 1).distance > distance) {
                    at--;
                }
                if (distance <= Strips.REACH && at < most) {
                    // Just inside the seed, so that a plane through its edge lies between the two.
                    Vector3dc centre = seed.place().centre();
                    nearest.add(
                            at,
                            new Near(seed, point.lerp(centre, Math.min(1, NUDGE / point.distance(centre))), distance));
                    if (nearest.size() > most) {
                        nearest.remove(most);
                        reach = Math.min(reach, nearest.get(most - 1).distance + 1e-9);
                    }
                }
            }
        }
        return nearest;
    }
}
