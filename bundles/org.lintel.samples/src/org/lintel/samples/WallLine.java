package org.lintel.samples;

import org.joml.Matrix4d;

/** The foot of a straight wall's outside face. The wall stands to the left of it, so outlines run anticlockwise. */
record WallLine(double x0, double y0, double x1, double y1, double z, double thickness) {
    double length() {
        return Math.hypot(x1 - x0, y1 - y0);
    }

    /** A block through the whole wall. */
    Solid through(double along, double above, double width, double height) {
        return centred(along, above, width, height, thickness);
    }

    /** A block of the given depth on the wall's centre plane. */
    Solid centred(double along, double above, double width, double height, double depth) {
        double cos = (x1 - x0) / length();
        double sin = (y1 - y0) / length();
        Matrix4d frame = new Matrix4d(cos, sin, 0, 0, -sin, cos, 0, 0, 0, 0, 1, 0, x0, y0, z, 1);
        return Solid.box(along, (thickness - depth) / 2, above, along + width, (thickness + depth) / 2, above + height)
                .transformed(frame);
    }
}
