package org.lintel.units;

import java.util.List;

/** The share of a gas in air. */
public record Concentration(double base) implements Quantity<Concentration> {
    public static final Unit<Concentration> PPM = new Unit<>("ppm", 1, Concentration::new);
    public static final Dimension<Concentration> DIMENSION =
            new Dimension<>("concentration", Concentration.class, PPM, List.of(PPM));

    @Override
    public Dimension<Concentration> dimension() {
        return DIMENSION;
    }
}
