package org.lintel.units;

import java.util.List;

/** Electric power. */
public record Power(double base) implements Quantity<Power> {
    public static final Unit<Power> WATTS = new Unit<>("W", 1, Power::new, "watt", "watts", "VA");
    public static final Unit<Power> KILOWATTS = new Unit<>("kW", 1000, Power::new, "kVA");
    public static final Dimension<Power> DIMENSION =
            new Dimension<>("power", Power.class, WATTS, List.of(WATTS, KILOWATTS));
    public static final Power ZERO = new Power(0);

    @Override
    public Dimension<Power> dimension() {
        return DIMENSION;
    }

    public PowerDensity per(Area area) {
        return new PowerDensity(base / area.base());
    }
}
