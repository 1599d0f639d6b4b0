package org.lintel.codes.taiwan.plans;

import java.util.List;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Operations on areas in plan that neither fail on near-coincident edges nor leave lines and points behind. */
final class Shapes {
    static final GeometryFactory FACTORY = new GeometryFactory();
    static final Geometry NONE = FACTORY.createPolygon();

    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);
    /** Half the width of the narrowest place that the take-off counts as an enclosed part. */
    private static final double SLIVER = 0.4;

    private Shapes() {}

    static Geometry union(List<Geometry> shapes) {
        return shapes.isEmpty() ? NONE : areas(OverlayNGRobust.union(shapes));
    }

    static Geometry common(Geometry first, Geometry second) {
        return areas(OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION));
    }

    static Geometry without(Geometry whole, Geometry part) {
        return part.isEmpty() ? whole : areas(OverlayNGRobust.overlay(whole, part, OverlayNG.DIFFERENCE));
    }

    static Geometry grown(Geometry shape, double distance) {
        return BufferOp.bufferOp(shape, distance, MITRED);
    }

    static Geometry withoutSlivers(Geometry shape) {
        return common(shape, grown(grown(shape, -SLIVER), SLIVER));
    }

    /** What the facets cover when seen from above, with the joints between them closed. */
    static Geometry shadow(List<Facet> facets) {
        return grown(grown(Outlines.shadow(facets, Plane.PLAN), SLIVER / 2), -SLIVER / 2);
    }

    private static Geometry areas(Geometry shape) {
        List<Polygon> polygons = Outlines.polygons(shape);
        return polygons.isEmpty() ? NONE : FACTORY.buildGeometry(polygons);
    }
}
