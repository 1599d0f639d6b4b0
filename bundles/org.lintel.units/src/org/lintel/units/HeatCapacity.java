package org.lintel.units;

import java.util.List;

/** The heat that an area of assembly stores for each degree. */
public record HeatCapacity(double base) implements Quantity<HeatCapacity> {
    public static final Unit<HeatCapacity> SI = new Unit<>("kJ/m²K", 1, HeatCapacity::new);
    public static final Unit<HeatCapacity> JOULES = new Unit<>("J/m²K", 0.001, HeatCapacity::new);
    public static final Unit<HeatCapacity> INCH_POUND = new Unit<>(
            "Btu/ft²·°F",
            Conversions.BTU / 1000 / Conversions.SQUARE_FOOT / Conversions.DEGREE_F,
            HeatCapacity::new,
            "Btu/sf.F");
    public static final Dimension<HeatCapacity> DIMENSION =
            new Dimension<>("heat capacity", HeatCapacity.class, INCH_POUND, List.of(SI, JOULES, INCH_POUND));
    public static final HeatCapacity ZERO = new HeatCapacity(0);

    @Override
    public Dimension<HeatCapacity> dimension() {
        return DIMENSION;
    }
}
