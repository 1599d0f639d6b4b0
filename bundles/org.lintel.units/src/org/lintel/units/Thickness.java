package org.lintel.units;

import java.util.List;

/** A small length, which inch-pound codes give in inches. */
public record Thickness(double base) implements Quantity<Thickness> {
    public static final Unit<Thickness> METRES = new Unit<>("m", 1, Thickness::new);
    public static final Unit<Thickness> CENTIMETRES = new Unit<>("cm", 0.01, Thickness::new);
    public static final Unit<Thickness> MILLIMETRES = new Unit<>("mm", 0.001, Thickness::new);
    public static final Unit<Thickness> INCHES =
            new Unit<>("in", Conversions.FOOT / 12, Thickness::new, "inch", "inches");
    public static final Unit<Thickness> FEET = new Unit<>("ft", Conversions.FOOT, Thickness::new);
    public static final Dimension<Thickness> DIMENSION = new Dimension<>(
            "thickness", Thickness.class, INCHES, List.of(METRES, CENTIMETRES, MILLIMETRES, INCHES, FEET));
    public static final Thickness ZERO = new Thickness(0);

    @Override
    public Dimension<Thickness> dimension() {
        return DIMENSION;
    }
}
