package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Vectors;

/** The barriers that bound a piece of a leftover cell: those within reach, except for glass that the piece frames. */
final class Confines {
    private final List<Barrier> barriers;
    private final Surroundings around;
    private final Predicate<Plane> frames;

    /** For each barrier, its seeds that count; null until that is asked. */
    private final List<List<Patch>> standing;

    Confines(List<Barrier> barriers, Surroundings around, Predicate<Plane> frames) {
        this.barriers = barriers;
        this.around = around;
        this.frames = frames;
        standing = new ArrayList<>(Collections.nCopies(barriers.size(), null));
    }

    boolean framesGlass() {
        return barriers.stream().anyMatch(this::isFramedGlass);
    }

    private boolean isFramedGlass(Barrier barrier) {
        for (Patch seed : barrier.seeds()) {
            if (Kinds.isCurtainWalling(seed.element()) && around.reach(seed)) {
                return frames.test(barrier.plane());
            }
        }
        return false;
    }

    private List<Patch> standing(int number) {
        if (standing.get(number) == null) {
            boolean framed = isFramedGlass(barriers.get(number));
            List<Patch> seeds = new ArrayList<>();
            for (Patch seed : barriers.get(number).seeds()) {
                if (!(framed && Kinds.isCurtainWalling(seed.element())) && around.reach(seed)) {
                    seeds.add(seed);
                }
            }
            standing.set(number, seeds);
        }
        return standing.get(number);
    }

    /** Whether the way between two points goes out through the plane of a wall, a roof or a floor. */
    boolean areLeft(Vector3dc from, Vector3dc to) {
        for (int i = 0; i < barriers.size(); i++) {
            Plane plane = barriers.get(i).plane();
            double before = plane.height(from);
            double after = plane.height(to);
            if (before < -1e-5
                    && after > 1e-5
                    && !standing(i).isEmpty()
                    && bounds(plane, Vectors.lerp(from, to, before / (before - after)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a plane is the envelope at this point: its face is near, and the facade has not stepped out by then. */
    private boolean bounds(Plane plane, Vector3dc point) {
        double own = Double.POSITIVE_INFINITY;
        double stepped = Double.POSITIVE_INFINITY;
        for (int i = 0; i < barriers.size(); i++) {
            Plane other = barriers.get(i).plane();
            double height = other.height(point);
            if (other.normal().dot(plane.normal()) > Barrier.SAME_DIRECTION && height < Faces.FLUSH) {
                double aside = distance(standing(i), Vectors.along(point, other.normal(), -height));
                own = height > -Faces.FLUSH ? Math.min(own, aside) : own;
                stepped = height > -Faces.FLUSH ? stepped : Math.min(stepped, aside);
            }
        }
        return own <= Strips.REACH && own <= stepped + 1e-6;
    }

    private static double distance(List<Patch> seeds, Vector3d point) {
        return Patch.nearest(seeds, point).map(seed -> seed.distanceTo(point)).orElse(Double.POSITIVE_INFINITY);
    }
}
