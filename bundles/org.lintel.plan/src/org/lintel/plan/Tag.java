package org.lintel.plan;

import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Where a shape's name or mark goes.
 *
 * @param at inside the shape; for a room, as far as can be from its walls
 * @param width how wide a text centred there can be and stay inside the shape
 */
public record Tag(Coordinate at, double width) {
    static Tag of(Shape shape) {
        Geometry area = shape.area();
        if (shape.layer() != Layer.ROOM) {
            return new Tag(area.getInteriorPoint().getCoordinate(), 0);
        }
        MaximumInscribedCircle circle = new MaximumInscribedCircle(area, 0.05);
        // In an oblong the circle could lie anywhere along the middle, and the centroid looks better.
        boolean central = area.contains(area.getCentroid())
                && area.getBoundary().distance(area.getCentroid())
                        > 0.8 * circle.getRadiusLine().getLength();
        Coordinate at = (central ? area.getCentroid() : circle.getCenter()).getCoordinate();
        Envelope box = area.getEnvelopeInternal();
        Geometry level = area.getFactory().createLineString(new Coordinate[] {
            new Coordinate(box.getMinX() - 1, at.y), new Coordinate(box.getMaxX() + 1, at.y)
        });
        Geometry walls = OverlayNGRobust.overlay(level, area.getBoundary(), OverlayNG.INTERSECTION);
        return new Tag(at, 2 * walls.distance(area.getFactory().createPoint(at)));
    }
}
