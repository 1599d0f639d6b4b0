package org.lintel.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** JOML's vector operations in a form that never changes an operand. */
public final class Vectors {
    public static final Vector3dc UP = new Vector3d(0, 0, 1);
    public static final Vector3dc DOWN = new Vector3d(0, 0, -1);

    private Vectors() {}

    public static Vector3d along(Vector3dc start, Vector3dc direction, double distance) {
        return new Vector3d(
                start.x() + distance * direction.x(),
                start.y() + distance * direction.y(),
                start.z() + distance * direction.z());
    }

    public static Vector3d between(Vector3dc from, Vector3dc to) {
        return new Vector3d(to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
    }

    public static Vector3d scaled(Vector3dc direction, double length) {
        return direction.mul(length, new Vector3d());
    }

    public static Vector3d opposite(Vector3dc direction) {
        return direction.negate(new Vector3d());
    }

    public static Vector3d cross(Vector3dc first, Vector3dc second) {
        return first.cross(second, new Vector3d());
    }

    public static Vector3d lerp(Vector3dc from, Vector3dc to, double share) {
        return from.lerp(to, share, new Vector3d());
    }
}
