package org.lintel.takeoff;

import org.joml.Vector3d;
import org.lintel.geometry.Plane;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A flat outline within a wall or a roof.
 *
 * @param back the height of the host's back face over the plane, so not above 0; likewise {@code front}
 */
record Aperture(Plane plane, Geometry outline, double back, double front) {
    /** A little off centre, where meshes tend to have an edge. */
    Vector3d centre() {
        Point middle = outline.getInteriorPoint();
        return plane.at(middle.getX() + 0.0131, middle.getY() + 0.0073);
    }
}
