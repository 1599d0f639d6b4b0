package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shells;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Shade;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Projection;
import org.lintel.units.Length;

/** Measures the overhang and the fins of each window. In doubt it measures less, since they earn credit. */
final class Shading {
    /** Anything shallower is trim. */
    private static final double LEAST_DEPTH = 0.15;

    private static final double FARTHEST_GAP = 3;
    /** How far a projection is followed: out from the wall, and past each end of the window. */
    private static final double LONGEST = 8;
    /** Finer than the slats of a trellis, so that the first gap in one ends the overhang. */
    private static final double STEP = 0.07;

    private record Pane(Element element, Vector3dc normal) {}

    /** The edge of a window that a projection lies beyond: its middle, on the wall's face, and its directions. */
    private record Edge(
            Vector3dc middle, Vector3dc outwards, Vector3dc beyond, Vector3dc along, double length, double span) {}

    private final Bodies<Solid> obstacles;
    private final Building building;

    Shading(Bodies<Solid> solids, Building building) {
        this.building = building;
        List<Solid> all = new ArrayList<>(solids.all());
        // Glass casts no shade to speak of.
        all.removeIf(solid -> solid.plug() != null || Kinds.isGlass(solid.element()));
        for (Element element : building.getElements()) {
            if (element instanceof Shade && Plugs.hasBody(element)) {
                Shells.of(element.getBody()).forEach(shell -> all.add(new Solid(element, shell, null)));
            }
        }
        obstacles = new Bodies<>(all, Solid::shell);
    }

    void measure(Parallel parallel) {
        Map<Pane, List<Boundary>> panes = new LinkedHashMap<>();
        for (Boundary boundary : building.getBoundaries()) {
            if (boundary.getKind() == SurfaceKind.WINDOW && boundary.getExposure() == Exposure.OPEN_AIR) {
                panes.computeIfAbsent(new Pane(boundary.getElement(), boundary.getNormal()), pane -> new ArrayList<>())
                        .add(boundary);
            }
        }
        parallel.map(List.copyOf(panes.values()), this::measure);
    }

    private List<Boundary> measure(List<Boundary> pane) {
        Plane plane = Plane.through(
                pane.get(0).getFacets().get(0).centre(), pane.get(0).getNormal());
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics upright = new DoubleSummaryStatistics();
        pane.stream()
                .flatMap(part -> part.getFacets().stream())
                .flatMap(facet -> facet.corners().stream())
                .map(plane::project)
                .forEach(at -> {
                    across.accept(at.x);
                    upright.accept(at.y);
                });
        double width = across.getMax() - across.getMin();
        double height = upright.getMax() - upright.getMin();
        double x = across.getMin() + width / 2;
        double y = upright.getMin() + height / 2;
        Plane face = plane.shifted(setBack(plane, x, upright.getMin()));
        Vector3dc out = plane.normal();
        Vector3d left = Vectors.opposite(plane.right());
        Projection overhang = projection(new Edge(face.at(x, upright.getMax()), out, plane.up(), left, width, height));
        Projection leftFin = projection(new Edge(face.at(across.getMin(), y), out, left, plane.up(), height, width));
        Projection rightFin =
                projection(new Edge(face.at(across.getMax(), y), out, plane.right(), plane.up(), height, width));
        for (Boundary part : pane) {
            part.setOverhang(overhang);
            part.setLeftFin(leftFin);
            part.setRightFin(rightFin);
        }
        return pane;
    }

    /** A window in a cut wall is measured in its reveal; the wall's face is found just under its sill. */
    private double setBack(Plane plane, double x, double sill) {
        double clear = obstacles.along(Ray.through(plane.at(x + 0.0131, sill - 0.1), plane.normal(), 0)).stream()
                .mapToDouble(Span::to)
                .max()
                .orElse(0);
        return clear < 0.5 ? clear : 0;
    }

    /** Null if nothing stands out beyond this edge. */
    private Projection projection(Edge edge) {
        Optional<Double> first = gap(edge, LEAST_DEPTH, 0);
        if (first.isEmpty()) {
            return null;
        }
        double depth = LEAST_DEPTH
                + run(
                        LONGEST,
                        out -> gap(edge, LEAST_DEPTH + out, 0)
                                .filter(gap -> gap <= first.get() + 0.1 + out)
                                .isPresent());
        double tip = depth - 0.002;
        double tipGap = gap(edge, tip, 0).orElse(first.get());
        double reach = edge.length / 2 + LONGEST;
        DoublePredicate covered = aside ->
                gap(edge, tip, aside).filter(gap -> gap <= tipGap + 0.3).isPresent();
        double shorterWay = Math.min(run(reach, covered), run(reach, aside -> covered.test(-aside)));
        return new Projection(metres(depth), metres(tipGap), metres(shorterWay - edge.length / 2), metres(edge.span));
    }

    /** From the window's edge to the near face of whatever lies beyond it, at this distance out and aside. */
    private Optional<Double> gap(Edge edge, double out, double aside) {
        Vector3d start = Vectors.along(edge.middle, edge.outwards, out).fma(aside + 1.3e-4, edge.along);
        return obstacles.along(new Ray(start, edge.beyond, -0.01, FARTHEST_GAP)).stream()
                .findFirst()
                .map(span -> Math.max(0, span.from()));
    }

    /** How far from 0 the condition holds without a break. */
    private static double run(double most, DoublePredicate holds) {
        double good = 0;
        while (good < most && holds.test(good + STEP)) {
            good += STEP;
        }
        for (double step = STEP / 2; step > 1e-4; step /= 2) {
            good += holds.test(good + step) ? step : 0;
        }
        return Math.min(good, most);
    }

    private static Length metres(double length) {
        return Length.MILLIMETRES.of(Math.round(length * 1000));
    }
}
