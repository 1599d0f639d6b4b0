package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.BoxTree;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Vectors;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Panel;
import org.lintel.model.Slab;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Wall;
import org.lintel.model.values.SurfaceKinds;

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

    private static final double HAIRLINE = 0.003;
    private static final double NUDGE = 0.02;
    private static final int SEEDS_TRIED = 8;

    /** A patch and its point nearest to some probe. */
    private record Near(Patch seed, Vector3dc point, double distance) {}

    private final Survey survey;
    private final BoxTree<Patch> seeds;
    private final Map<Face, List<Patch>> opaque;

    Strips(Survey survey, List<Patch> seeds) {
        this.survey = survey;
        opaque = seeds.stream().filter(seed -> !isGlazing(seed)).collect(Collectors.groupingBy(Patch::face));
        // A hairline of a seed can lie just past the plane that ought to stop it.
        this.seeds = new BoxTree<>(
                seeds.stream()
                        .filter(seed -> seed.facet().area()
                                > HAIRLINE * seed.bounds().size().length())
                        .toList(),
                Patch::bounds);
    }

    /** The parts of a leftover cell that belong to the envelope. */
    List<Patch> within(Leftover cell) {
        if (cell.front() != null
                && !cell.front().isOutside()
                && !(cell.element() instanceof Wall || cell.element() instanceof Slab)) {
            return List.of();
        }
        List<Patch> near = new ArrayList<>();
        seeds.anyMeeting(cell.facet().bounds().grown(REACH), seed -> sameSide(cell, seed) && !near.add(seed));
        List<Patch> strips = new ArrayList<>();
        boolean mayContinue = near.stream()
                .anyMatch(seed -> cell.front() == null
                        ? seed.face() == cell.face()
                        : seed.normal().dot(cell.face().plane().normal()) > PARALLEL);
        if (mayContinue || cell.front() != null && cell.element() instanceof Wall && !near.isEmpty()) {
            for (Facet piece : new Pieces(cell, near).cut()) {
                strip(cell.with(piece), near).ifPresent(strips::add);
            }
        }
        return strips;
    }

    private static boolean sameSide(Leftover cell, Patch seed) {
        boolean outside = cell.front() == null || cell.front().isOutside();
        return outside ? seed.front().isOutside() : seed.front().equals(cell.front());
    }

    private Optional<Patch> strip(Leftover cell, List<Patch> around) {
        Vector3d probe = cell.facet().probe();
        List<Near> near = nearest(probe, cell, around);
        List<Patch> crossing = near.stream()
                .map(Near::seed)
                .filter(seed -> isBarrier(seed, cell))
                .toList();
        List<Patch> barriers = exceptFramedGlass(cell, crossing);
        List<Patch> continued = near.stream()
                .filter(seed -> continues(cell, probe, seed))
                .limit(SEEDS_TRIED)
                // Behind the plane of a neighbour is inside the building, where only a buried cell can be.
                .filter(seed -> !leaves(seed.point(), probe, barriers)
                        && (cell.front() != null || !leaves(probe, seed.point(), barriers)))
                .map(Near::seed)
                .toList();
        Optional<Patch> anchor = continued.stream().findFirst().or(() -> stepBetween(cell, probe, near));
        if (anchor.isEmpty() || isBehindEaves(cell, near)) {
            return Optional.empty();
        }
        Column column = survey.column(cell);
        Column.Bore bore = column.bore();
        if (bore.isFreeStanding()) {
            // Outdoors on both sides is a parapet or a wing wall, unless it is the tip of a corner or a window's frame.
            boolean attached = barriers.size() < crossing.size()
                    || column.strays(bore)
                    || leaves(probe, column.at(bore.depth() + Column.CONTACT), barriers);
            if (continued.isEmpty() || !attached) {
                return Optional.empty();
            }
        }
        Optional<Element> glazing =
                column.plug(bore).<Element>map(Plug::filling).or(column::piercedPane);
        List<Element> layers = glazing.map(List::of).orElseGet(() -> layers(cell, near, continued));
        boolean mullion = cell.element() instanceof Frame && Kinds.isCurtainWalling(layers.get(0));
        return Optional.of(
                cell.continuing(anchor.get(), glazing.isPresent() || mullion ? layers.get(0) : cell.element(), layers));
    }

    private List<Patch> exceptFramedGlass(Leftover cell, List<Patch> barriers) {
        Map<Face, Boolean> framed = new HashMap<>();
        return barriers.stream()
                .filter(seed -> !Kinds.isCurtainWalling(seed.element())
                        || !framed.computeIfAbsent(seed.face(), glass -> frames(cell, glass.plane())))
                .toList();
    }

    /** Glass sits back from the slabs, walls and mullions that frame it, and that does not make them eaves or fins. */
    private boolean frames(Leftover cell, Plane glass) {
        double proud = glass.height(cell.facet().probe());
        return proud > 0 && proud < DEEPEST_RECESS && proud + survey.runsOn(cell, glass.normal()) <= DEEPEST_RECESS;
    }

    private static List<Near> nearest(Vector3dc probe, Leftover cell, List<Patch> around) {

        List<Near> near = new ArrayList<>();
        for (Patch seed : around) {
            if (seed.normal().dot(cell.face().plane().normal()) > -PARALLEL
                    && seed.bounds().distanceTo(probe) <= REACH) {
                Vector3d point = seed.nearestTo(probe);
                double distance = point.distance(probe);
                if (distance <= REACH) {
                    // Just inside the seed, so that a plane through its edge lies between the two.
                    Vector3dc centre = seed.place().centre();
                    near.add(new Near(seed, point.lerp(centre, Math.min(1, NUDGE / point.distance(centre))), distance));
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
        boolean setBack = Kinds.isCurtainWalling(seed.element())
                || seed.isFilling() && SurfaceKinds.bySlope(seed.normal()) == SurfaceKind.WALL;
        double allowed = setBack ? DEEPEST_RECESS : GREATEST_PROUDNESS;
        return alignment > PARALLEL && proud <= allowed && proud >= -DEEPEST_RECESS;
    }

    /** A wall ends at the underside of a pitched roof that overhangs it, as it is drawn and as it is built. */
    private static boolean isBehindEaves(Leftover cell, List<Near> near) {
        return cell.front() == null
                && SurfaceKinds.bySlope(cell.face().plane().normal()) == SurfaceKind.WALL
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
    private List<Element> layers(Leftover cell, List<Near> near, List<Patch> continued) {
        for (Patch seed : continued) {
            if (seed.element() == cell.element() && seed.face() == cell.face()) {
                return seed.layers();
            }
        }
        Optional<Patch> pane = continued.stream()
                .filter(seed -> Kinds.isCurtainWalling(seed.element()))
                .findFirst();
        if (Kinds.isCurtainWalling(cell.element()) && pane.isPresent()) {
            return cell.element() instanceof Panel
                    ? List.of(cell.element())
                    : pane.get().layers();
        }
        return near.stream()
                .map(Near::seed)
                .filter(seed -> !isGlazing(seed)
                        && SurfaceKinds.bySlope(seed.normal())
                                == SurfaceKinds.bySlope(cell.face().plane().normal()))
                .min(Comparator.comparing(seed -> !continued.contains(seed)))
                .or(() -> opaque.getOrDefault(cell.face(), List.of()).stream()
                        .filter(seed -> sameSide(cell, seed))
                        .min(Comparator.comparingDouble(
                                seed -> seed.bounds().distanceTo(cell.facet().centre()))))
                .map(Patch::layers)
                .orElse(List.of(cell.element()));
    }

    private static boolean isGlazing(Patch seed) {
        return seed.isFilling() || Kinds.isCurtainWalling(seed.element());
    }

    /** A plug can lie in the middle of its wall, so its plane bounds nothing. */
    static boolean isBarrier(Patch seed, Leftover cell) {
        return !seed.isFilling()
                && Math.abs(seed.normal().dot(cell.face().plane().normal())) < SAME_DIRECTION;
    }

    /** Whether the way between two points goes out through the plane of a wall, a roof or a floor. */
    private static boolean leaves(Vector3dc from, Vector3dc to, List<Patch> barriers) {
        Set<Face> tried = new HashSet<>();
        for (Patch barrier : barriers) {
            double before = barrier.face().plane().height(from);
            double after = barrier.face().plane().height(to);
            if (before < -1e-5
                    && after > 1e-5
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
                double aside = other.distanceTo(Vectors.along(point, other.normal(), -height));
                own = height > -Faces.FLUSH ? Math.min(own, aside) : own;
                stepped = height > -Faces.FLUSH ? stepped : Math.min(stepped, aside);
            }
        }
        return own <= REACH && own <= stepped + 1e-6;
    }
}
