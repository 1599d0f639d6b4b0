package org.lintel.units;

import java.util.List;

/** Heat loss for each unit of length of a slab's edge. */
public record FFactor(double base) implements Quantity<FFactor> {
    public static final Unit<FFactor> SI = new Unit<>("W/m·K", 1, FFactor::new);
    public static final Unit<FFactor> INCH_POUND =
            new Unit<>("Btu/h·ft·°F", Conversions.BTU_PER_HOUR / Conversions.FOOT / Conversions.DEGREE_F, FFactor::new);
    public static final Dimension<FFactor> DIMENSION =
            new Dimension<>("F-factor", FFactor.class, INCH_POUND, List.of(SI, INCH_POUND));
    public static final FFactor ZERO = new FFactor(0);

    @Override
    public Dimension<FFactor> dimension() {
        return DIMENSION;
    }
}
