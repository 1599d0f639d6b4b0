package org.lintel.units;

import java.util.List;

/** Thermal transmittance, air to air. */
public record UValue(double base) implements Quantity<UValue> {
    public static final Unit<UValue> SI = new Unit<>("W/m²K", 1, UValue::new, "W/m2C", "W/m2/K");
    public static final Unit<UValue> INCH_POUND = new Unit<>(
            "Btu/h·ft²·°F",
            Conversions.BTU_PER_HOUR / Conversions.SQUARE_FOOT / Conversions.DEGREE_F,
            UValue::new,
            "Btu/ft2.h.F",
            "Btu/h.sf.F",
            "Btu/h/ft2/F",
            "Btu/h.F.ft2");
    public static final Dimension<UValue> DIMENSION =
            new Dimension<>("U-value", UValue.class, INCH_POUND, List.of(SI, INCH_POUND));
    public static final UValue ZERO = new UValue(0);

    @Override
    public Dimension<UValue> dimension() {
        return DIMENSION;
    }

    public RValue resistance() {
        return new RValue(1 / base);
    }
}
