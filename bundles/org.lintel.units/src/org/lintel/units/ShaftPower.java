package org.lintel.units;

import java.util.List;

/** The power of a fan, a pump or a motor. */
public record ShaftPower(double base) implements Quantity<ShaftPower> {
    public static final Unit<ShaftPower> WATTS = new Unit<>("W", 1, ShaftPower::new);
    public static final Unit<ShaftPower> KILOWATTS = new Unit<>("kW", 1000, ShaftPower::new);
    /** The electrical horsepower, as energy codes use it. */
    public static final Unit<ShaftPower> HORSEPOWER = new Unit<>("hp", 746, ShaftPower::new, "bhp");

    public static final Dimension<ShaftPower> DIMENSION =
            new Dimension<>("shaft power", ShaftPower.class, HORSEPOWER, List.of(WATTS, KILOWATTS, HORSEPOWER));
    public static final ShaftPower ZERO = new ShaftPower(0);

    @Override
    public Dimension<ShaftPower> dimension() {
        return DIMENSION;
    }
}
