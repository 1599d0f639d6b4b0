package org.lintel.units;

import java.util.List;

/** A distance or an elevation. */
public record Length(double base) implements Quantity<Length> {
    public static final Unit<Length> METRES = new Unit<>("m", 1, Length::new, "metre", "metres", "meter", "meters");
    public static final Unit<Length> MILLIMETRES = new Unit<>("mm", 0.001, Length::new);
    public static final Unit<Length> CENTIMETRES = new Unit<>("cm", 0.01, Length::new);
    public static final Unit<Length> FEET = new Unit<>("ft", Conversions.FOOT, Length::new, "feet", "foot");
    public static final Unit<Length> INCHES = new Unit<>("in", Conversions.FOOT / 12, Length::new, "inch", "inches");
    public static final Dimension<Length> DIMENSION =
            new Dimension<>("length", Length.class, FEET, List.of(METRES, MILLIMETRES, CENTIMETRES, FEET, INCHES));
    public static final Length ZERO = new Length(0);

    @Override
    public Dimension<Length> dimension() {
        return DIMENSION;
    }

    public Area times(Length other) {
        return new Area(base * other.base);
    }
}
