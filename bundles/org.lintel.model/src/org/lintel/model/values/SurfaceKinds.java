package org.lintel.model.values;

import org.joml.Vector3dc;
import org.lintel.model.SurfaceKind;

/** How the kinds of surface are told apart. A door is neither glazed nor opaque. */
public final class SurfaceKinds {
    /** The cosine of 60 degrees, at and above which a slope is a wall. */
    private static final double WALL_SLOPE = 0.5 + 1e-6;

    private SurfaceKinds() {}

    /** Wall, roof or floor. */
    public static SurfaceKind bySlope(Vector3dc normal) {
        if (Math.abs(normal.z()) <= WALL_SLOPE) {
            return SurfaceKind.WALL;
        }
        return normal.z() > 0 ? SurfaceKind.ROOF : SurfaceKind.FLOOR;
    }

    /** Window or skylight. */
    public static SurfaceKind glazingBySlope(Vector3dc normal) {
        return bySlope(normal) == SurfaceKind.ROOF ? SurfaceKind.SKYLIGHT : SurfaceKind.WINDOW;
    }

    public static boolean isGlazed(SurfaceKind kind) {
        return kind == SurfaceKind.WINDOW || kind == SurfaceKind.SKYLIGHT;
    }

    public static boolean isOpaque(SurfaceKind kind) {
        return kind == SurfaceKind.WALL || kind == SurfaceKind.ROOF || kind == SurfaceKind.FLOOR;
    }
}
