package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Plane;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Panel;
import org.lintel.model.Slab;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Wall;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.takeoff.Surroundings.Near;

/**
 * Extends the patches that have a room behind them until they meet one another. That takes in corners, slab edges
 * and wall tops, and stops at the plane of the next wall or roof, which leaves out parapets, eaves and fins.
 */
final class Strips {
    /** The widest strip: a deep floor zone, or the tip of an acute corner. */
    static final double REACH = 1.5;

    static final double PARALLEL = Math.cos(Math.toRadians(20));

    private static final double DEEPEST_RECESS = 0.3;
    private static final double GREATEST_PROUDNESS = 0.02;

    private static final double HAIRLINE = 0.003;

    private static final int SEEDS_TRIED = 8;

    private final Survey survey;
    /** By the room in front of them; those with outside air under null. */
    private final Map<Space, Patches> bySide = new HashMap<>();

    private final Map<Face, List<Patch>> opaque;

    Strips(Survey survey, List<Patch> seeds) {
        this.survey = survey;
        opaque = seeds.stream().filter(seed -> !isGlazing(seed)).collect(Collectors.groupingBy(Patch::face));
        // A hairline of a seed can lie just past the plane that ought to stop it.
        Map<Space, List<Patch>> sorted = new HashMap<>();
        for (Patch seed : seeds) {
            if (seed.facet().area() > HAIRLINE * seed.bounds().size().length()) {
                sorted.computeIfAbsent(seed.front().space(), side -> new ArrayList<>())
                        .add(seed);
            }
        }
        sorted.forEach((side, some) -> bySide.put(side, new Patches(some)));
    }

    /** The parts of a leftover cell that belong to the envelope, of those that are wanted. */
    List<Patch> within(Leftover cell, Predicate<Facet> wanted) {
        Patches side = bySide.get(cell.isOutside() ? null : cell.front().space());
        if (side == null || !cell.isOutside() && !(cell.element() instanceof Wall || cell.element() instanceof Slab)) {
            return List.of();
        }
        List<Patch> near = side.meeting(cell.facet().bounds().grown(REACH));
        List<Patch> alike = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            if (mayContinue(cell, near.get(i))) {
                alike.add(near.get(i));
            }
        }
        boolean mayBeStep = cell.front() != null && cell.element() instanceof Wall && !near.isEmpty();
        List<Patch> strips = new ArrayList<>(2);
        if (mayBeStep || !alike.isEmpty()) {
            List<Barrier> barriers = Barrier.among(near, cell);
            for (Facet piece : new Pieces(cell, alike).cut(barriers)) {
                if (wanted.test(piece)) {
                    strip(cell.with(piece), near, alike, barriers).ifPresent(strips::add);
                }
            }
        }
        return strips;
    }

    private static boolean mayContinue(Leftover cell, Patch seed) {
        return cell.front() == null
                ? seed.face() == cell.face()
                : seed.normal().dot(cell.face().plane().normal()) > PARALLEL;
    }

    private static boolean sameSide(Leftover cell, Patch seed) {
        return cell.isOutside()
                ? seed.front().isOutside()
                : seed.front().space() == cell.front().space();
    }

    private Optional<Patch> strip(Leftover cell, List<Patch> near, List<Patch> alike, List<Barrier> barriers) {
        Vector3d probe = cell.facet().probe();
        Surroundings around = new Surroundings(cell, probe, near);
        Confines confines = new Confines(barriers, around, glass -> frames(cell, glass));
        List<Patch> continued = continued(
                cell,
                probe,
                around.nearest(SEEDS_TRIED, alike, seed -> cell.front() == null || isFlush(probe, seed)),
                confines);
        Optional<Patch> anchor = continued.isEmpty() ? stepBetween(cell, probe, around) : Optional.of(continued.get(0));
        if (anchor.isEmpty() || isBehindEaves(cell, around)) {
            return Optional.empty();
        }
        Column column = survey.column(cell);
        Column.Bore bore = column.bore();
        // Outdoors on both sides is a parapet or a wing wall, unless it is the tip of a corner or a window's frame.
        if (bore.isFreeStanding() && (continued.isEmpty() || !isAttached(column, bore, confines))) {
            return Optional.empty();
        }
        Optional<Element> glazing =
                column.plug(bore).<Element>map(Plug::filling).or(column::piercedPane);
        List<Element> layers = glazing.isPresent() ? List.of(glazing.get()) : layers(cell, around, continued);
        boolean mullion = cell.element() instanceof Frame && Kinds.isCurtainWalling(layers.get(0));
        return Optional.of(
                cell.continuing(anchor.get(), glazing.isPresent() || mullion ? layers.get(0) : cell.element(), layers));
    }

    private static List<Patch> continued(Leftover cell, Vector3dc probe, List<Near> seeds, Confines confines) {
        List<Patch> continued = new ArrayList<>();
        for (Near seed : seeds) {
            // Behind the plane of a neighbour is inside the building, where only a buried cell can be.
            if (!confines.areLeft(seed.point(), probe)
                    && (cell.front() != null || !confines.areLeft(probe, seed.point()))) {
                continued.add(seed.seed());
            }
        }
        return continued;
    }

    private static boolean isAttached(Column column, Column.Bore bore, Confines confines) {
        return confines.framesGlass()
                || column.strays(bore)
                || confines.areLeft(column.at(0), column.at(bore.depth() + Column.CONTACT));
    }

    /** Glass sits back from the slabs, walls and mullions that frame it, and that does not make them eaves or fins. */
    private boolean frames(Leftover cell, Plane glass) {
        double proud = glass.height(cell.facet().probe());
        return proud > 0 && proud < DEEPEST_RECESS && proud + survey.runsOn(cell, glass.normal()) <= DEEPEST_RECESS;
    }

    private static boolean isFlush(Vector3dc probe, Patch seed) {
        double proud = seed.face().plane().height(probe);
        // Glass sits back from the face of whatever frames it.
        boolean setBack = Kinds.isCurtainWalling(seed.element())
                || seed.isFilling() && SurfaceKinds.bySlope(seed.normal()) == SurfaceKind.WALL;
        double allowed = setBack ? DEEPEST_RECESS : GREATEST_PROUDNESS;
        return proud <= allowed && proud >= -DEEPEST_RECESS;
    }

    /** A wall ends at the underside of a pitched roof that overhangs it, as it is drawn and as it is built. */
    private static boolean isBehindEaves(Leftover cell, Surroundings around) {
        return cell.front() == null
                && SurfaceKinds.bySlope(cell.face().plane().normal()) == SurfaceKind.WALL
                && around.reachAny(seed -> seed.element() == cell.element() && Kinds.isPitched(seed.normal()));
    }

    /** A return in a facade that is shallower than its wall is thick has no room behind any part of it. */
    private static Optional<Patch> stepBetween(Leftover cell, Vector3dc probe, Surroundings around) {
        Vector3dc normal = cell.face().plane().normal();
        if (cell.front() == null || Math.abs(normal.z()) > 0.1) {
            return Optional.empty();
        }
        List<Near> flanks = around.nearest(
                Integer.MAX_VALUE, flank -> Math.abs(flank.normal().dot(normal)) < 0.1 && !isGlazing(flank));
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
        return inner.seed().normal().dot(outer.seed().normal()) > Barrier.SAME_DIRECTION
                && step > 0.1
                && inner.seed().face().plane().height(probe) > 0
                && inner.distance() <= step + Column.CONTACT
                && cell.face().plane().height(inner.point()) > 0;
    }

    /** A wall's corner is that wall; a slab edge takes the values of the nearest wall, not of the nearest window. */
    private List<Element> layers(Leftover cell, Surroundings around, List<Patch> continued) {
        for (Patch seed : continued) {
            if (seed.element() == cell.element() && seed.face() == cell.face()) {
                return seed.layers();
            }
        }
        for (Patch seed : continued) {
            if (Kinds.isCurtainWalling(cell.element()) && Kinds.isCurtainWalling(seed.element())) {
                return cell.element() instanceof Panel ? List.of(cell.element()) : seed.layers();
            }
        }
        SurfaceKind kind = SurfaceKinds.bySlope(cell.face().plane().normal());
        Predicate<Patch> alike = seed -> !isGlazing(seed) && SurfaceKinds.bySlope(seed.normal()) == kind;
        for (Patch seed : continued) {
            if (alike.test(seed)) {
                return seed.layers();
            }
        }
        return around.nearest(1, alike).stream()
                .map(Near::seed)
                .findFirst()
                .or(() -> nearestOnFace(cell))
                .map(Patch::layers)
                .orElse(List.of(cell.element()));
    }

    private Optional<Patch> nearestOnFace(Leftover cell) {
        Vector3dc centre = cell.facet().centre();
        return opaque.getOrDefault(cell.face(), List.of()).stream()
                .filter(seed -> sameSide(cell, seed))
                .min(Comparator.comparingDouble(seed -> seed.bounds().distanceTo(centre)));
    }

    private static boolean isGlazing(Patch seed) {
        return seed.isFilling() || Kinds.isCurtainWalling(seed.element());
    }
}
