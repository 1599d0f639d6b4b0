package org.lintel.takeoff;

import org.joml.Vector3dc;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.model.Filling;
import org.locationtech.jts.geom.Geometry;

/**
 * A flat sheet that stands in for a window, skylight or door, whose own body is costly and seldom airtight.
 *
 * @param rough whether the outline is the rough opening, and so overrules any wall in line with it; if not, the
 *     outline may include trim, and only what shows in the wall's hole counts
 */
record Plug(Filling filling, Plane plane, Geometry outline, boolean rough) {
    private static final double HALF_THICKNESS = 0.005;

    Mesh sheet() {
        return Outlines.prism(outline, plane, -HALF_THICKNESS, HALF_THICKNESS);
    }

    boolean faces(Vector3dc direction) {
        return Math.abs(plane.normal().dot(direction)) > 0.7;
    }
}
