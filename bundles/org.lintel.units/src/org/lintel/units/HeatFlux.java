package org.lintel.units;

import java.util.List;

/** A rate of heat flow over an area, such as sunshine on a window. */
public record HeatFlux(double base) implements Quantity<HeatFlux> {
    public static final Unit<HeatFlux> SI = new Unit<>("W/m²", 1, HeatFlux::new);
    public static final Unit<HeatFlux> INCH_POUND =
            new Unit<>("Btu/h·ft²", Conversions.BTU_PER_HOUR / Conversions.SQUARE_FOOT, HeatFlux::new, "Btu/h.sf");
    public static final Dimension<HeatFlux> DIMENSION =
            new Dimension<>("heat flux", HeatFlux.class, INCH_POUND, List.of(SI, INCH_POUND));

    @Override
    public Dimension<HeatFlux> dimension() {
        return DIMENSION;
    }

    public HeatFlow times(Area area) {
        return new HeatFlow(base * area.base());
    }
}
