package org.lintel.codes.hawaii.envelope;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxGrid;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Construction;
import org.lintel.model.CurtainWall;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Panel;
import org.lintel.model.Shade;
import org.lintel.units.Ratio;

/** Measures the overhangs that shade walls. In doubt it measures less, since they earn an exemption. */
final class Eaves {
    /** No entry changes the geometry, so a building is measured once. An Eaves must not refer to its building. */
    private static final Map<Building, Eaves> MEASURED = new WeakHashMap<>();

    /** In metres, as are the others. Anything shallower is trim. */
    private static final double LEAST_DEPTH = 0.15;

    private static final double GREATEST_DEPTH = 6;
    /** Finer than the slats of a trellis, so that the first gap in one ends the overhang. */
    private static final double STEP = 0.07;

    private static final double GREATEST_JUMP = 0.3;
    private static final double STATION_SPACING = 1;
    private static final double INSET = 0.05;

    private final BoxGrid<Mesh> bodies;
    private final Map<Boundary, Ratio> factors = new WeakHashMap<>();

    private Eaves(Building building) {
        bodies = new BoxGrid<>(
                building.getElements().stream()
                        .filter(Eaves::castsShade)
                        .map(Element::getBody)
                        .toList(),
                Mesh::bounds);
    }

    /** The least along the wall of the overhang's projection over its height above the wall's foot. */
    static synchronized Ratio projectionFactor(Building building, Boundary wall) {
        Eaves eaves = MEASURED.computeIfAbsent(building, Eaves::new);
        return eaves.factors.computeIfAbsent(wall, eaves::measure);
    }

    private static boolean castsShade(Element element) {
        boolean opaque = element instanceof Shade
                || element instanceof Construction
                        && !(element instanceof Panel || element instanceof CurtainWall || element instanceof Frame);
        return opaque && hasBody(element);
    }

    private static boolean hasBody(Element element) {
        return element != null
                && element.getBody() != null
                && !element.getBody().isEmpty();
    }

    private Ratio measure(Boundary wall) {
        Vector3dc out = new Vector3d(wall.getNormal().x(), wall.getNormal().y(), 0).normalize();
        Vector3dc along = Vectors.cross(Vectors.UP, out);
        List<Vector3dc> corners = wall.getFacets().stream()
                .flatMap(facet -> facet.corners().stream())
                .toList();
        double from = corners.stream().mapToDouble(along::dot).min().orElseThrow();
        double length = corners.stream().mapToDouble(along::dot).max().orElseThrow() - from;
        double inset = Math.min(INSET, length / 2);
        double foot = foot(wall, Box.around(corners).minZ());
        int bays = (int) Math.ceil(length / STATION_SPACING);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= bays && least > 0; i++) {
            Optional<Vector3dc> head = head(wall, along, from + inset + (length - 2 * inset) * i / Math.max(1, bays));
            least = Math.min(least, head.map(point -> factor(point, out, foot)).orElse(least));
        }
        return Ratio.FRACTION.of(Double.isFinite(least) ? Math.round(least * 1e4) / 1e4 : 0);
    }

    /** A wall that runs through several storeys starts again at each room's floor. */
    private static double foot(Boundary wall, double lowestCorner) {
        double foot = Stream.of(wall.getElement(), wall.getRoom())
                .filter(Eaves::hasBody)
                .mapToDouble(element -> element.getBody().bounds().minZ())
                .max()
                .orElse(lowestCorner);
        return Math.min(foot, lowestCorner);
    }

    /** The top of the wall at this distance along it. */
    private static Optional<Vector3dc> head(Boundary wall, Vector3dc along, double station) {
        return wall.getFacets().stream()
                .flatMap(facet -> facet.clipped(along, station + 0.005).stream())
                .flatMap(facet -> facet.clipped(Vectors.opposite(along), 0.005 - station).stream())
                .flatMap(facet -> facet.corners().stream())
                .max(Comparator.comparingDouble(Vector3dc::z));
    }

    private double factor(Vector3dc head, Vector3dc out, double foot) {
        double depth = LEAST_DEPTH;
        double soffit = soffit(head, out, depth, head.z() - GREATEST_JUMP);
        if (!Double.isFinite(soffit)) {
            return 0;
        }
        double step = STEP;
        while (step > 1e-4 && depth < GREATEST_DEPTH) {
            double next = soffit(head, out, depth + step, soffit - GREATEST_JUMP);
            boolean runsOn = next <= soffit + GREATEST_JUMP;
            depth += runsOn ? step : 0;
            soffit = runsOn ? next : soffit;
            step = runsOn && step == STEP ? step : step / 2;
        }
        return soffit > foot ? depth / (soffit - foot) : 0;
    }

    /** The level of the first surface above a point this far out from the wall; infinite under open sky. */
    private double soffit(Vector3dc head, Vector3dc out, double distance, double above) {
        Vector3d start = Vectors.along(head, out, distance);
        start.z = above;
        double nearest = Double.POSITIVE_INFINITY;
        for (Mesh mesh : bodies.meeting(new Box(start.x, start.y, above, start.x, start.y, Double.MAX_VALUE))) {
            for (int i = 0; i < mesh.triangleCount(); i++) {
                double hit = Intersectiond.intersectRayTriangle(
                        start, Vectors.UP, mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2), 1e-12);
                nearest = hit >= 0 ? Math.min(nearest, hit) : nearest;
            }
        }
        return above + nearest;
    }
}
