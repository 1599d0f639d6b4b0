package org.lintel.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The stretch of a line between two distances from its origin. The direction has length 1. */
public record Ray(Vector3dc origin, Vector3dc direction, double from, double to) {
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

    public Vector3d at(double distance) {
        return Vectors.along(origin, direction, distance);
    }
}
