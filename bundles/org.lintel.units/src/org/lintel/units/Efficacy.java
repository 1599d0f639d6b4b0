package org.lintel.units;

import java.util.List;

/** Light given for the power drawn. */
public record Efficacy(double base) implements Quantity<Efficacy> {
    public static final Unit<Efficacy> LUMENS_PER_WATT = new Unit<>("lm/W", 1, Efficacy::new);
    public static final Dimension<Efficacy> DIMENSION =
            new Dimension<>("efficacy", Efficacy.class, LUMENS_PER_WATT, List.of(LUMENS_PER_WATT));
    public static final Efficacy ZERO = new Efficacy(0);

    @Override
    public Dimension<Efficacy> dimension() {
        return DIMENSION;
    }
}
