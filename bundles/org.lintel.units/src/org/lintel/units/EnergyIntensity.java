package org.lintel.units;

import java.util.List;

/** Energy used in a year, for each unit of floor area. */
public record EnergyIntensity(double base) implements Quantity<EnergyIntensity> {
    public static final Unit<EnergyIntensity> SI =
            new Unit<>("kWh/m²·yr", 1, EnergyIntensity::new, "kWh/m2", "kWh/m2a");
    public static final Unit<EnergyIntensity> INCH_POUND = new Unit<>(
            "kBtu/ft²·yr",
            Conversions.BTU / 3600 / Conversions.SQUARE_FOOT,
            EnergyIntensity::new,
            "kBtu/ft2",
            "kBtu/sf.yr");
    public static final Dimension<EnergyIntensity> DIMENSION =
            new Dimension<>("energy intensity", EnergyIntensity.class, INCH_POUND, List.of(SI, INCH_POUND));
    public static final EnergyIntensity ZERO = new EnergyIntensity(0);

    @Override
    public Dimension<EnergyIntensity> dimension() {
        return DIMENSION;
    }
}
