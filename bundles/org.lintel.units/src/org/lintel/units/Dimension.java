package org.lintel.units;

import java.util.List;
import java.util.Optional;

/** A kind of quantity and its units. The first unit is the base unit. */
public record Dimension<Q extends Quantity<Q>>(String name, Class<Q> type, Unit<Q> inchPound, List<Unit<Q>> units) {
    public Unit<Q> baseUnit() {
        return units.get(0);
    }

    public Q ofBase(double amount) {
        return baseUnit().of(amount);
    }

    public Unit<Q> unit(UnitSystem system) {
        return system == UnitSystem.SI ? baseUnit() : inchPound;
    }

    /** The unit that this text spells, in Unicode or ASCII. */
    public Optional<Unit<Q>> unit(String spelling) {
        return units.stream().filter(unit -> unit.isSpelt(spelling)).findFirst();
    }
}
