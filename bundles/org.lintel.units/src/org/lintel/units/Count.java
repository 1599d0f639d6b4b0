package org.lintel.units;

import java.util.List;

/** A number of things. */
public record Count(double base) implements Quantity<Count> {
    public static final Unit<Count> EACH = new Unit<>("", 1, Count::new, "each");
    public static final Dimension<Count> DIMENSION = new Dimension<>("count", Count.class, EACH, List.of(EACH));
    public static final Count ZERO = new Count(0);

    @Override
    public Dimension<Count> dimension() {
        return DIMENSION;
    }
}
