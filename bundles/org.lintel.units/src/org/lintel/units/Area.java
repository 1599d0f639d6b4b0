package org.lintel.units;

import java.util.List;

/** An area of floor or surface. */
public record Area(double base) implements Quantity<Area> {
    public static final Unit<Area> SQUARE_METRES = new Unit<>("m²", 1, Area::new, "sqm");
    public static final Unit<Area> SQUARE_FEET = new Unit<>("ft²", Conversions.SQUARE_FOOT, Area::new, "sf", "sq ft");
    public static final Dimension<Area> DIMENSION =
            new Dimension<>("area", Area.class, SQUARE_FEET, List.of(SQUARE_METRES, SQUARE_FEET));
    public static final Area ZERO = new Area(0);

    @Override
    public Dimension<Area> dimension() {
        return DIMENSION;
    }
}
