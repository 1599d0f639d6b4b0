package org.lintel.units;

import java.util.List;

/** The span between two temperatures. */
public record TemperatureDifference(double base) implements Quantity<TemperatureDifference> {
    public static final Unit<TemperatureDifference> KELVIN =
            new Unit<>("K", 1, TemperatureDifference::new, "°C", "degC");
    public static final Unit<TemperatureDifference> FAHRENHEIT =
            new Unit<>("°F", Conversions.DEGREE_F, TemperatureDifference::new, "degF");
    public static final Dimension<TemperatureDifference> DIMENSION = new Dimension<>(
            "temperature difference", TemperatureDifference.class, FAHRENHEIT, List.of(KELVIN, FAHRENHEIT));
    public static final TemperatureDifference ZERO = new TemperatureDifference(0);

    @Override
    public Dimension<TemperatureDifference> dimension() {
        return DIMENSION;
    }
}
