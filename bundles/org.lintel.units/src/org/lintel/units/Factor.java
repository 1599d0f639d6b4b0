package org.lintel.units;

import java.util.List;

/** A pure number that is not a share of a whole, such as a coefficient of performance. */
public record Factor(double base) implements Quantity<Factor> {
    public static final Unit<Factor> PLAIN = new Unit<>("", 1, Factor::new, "1");
    public static final Dimension<Factor> DIMENSION = new Dimension<>("number", Factor.class, PLAIN, List.of(PLAIN));
    public static final Factor ZERO = new Factor(0);

    @Override
    public Dimension<Factor> dimension() {
        return DIMENSION;
    }
}
