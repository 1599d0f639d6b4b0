package org.lintel.units;

import java.util.List;

/** A share of a whole, or a plain factor. */
public record Ratio(double base) implements Quantity<Ratio> {
    public static final Unit<Ratio> FRACTION = new Unit<>("", 1, Ratio::new, "1");
    public static final Unit<Ratio> PERCENT = new Unit<>("%", 0.01, Ratio::new, "percent");
    public static final Dimension<Ratio> DIMENSION =
            new Dimension<>("ratio", Ratio.class, FRACTION, List.of(FRACTION, PERCENT));
    public static final Ratio ZERO = new Ratio(0);

    @Override
    public Dimension<Ratio> dimension() {
        return DIMENSION;
    }
}
