package org.lintel.model.values;

import org.lintel.model.SurfaceKind;

/** The kinds of thing that an input can describe. */
public enum Scope {
    BUILDING,
    WALL,
    ROOF,
    FLOOR,
    WINDOW,
    DOOR,
    SKYLIGHT,
    SPACE,
    LUMINAIRE,
    AIR_TERMINAL,
    RULE,
    ITEM;

    public static Scope of(SurfaceKind kind) {
        return switch (kind) {
            case WALL -> WALL;
            case ROOF -> ROOF;
            case FLOOR -> FLOOR;
            case WINDOW -> WINDOW;
            case DOOR -> DOOR;
            case SKYLIGHT -> SKYLIGHT;
        };
    }
}
