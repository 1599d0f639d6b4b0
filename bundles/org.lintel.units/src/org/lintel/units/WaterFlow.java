package org.lintel.units;

import java.util.List;

/** The flow from a tap or a shower. */
public record WaterFlow(double base) implements Quantity<WaterFlow> {
    public static final Unit<WaterFlow> LITRES_PER_SECOND = new Unit<>("L/s", 1, WaterFlow::new);
    public static final Unit<WaterFlow> LITRES_PER_MINUTE = new Unit<>("L/min", 1.0 / 60, WaterFlow::new, "lpm");
    public static final Unit<WaterFlow> GPM =
            new Unit<>("gpm", WaterVolume.GALLONS.of(1).base() / 60, WaterFlow::new, "gal/min");
    public static final Dimension<WaterFlow> DIMENSION =
            new Dimension<>("water flow", WaterFlow.class, GPM, List.of(LITRES_PER_SECOND, LITRES_PER_MINUTE, GPM));

    @Override
    public Dimension<WaterFlow> dimension() {
        return DIMENSION;
    }
}
