package org.lintel.plan;

import org.lintel.units.Length;
import org.lintel.units.Numbers;
import org.lintel.units.Unit;
import org.lintel.units.UnitSystem;

/** A round length to draw beside a plan. */
public record ScaleBar(Length length, String text) {
    /** The longest of 1, 2 or 5 times a power of ten, in metres or feet, that fits the room there is. */
    public static ScaleBar within(Length room, UnitSystem units) {
        Unit<Length> unit = Length.DIMENSION.unit(units);
        double power = Math.pow(10, Math.floor(Math.log10(room.in(unit))));
        double digit = room.in(unit) / power;
        double amount = power * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
        return new ScaleBar(unit.of(amount), Numbers.format(amount) + " " + unit.symbol());
    }
}
