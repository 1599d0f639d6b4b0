package org.lintel.units;

import java.util.List;

/** A difference in air pressure. */
public record Pressure(double base) implements Quantity<Pressure> {
    public static final Unit<Pressure> PASCALS = new Unit<>("Pa", 1, Pressure::new);
    public static final Unit<Pressure> INCHES_OF_WATER =
            new Unit<>("in. w.g.", 249.08891, Pressure::new, "in. w.c.", "inH2O");
    public static final Dimension<Pressure> DIMENSION =
            new Dimension<>("pressure", Pressure.class, INCHES_OF_WATER, List.of(PASCALS, INCHES_OF_WATER));

    @Override
    public Dimension<Pressure> dimension() {
        return DIMENSION;
    }
}
