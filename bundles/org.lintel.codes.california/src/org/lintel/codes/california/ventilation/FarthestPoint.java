package org.lintel.codes.california.ventilation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.lintel.geometry.Facet;
import org.lintel.units.Length;
import org.locationtech.jts.algorithm.construct.LargestEmptyCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** How far, in plan, the farthest point of a room is from the nearest of some openings. */
final class FarthestPoint {
    private static final GeometryFactory PLAN = new GeometryFactory();
    /** In metres. */
    private static final double PRECISION = 0.005;
    /** The search is slow and no entry changes its geometry, so its results last as long as the footprint. */
    private static final Map<Geometry, Map<List<Facet>, Length>> FOUND =
            Collections.synchronizedMap(new WeakHashMap<>());

    private FarthestPoint() {}

    /** Infinite where there is no opening. */
    static Length of(Geometry footprint, List<Facet> openings) {
        return openings.isEmpty()
                ? Length.METRES.of(Double.POSITIVE_INFINITY)
                : FOUND.computeIfAbsent(footprint, key -> new ConcurrentHashMap<>())
                        .computeIfAbsent(openings, key -> search(footprint, key));
    }

    private static Length search(Geometry footprint, List<Facet> facets) {
        Geometry openings = PLAN.createGeometryCollection(
                facets.stream().map(FarthestPoint::inPlan).toArray(Geometry[]::new));
        double farthest = new LargestEmptyCircle(openings, footprint, PRECISION)
                .getRadiusLine()
                .getLength();
        // Surfaces lie on the outside face, and an opening starts at the inside one.
        return Length.METRES.of(Math.max(0, farthest - footprint.distance(openings)));
    }

    private static Geometry inPlan(Facet facet) {
        Coordinate[] corners = facet.corners().stream()
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new);
        return PLAN.createMultiPointFromCoords(corners).convexHull();
    }
}
