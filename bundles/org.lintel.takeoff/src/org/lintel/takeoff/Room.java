package org.lintel.takeoff;

import org.joml.Vector3dc;
import org.lintel.geometry.Shell;
import org.lintel.model.Space;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * One shell of a space.
 *
 * @param heart a point far from its walls at standing height, which is indoors even if the shell overshoots them
 */
record Room(Space space, Shell shell, Vector3dc heart) {
    /** Farther in from its outline than a space overshoots a wall. */
    private static final double MARGIN = 0.45;

    boolean isWellWithinPlan(Vector3dc point) {
        Geometry footprint = space.getFootprint();
        Point plan = footprint.getFactory().createPoint(new Coordinate(point.x(), point.y()));
        return !footprint.getBoundary().isWithinDistance(plan, MARGIN);
    }
}
