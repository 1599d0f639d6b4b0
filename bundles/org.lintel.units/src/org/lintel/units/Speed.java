package org.lintel.units;

import java.util.List;

/** The speed of air. */
public record Speed(double base) implements Quantity<Speed> {
    public static final Unit<Speed> METRES_PER_SECOND = new Unit<>("m/s", 1, Speed::new);
    public static final Unit<Speed> FEET_PER_MINUTE = new Unit<>("fpm", Conversions.FOOT / 60, Speed::new, "ft/min");
    public static final Dimension<Speed> DIMENSION =
            new Dimension<>("speed", Speed.class, FEET_PER_MINUTE, List.of(METRES_PER_SECOND, FEET_PER_MINUTE));
    public static final Speed ZERO = new Speed(0);

    @Override
    public Dimension<Speed> dimension() {
        return DIMENSION;
    }
}
