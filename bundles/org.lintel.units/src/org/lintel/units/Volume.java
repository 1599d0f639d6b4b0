package org.lintel.units;

import java.util.List;

/** A volume of air. */
public record Volume(double base) implements Quantity<Volume> {
    public static final Unit<Volume> CUBIC_METRES = new Unit<>("m³", 1, Volume::new);
    public static final Unit<Volume> CUBIC_FEET = new Unit<>("ft³", Conversions.CUBIC_FOOT, Volume::new, "cf");
    public static final Dimension<Volume> DIMENSION =
            new Dimension<>("volume", Volume.class, CUBIC_FEET, List.of(CUBIC_METRES, CUBIC_FEET));
    public static final Volume ZERO = new Volume(0);

    @Override
    public Dimension<Volume> dimension() {
        return DIMENSION;
    }
}
