package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxTree;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Vectors;
import org.lintel.model.Element;
import org.lintel.model.Panel;
import org.lintel.model.SurfaceKind;

/**
 * Extends the patches that have a room behind them until they meet one another. That takes in corners, slab edges
 * and wall tops, and stops at the plane of the next wall or roof, which leaves out parapets, eaves and fins.
 */
final class Strips {
    /** The widest strip: a deep floor zone, or the tip of an acute corner. */
    static final double REACH = 1.5;

    private static final double PARALLEL = Math.cos(Math.toRadians(20));
    private static final double SAME_DIRECTION = Math.cos(Math.toRadians(1));
    private static final double DEEPEST_RECESS = 0.3;
    private static final double GREATEST_PROUDNESS = 0.02;
    private static final double LONGEST_PIECE = 2;
    private static final int SEEDS_TRIED = 8;

    /** A patch and its point nearest to some probe. */
    private record Near(Patch seed, Vector3dc point, double distance) {}

    private final Survey survey;
    private final BoxTree<Patch> seeds;

    Strips(Survey survey, List<Patch> seeds) {
        this.survey = survey;
        this.seeds = new BoxTree<>(seeds, seed -> seed.facet().bounds());
    }

    /** The parts of a leftover cell that belong to the envelope. */
    List<Patch> within(Leftover cell) {
        List<Patch> near = seeds.meeting(cell.facet().bounds().grown(REACH));
        near.removeIf(seed -> !sameSide(cell, seed));
        List<Patch> strips = new ArrayList<>();
        if (!near.isEmpty()) {
            for (Facet piece : pieces(cell, near)) {
                strip(cell.with(piece), near).ifPresent(strips::add);
            }
        }
        return strips;
    }

    private static boolean sameSide(Leftover cell, Patch seed) {
        boolean outside = cell.front() == null || cell.front().isOutside();
        return outside ? seed.front().isOutside() : seed.front().equals(cell.front());
    }

    /** The cell, cut where the planes of other walls and roofs cross it, and into lengths that one probe can judge. */
    private static List<Facet> pieces(Leftover cell, List<Patch> near) {
        List<Facet> pieces = List.of(cell.facet());
        Set<Face> done = new HashSet<>();
        for (Patch seed : near) {
            if (isBarrier(seed, cell) && done.add(seed.face())) {
                pieces = split(pieces, seed.face().plane());
            }
        }
        Plane plane = cell.face().plane();
        for (Vector3dc axis : List.of(plane.right(), plane.up())) {
            List<Facet> shortened = new ArrayList<>();
            pieces.forEach(piece -> halve(piece, axis, shortened));
            pieces = shortened;
        }
        return pieces;
    }

    private static List<Facet> split(List<Facet> pieces, Plane plane) {
        return pieces.stream().flatMap(piece -> piece.split(plane).stream()).toList();
    }

    private static void halve(Facet piece, Vector3dc axis, List<Facet> pieces) {
        Plane across = Plane.through(piece.centre(), axis);
        if (piece.corners().stream().allMatch(corner -> Math.abs(across.height(corner)) <= LONGEST_PIECE / 2)) {
            pieces.add(piece);
        } else {
            piece.split(across).forEach(half -> halve(half, axis, pieces));
        }
    }

    private Optional<Patch> strip(Leftover cell, List<Patch> around) {
        Vector3d probe = cell.facet().probe();
        List<Near> near = nearest(probe, cell, around);
        List<Patch> barriers = near.stream()
                .map(Near::seed)
                .filter(seed -> isBarrier(seed, cell))
                .toList();
        List<Patch> continued = near.stream()
                .filter(seed -> continues(cell, probe, seed))
                .limit(SEEDS_TRIED)
                .filter(seed -> !crosses(probe, seed.point(), barriers))
                .map(Near::seed)
                .toList();
        Optional<Patch> anchor = continued.stream().findFirst().or(() -> stepBetween(cell, probe, near));
        if (anchor.isEmpty() || isBehindEaves(cell, near)) {
            return Optional.empty();
        }
        Column column = survey.column(cell);
        Column.Bore bore = column.bore();
        boolean freeStanding =
                bore.beyond() != null && bore.beyond().isOutside() && (continued.isEmpty() || !column.strays(bore));
        if (freeStanding
                && (continued.isEmpty() || !crosses(probe, column.at(bore.depth() + Column.CONTACT), barriers))) {
            return Optional.empty();
        }
        Optional<Element> filling = column.plug(bore).map(Plug::filling);
        Element element = filling.orElse(cell.element());
        List<Element> layers = filling.map(List::of).orElseGet(() -> layers(cell, near, continued));
        Patch seed = anchor.get();
        Air front = cell.front() == null ? seed.front() : cell.front();
        return Optional.of(new Patch(cell.face(), cell.facet(), front, seed.room(), element, layers, seed.thickness()));
    }

    private static List<Near> nearest(Vector3dc probe, Leftover cell, List<Patch> around) {
        Box reach = Box.at(probe).grown(REACH);
        List<Near> near = new ArrayList<>();
        for (Patch seed : around) {
            if (seed.normal().dot(cell.face().plane().normal()) > -PARALLEL
                    && seed.facet().bounds().meets(reach)) {
                Vector3d point = seed.facet().nearestTo(probe);
                double distance = point.distance(probe);
                if (distance <= REACH) {
                    // Just inside the seed, so that a plane through its edge lies between the two.
                    near.add(new Near(seed, point.lerp(seed.facet().centre(), 0.02), distance));
                }
            }
        }
        near.sort(Comparator.comparingDouble(Near::distance));
        return near;
    }

    private static boolean continues(Leftover cell, Vector3dc probe, Near near) {
        Patch seed = near.seed();
        if (cell.front() == null) {
            return seed.face() == cell.face();
        }
        double alignment = seed.normal().dot(cell.face().plane().normal());
        double proud = seed.face().plane().height(probe);
        // Glass sits back from the face of whatever frames it.
        double allowed = isGlazing(seed) ? DEEPEST_RECESS : GREATEST_PROUDNESS;
        return alignment > PARALLEL && proud <= allowed && proud >= -DEEPEST_RECESS;
    }

    /** A wall ends at the underside of a pitched roof that overhangs it, as it is drawn and as it is built. */
    private static boolean isBehindEaves(Leftover cell, List<Near> near) {
        return cell.front() == null
                && Kinds.slope(cell.face().plane().normal()) == SurfaceKind.WALL
                && near.stream()
                        .map(Near::seed)
                        .anyMatch(seed -> seed.element() == cell.element() && Kinds.isPitched(seed.normal()));
    }

    /** A return in a facade that is shallower than its wall is thick has no room behind any part of it. */
    private static Optional<Patch> stepBetween(Leftover cell, Vector3dc probe, List<Near> near) {
        Vector3dc normal = cell.face().plane().normal();
        if (cell.front() == null || Math.abs(normal.z()) > 0.1) {
            return Optional.empty();
        }
        List<Near> flanks = near.stream()
                .filter(flank -> !isGlazing(flank.seed())
                        && Math.abs(flank.seed().normal().dot(normal)) < 0.1)
                .toList();
        for (Near outer : flanks) {
            double inset = -outer.seed().face().plane().height(probe);
            if (inset > 0
                    && cell.face().plane().height(outer.point()) < 0
                    && flanks.stream().anyMatch(inner -> isSetBack(inner, outer, cell, probe))) {
                return Optional.of(outer.seed());
            }
        }
        return Optional.empty();
    }

    private static boolean isSetBack(Near inner, Near outer, Leftover cell, Vector3dc probe) {
        double step = -outer.seed().face().plane().height(inner.point());
        return inner.seed().normal().dot(outer.seed().normal()) > SAME_DIRECTION
                && step > 0.1
                && inner.seed().face().plane().height(probe) > 0
                && inner.distance() <= step + Column.CONTACT
                && cell.face().plane().height(inner.point()) > 0;
    }

    /** A wall's corner is that wall; a slab edge takes the values of the nearest wall, not of the nearest window. */
    private static List<Element> layers(Leftover cell, List<Near> near, List<Patch> continued) {
        for (Patch seed : continued) {
            if (seed.element() == cell.element() && seed.face() == cell.face()) {
                return seed.layers();
            }
        }
        if (cell.element() instanceof Panel) {
            return List.of(cell.element());
        }
        return near.stream()
                .map(Near::seed)
                .filter(seed -> !isGlazing(seed)
                        && Kinds.slope(seed.normal())
                                == Kinds.slope(cell.face().plane().normal()))
                .min(Comparator.comparing(seed -> !continued.contains(seed)))
                .map(Patch::layers)
                .orElse(List.of(cell.element()));
    }

    private static boolean isGlazing(Patch seed) {
        return seed.isFilling() || Kinds.isCurtainWalling(seed.element());
    }

    /** A plug lies in the middle of its wall, so its plane bounds nothing. */
    private static boolean isBarrier(Patch seed, Leftover cell) {
        return !seed.isFilling()
                && Math.abs(seed.normal().dot(cell.face().plane().normal())) < SAME_DIRECTION;
    }

    private static boolean crosses(Vector3dc from, Vector3dc to, List<Patch> barriers) {
        Set<Face> tried = new HashSet<>();
        for (Patch barrier : barriers) {
            double before = barrier.face().plane().height(from);
            double after = barrier.face().plane().height(to);
            if (before * after < 0
                    && Math.min(Math.abs(before), Math.abs(after)) > 1e-5
                    && tried.add(barrier.face())
                    && bounds(barrier.face(), Vectors.lerp(from, to, before / (before - after)), barriers)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a face's plane is the envelope at this point: it is near, and the facade has not stepped out by then. */
    private static boolean bounds(Face face, Vector3dc point, List<Patch> barriers) {
        double own = Double.POSITIVE_INFINITY;
        double stepped = Double.POSITIVE_INFINITY;
        for (Patch other : barriers) {
            double height = other.face().plane().height(point);
            if (other.normal().dot(face.plane().normal()) > SAME_DIRECTION && height < Faces.FLUSH) {
                double aside = other.facet().distanceTo(Vectors.along(point, other.normal(), -height));
                own = height > -Faces.FLUSH ? Math.min(own, aside) : own;
                stepped = height > -Faces.FLUSH ? stepped : Math.min(stepped, aside);
            }
        }
        return own <= REACH && own <= stepped + 1e-6;
    }
}
