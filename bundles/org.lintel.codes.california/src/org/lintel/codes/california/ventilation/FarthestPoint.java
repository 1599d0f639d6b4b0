package org.lintel.codes.california.ventilation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Remoteness;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** How far, in plan, the farthest point of a room is from the nearest of some openings. */
final class FarthestPoint {
    private static final GeometryFactory PLAN = new GeometryFactory();

    /** No entry changes the geometry, so a result lasts as long as the footprint. */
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
        List<Geometry> openings =
                facets.stream().map(FarthestPoint::inPlan).distinct().toList();
        // Surfaces lie on the outside face, and an opening starts at the inside one.
        double wall = footprint.distance(PLAN.createGeometryCollection(openings.toArray(Geometry[]::new)));
        return Length.METRES.of(Math.max(0, Remoteness.of(footprint, openings) - wall));
    }

    private static Geometry inPlan(Facet facet) {
        Coordinate[] corners = facet.corners().stream()
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new);
        return PLAN.createMultiPointFromCoords(corners).convexHull();
    }
}
