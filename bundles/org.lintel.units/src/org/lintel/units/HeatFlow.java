package org.lintel.units;

import java.util.List;

/** A rate of heating or cooling. */
public record HeatFlow(double base) implements Quantity<HeatFlow> {
    public static final Unit<HeatFlow> WATTS = new Unit<>("W", 1, HeatFlow::new);
    public static final Unit<HeatFlow> KILOWATTS = new Unit<>("kW", 1000, HeatFlow::new);
    public static final Unit<HeatFlow> BTU_PER_HOUR =
            new Unit<>("Btu/h", Conversions.BTU_PER_HOUR, HeatFlow::new, "Btuh");
    public static final Unit<HeatFlow> THOUSAND_BTU_PER_HOUR =
            new Unit<>("kBtu/h", 1000 * Conversions.BTU_PER_HOUR, HeatFlow::new, "MBH");
    public static final Unit<HeatFlow> TONS =
            new Unit<>("ton", 12_000 * Conversions.BTU_PER_HOUR, HeatFlow::new, "tons");
    public static final Dimension<HeatFlow> DIMENSION = new Dimension<>(
            "heat flow",
            HeatFlow.class,
            BTU_PER_HOUR,
            List.of(WATTS, KILOWATTS, BTU_PER_HOUR, THOUSAND_BTU_PER_HOUR, TONS));
    public static final HeatFlow ZERO = new HeatFlow(0);

    @Override
    public Dimension<HeatFlow> dimension() {
        return DIMENSION;
    }
}
