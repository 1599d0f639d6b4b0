package org.lintel.units;

import java.util.List;

/** Thermal resistance. */
public record RValue(double base) implements Quantity<RValue> {
    public static final Unit<RValue> SI = new Unit<>("m²K/W", 1, RValue::new, "K.m2/W", "m2C/W");
    public static final Unit<RValue> INCH_POUND = new Unit<>(
            "h·ft²·°F/Btu",
            Conversions.SQUARE_FOOT * Conversions.DEGREE_F / Conversions.BTU_PER_HOUR,
            RValue::new,
            "ft2.F.h/Btu",
            "ft2.h.F/Btu",
            "F.ft2.h/Btu",
            "h.sf.F/Btu");
    public static final Dimension<RValue> DIMENSION =
            new Dimension<>("R-value", RValue.class, INCH_POUND, List.of(SI, INCH_POUND));
    public static final RValue ZERO = new RValue(0);

    @Override
    public Dimension<RValue> dimension() {
        return DIMENSION;
    }

    public UValue transmittance() {
        return new UValue(1 / base);
    }
}
