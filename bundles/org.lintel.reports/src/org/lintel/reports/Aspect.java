package org.lintel.reports;

import org.lintel.model.Surface;
import org.lintel.units.Angle;

/** Which way a surface looks, to the nearest quarter of the compass. */
public enum Aspect {
    NORTH("north"),
    EAST("east"),
    SOUTH("south"),
    WEST("west"),
    LEVEL("up/down");

    /** A surface whose tilt is within this of vertical faces a point of the compass. */
    private static final Angle UPRIGHT = Angle.DEGREES.of(30);

    private final String word;

    Aspect(String word) {
        this.word = word;
    }

    public static Aspect of(Surface surface) {
        boolean upright = Math.abs(surface.getTilt().in(Angle.DEGREES) - 90) <= UPRIGHT.in(Angle.DEGREES);
        return upright ? of(surface.getAzimuth()) : LEVEL;
    }

    public static Aspect of(Angle azimuth) {
        return values()[(int) Math.round(azimuth.asBearing().in(Angle.DEGREES) / 90) % 4];
    }

    public String word() {
        return word;
    }
}
