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

    /** Whether both are null, or differ by no more than this share of the first. */
    public static boolean agree(Reading first, Reading second, double share) {
        if (first == null || second == null) {
            return first == second;
        }
        return first.unit().equals(second.unit())
                && Math.abs(first.value() - second.value()) <= share * Math.abs(first.value());
    }
}
