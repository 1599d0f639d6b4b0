package org.lintel.units;

import java.util.List;

/** An area times its U-value. */
public record Conductance(double base) implements Quantity<Conductance> {
    public static final Unit<Conductance> SI = new Unit<>("W/K", 1, Conductance::new);
    public static final Unit<Conductance> INCH_POUND =
            new Unit<>("Btu/h·°F", Conversions.BTU_PER_HOUR / Conversions.DEGREE_F, Conductance::new);
    public static final Dimension<Conductance> DIMENSION =
            new Dimension<>("conductance", Conductance.class, INCH_POUND, List.of(SI, INCH_POUND));
    public static final Conductance ZERO = new Conductance(0);

    @Override
    public Dimension<Conductance> dimension() {
        return DIMENSION;
    }

    public static Conductance of(Area area, UValue u) {
        return new Conductance(area.base() * u.base());
    }

    public HeatFlow across(TemperatureDifference difference) {
        return new HeatFlow(base * difference.base());
    }
}
