package org.lintel.takeoff;

import org.joml.Vector3dc;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.model.Filling;

/**
 * A flat block that stands in for a window, skylight or door, whose own body is costly and seldom airtight.
 *
 * @param rough whether the outline is the rough opening, and so overrules any wall in line with it; if not, the
 *     outline may include trim, and only what shows in the wall's hole counts
 */
record Plug(Filling filling, Aperture aperture, boolean rough) {
    private static final double HALF_THICKNESS = 0.005;
    private static final double PROUD = 0.015;

    Plane plane() {
        return aperture.plane();
    }

    /** As thick as its host where that is known, so that it hides the reveals. */
    Mesh block() {
        double back = Math.min(-HALF_THICKNESS, aperture.back());
        return Outlines.prism(aperture.outline(), plane(), back, Math.max(HALF_THICKNESS, aperture.front()));
    }

    /** A body for a filling that was imported without one. It stands proud of its uncut wall, so as to be seen. */
    Mesh standIn() {
        return Outlines.prism(aperture.outline(), plane(), aperture.back() - PROUD, aperture.front() + PROUD);
    }

    boolean faces(Vector3dc direction) {
        return Math.abs(plane().normal().dot(direction)) > 0.7;
    }
}
