package org.lintel.design;

import org.lintel.model.SurfaceKind;

/** Tells glass from the rest of the envelope. */
public final class Glazing {
    private Glazing() {}

    public static boolean is(SurfaceKind kind) {
        return kind == SurfaceKind.WINDOW || kind == SurfaceKind.SKYLIGHT;
    }
}
