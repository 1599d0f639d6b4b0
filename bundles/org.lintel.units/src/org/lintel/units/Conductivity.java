package org.lintel.units;

import java.util.List;

/** Thermal conductivity. */
public record Conductivity(double base) implements Quantity<Conductivity> {
    public static final Unit<Conductivity> SI = new Unit<>("W/mK", 1, Conductivity::new, "W/mC");
    public static final Unit<Conductivity> INCH_POUND = new Unit<>(
            "Btu·in/h·ft²·°F",
            Conversions.BTU_PER_HOUR / 12 / Conversions.FOOT / Conversions.DEGREE_F,
            Conductivity::new,
            "Btu.in/h.sf.F");
    public static final Dimension<Conductivity> DIMENSION =
            new Dimension<>("conductivity", Conductivity.class, INCH_POUND, List.of(SI, INCH_POUND));

    @Override
    public Dimension<Conductivity> dimension() {
        return DIMENSION;
    }
}
