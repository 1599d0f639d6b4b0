package org.lintel.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The stretch of a line between two distances from its origin. The direction has length 1. */
public final class Ray {
    // Spelt out for the innermost loops.
    final double x;
    final double y;
    final double z;
    final double dx;
    final double dy;
    final double dz;

    private final double from;
    private final double to;

    public Ray(Vector3dc origin, Vector3dc direction, double from, double to) {
        x = origin.x();
        y = origin.y();
        z = origin.z();
        dx = direction.x();
        dy = direction.y();
        dz = direction.z();
        this.from = from;
        this.to = to;
    }

    /** How far it goes for each metre along an axis. */
    static double per(double component) {
        return Math.abs(component) < 1e-30 ? 1e30 : 1 / component;
    }

    public static Ray from(Vector3dc origin, Vector3dc direction) {
        return new Ray(origin, direction, 0, Double.POSITIVE_INFINITY);
    }

    public static Ray through(Vector3dc origin, Vector3dc direction, double reach) {
        return new Ray(origin, direction, -reach, reach);
    }

    public static Ray line(Vector3dc origin, Vector3dc direction) {
        return through(origin, direction, Double.POSITIVE_INFINITY);
    }

    public static Ray between(Vector3dc start, Vector3dc end) {
        double length = start.distance(end);
        return new Ray(
                start, length == 0 ? Vectors.UP : Vectors.between(start, end).div(length), 0, length);
    }

    public Vector3dc origin() {
        return new Vector3d(x, y, z);
    }

    public Vector3dc direction() {
        return new Vector3d(dx, dy, dz);
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public Vector3d at(double distance) {
        return new Vector3d(x + distance * dx, y + distance * dy, z + distance * dz);
    }
}
