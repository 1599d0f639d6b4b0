package org.lintel.units;

import java.util.List;

/** Lighting power over floor area. */
public record PowerDensity(double base) implements Quantity<PowerDensity> {
    public static final Unit<PowerDensity> SI = new Unit<>("W/m²", 1, PowerDensity::new);
    public static final Unit<PowerDensity> INCH_POUND =
            new Unit<>("W/ft²", 1 / Conversions.SQUARE_FOOT, PowerDensity::new, "W/sf");
    public static final Dimension<PowerDensity> DIMENSION =
            new Dimension<>("power density", PowerDensity.class, INCH_POUND, List.of(SI, INCH_POUND));
    public static final PowerDensity ZERO = new PowerDensity(0);

    @Override
    public Dimension<PowerDensity> dimension() {
        return DIMENSION;
    }

    public Power times(Area area) {
        return new Power(base * area.base());
    }
}
