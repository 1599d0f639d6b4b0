package org.lintel.model.values;

import org.lintel.units.Quantity;

/** An amount on record, in the base unit of its dimension. It can be kept without knowing the code that made it. */
public record Reading(double value, String unit) {
    /** @return null for null, and for an amount without bound */
    public static Reading of(Quantity<?> amount) {
        return amount == null || !Double.isFinite(amount.base())
                ? null
                : new Reading(amount.base(), amount.dimension().baseUnit().symbol());
    }
}
