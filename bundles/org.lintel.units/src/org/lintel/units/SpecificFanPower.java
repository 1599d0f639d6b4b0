package org.lintel.units;

import java.util.List;

/** The electric power that fans draw for the air that they supply. */
public record SpecificFanPower(double base) implements Quantity<SpecificFanPower> {
    public static final Unit<SpecificFanPower> SI = new Unit<>("W/(L/s)", 1, SpecificFanPower::new);
    public static final Unit<SpecificFanPower> WATTS_PER_CFM =
            new Unit<>("W/cfm", 1 / Conversions.CFM, SpecificFanPower::new);
    public static final Dimension<SpecificFanPower> DIMENSION =
            new Dimension<>("specific fan power", SpecificFanPower.class, WATTS_PER_CFM, List.of(SI, WATTS_PER_CFM));

    public static SpecificFanPower of(Power power, Airflow air) {
        return new SpecificFanPower(power.base() / air.base());
    }

    @Override
    public Dimension<SpecificFanPower> dimension() {
        return DIMENSION;
    }
}
