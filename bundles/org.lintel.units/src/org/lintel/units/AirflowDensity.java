package org.lintel.units;

import java.util.List;

/** Air flow over floor area. */
public record AirflowDensity(double base) implements Quantity<AirflowDensity> {
    public static final Unit<AirflowDensity> SI = new Unit<>("L/s·m²", 1, AirflowDensity::new, "L/s/m2");
    public static final Unit<AirflowDensity> INCH_POUND =
            new Unit<>("cfm/ft²", Conversions.CFM / Conversions.SQUARE_FOOT, AirflowDensity::new, "cfm/sf");
    public static final Dimension<AirflowDensity> DIMENSION =
            new Dimension<>("air flow per area", AirflowDensity.class, INCH_POUND, List.of(SI, INCH_POUND));
    public static final AirflowDensity ZERO = new AirflowDensity(0);

    @Override
    public Dimension<AirflowDensity> dimension() {
        return DIMENSION;
    }

    public Airflow times(Area area) {
        return new Airflow(base * area.base());
    }
}
