package org.lintel.units;

import java.util.List;

/** A volume flow of air. */
public record Airflow(double base) implements Quantity<Airflow> {
    public static final Unit<Airflow> LITRES_PER_SECOND = new Unit<>("L/s", 1, Airflow::new, "lps");
    public static final Unit<Airflow> LITRES_PER_HOUR = new Unit<>("L/h", 1.0 / 3600, Airflow::new);
    public static final Unit<Airflow> CUBIC_METRES_PER_SECOND = new Unit<>("m³/s", 1000, Airflow::new);
    public static final Unit<Airflow> CUBIC_METRES_PER_HOUR = new Unit<>("m³/h", 1000.0 / 3600, Airflow::new, "cmh");
    public static final Unit<Airflow> CFM = new Unit<>("cfm", Conversions.CFM, Airflow::new, "ft3/min");
    public static final Unit<Airflow> CUBIC_FEET_PER_SECOND =
            new Unit<>("ft³/s", Conversions.CFM * 60, Airflow::new, "cfs");
    public static final Dimension<Airflow> DIMENSION = new Dimension<>(
            "air flow",
            Airflow.class,
            CFM,
            List.of(
                    LITRES_PER_SECOND,
                    LITRES_PER_HOUR,
                    CUBIC_METRES_PER_SECOND,
                    CUBIC_METRES_PER_HOUR,
                    CFM,
                    CUBIC_FEET_PER_SECOND));
    public static final Airflow ZERO = new Airflow(0);

    @Override
    public Dimension<Airflow> dimension() {
        return DIMENSION;
    }
}
