package org.lintel.units;

import java.util.List;

/** A point on the scale. It can be negative, and two of them do not add up. */
public record Temperature(double base) implements Quantity<Temperature> {
    public static final Unit<Temperature> CELSIUS = new Unit<>("°C", 1, Temperature::new, "degC");
    public static final Unit<Temperature> FAHRENHEIT =
            new Unit<>("°F", Conversions.DEGREE_F, Temperature::new, "degF").from(32);
    public static final Dimension<Temperature> DIMENSION =
            new Dimension<>("temperature", Temperature.class, FAHRENHEIT, List.of(CELSIUS, FAHRENHEIT));

    @Override
    public Dimension<Temperature> dimension() {
        return DIMENSION;
    }

    public TemperatureDifference above(Temperature other) {
        return new TemperatureDifference(base - other.base);
    }
}
