package org.lintel.units;

import java.util.List;

/** A number of people; design occupancies need not be whole. */
public record Headcount(double base) implements Quantity<Headcount> {
    public static final Unit<Headcount> PEOPLE =
            new Unit<>("people", 1, Headcount::new, "person", "persons", "occupants", "seats");
    public static final Dimension<Headcount> DIMENSION =
            new Dimension<>("number of people", Headcount.class, PEOPLE, List.of(PEOPLE));
    public static final Headcount ZERO = new Headcount(0);

    @Override
    public Dimension<Headcount> dimension() {
        return DIMENSION;
    }
}
