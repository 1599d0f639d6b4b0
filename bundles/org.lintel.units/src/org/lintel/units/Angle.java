package org.lintel.units;

import java.util.List;

/** A bearing or a slope. */
public record Angle(double base) implements Quantity<Angle> {
    public static final Unit<Angle> DEGREES = new Unit<>("°", 1, Angle::new, "deg", "degree", "degrees");
    public static final Unit<Angle> RADIANS = new Unit<>("rad", 180 / Math.PI, Angle::new);
    public static final Dimension<Angle> DIMENSION =
            new Dimension<>("angle", Angle.class, DEGREES, List.of(DEGREES, RADIANS));
    public static final Angle ZERO = new Angle(0);

    @Override
    public Dimension<Angle> dimension() {
        return DIMENSION;
    }

    /** The same direction, from 0 up to 360 degrees. Rounded, so that noise cannot turn 0 into 359.99. */
    public Angle asBearing() {
        return new Angle(Math.floorMod(Math.round(base * 1e6), 360_000_000L) / 1e6);
    }
}
