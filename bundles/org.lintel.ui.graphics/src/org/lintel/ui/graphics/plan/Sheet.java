package org.lintel.ui.graphics.plan;

import java.awt.geom.AffineTransform;
import org.eclipse.swt.graphics.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The part of a plan that is on the screen.
 *
 * @param scale in points for each metre
 */
record Sheet(Coordinate centre, double scale, Point size) {
    /** Leaves room for the north arrow at the side and the scale below. */
    private static final Point MARGIN = new Point(52, 28);

    static Sheet around(Envelope extent, Point size) {
        double across = Math.max(size.x - 2 * MARGIN.x, MARGIN.x) / Math.max(extent.getWidth(), 1);
        double down = Math.max(size.y - 2 * MARGIN.y, MARGIN.y) / Math.max(extent.getHeight(), 1);
        return new Sheet(extent.isNull() ? new Coordinate() : extent.centre(), Math.min(across, down), size);
    }

    AffineTransform toScreen() {
        return new AffineTransform(
                scale, 0, 0, -scale, size.x / 2.0 - centre.x * scale, size.y / 2.0 + centre.y * scale);
    }

    float x(Coordinate point) {
        return (float) (size.x / 2.0 + (point.x - centre.x) * scale);
    }

    float y(Coordinate point) {
        return (float) (size.y / 2.0 - (point.y - centre.y) * scale);
    }

    Coordinate at(Point point) {
        return new Coordinate(centre.x + (point.x - size.x / 2.0) / scale, centre.y - (point.y - size.y / 2.0) / scale);
    }

    Envelope extent() {
        return new Envelope(at(new Point(0, 0)), at(size));
    }

    Sheet moved(int right, int down) {
        return new Sheet(new Coordinate(centre.x - right / scale, centre.y + down / scale), scale, size);
    }

    /** What is under the point stays there. */
    Sheet zoomed(Point about, double factor) {
        double next = Math.max(0.2, Math.min(1000, scale * factor));
        Coordinate fixed = at(about);
        double share = scale / next;
        return new Sheet(
                new Coordinate(fixed.x + (centre.x - fixed.x) * share, fixed.y + (centre.y - fixed.y) * share),
                next,
                size);
    }
}
