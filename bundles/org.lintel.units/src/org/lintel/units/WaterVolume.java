package org.lintel.units;

import java.util.List;

/** What a tank holds. */
public record WaterVolume(double base) implements Quantity<WaterVolume> {
    public static final Unit<WaterVolume> LITRES = new Unit<>("L", 1, WaterVolume::new, "litres", "liters");
    public static final Unit<WaterVolume> GALLONS = new Unit<>("gal", 3.785411784, WaterVolume::new, "gallons");
    public static final Dimension<WaterVolume> DIMENSION =
            new Dimension<>("volume of water", WaterVolume.class, GALLONS, List.of(LITRES, GALLONS));

    @Override
    public Dimension<WaterVolume> dimension() {
        return DIMENSION;
    }
}
