package org.lintel.units;

/** An amount of one dimension. Amounts of different dimensions cannot be added or compared. */
public interface Quantity<Q extends Quantity<Q>> extends Comparable<Q> {
    /** The amount in the base unit of {@link #dimension()}. */
    double base();

    Dimension<Q> dimension();

    default double in(Unit<Q> unit) {
        return unit.read(base());
    }

    default Q plus(Q other) {
        return dimension().ofBase(base() + other.base());
    }

    default Q minus(Q other) {
        return dimension().ofBase(base() - other.base());
    }

    default Q times(double factor) {
        return dimension().ofBase(base() * factor);
    }

    default Q times(Ratio share) {
        return times(share.base());
    }

    default Ratio over(Q whole) {
        return new Ratio(base() / whole.base());
    }

    default Q max(Q other) {
        return dimension().ofBase(Math.max(base(), other.base()));
    }

    default Q min(Q other) {
        return dimension().ofBase(Math.min(base(), other.base()));
    }

    /** Equal counts, and so does a difference as small as converting units leaves (one part in a million). */
    default boolean isAtMost(Q limit) {
        return base() <= limit.base() + 1e-6 * Math.abs(limit.base());
    }

    /** The mirror of {@link #isAtMost}. */
    default boolean isAtLeast(Q limit) {
        return base() >= limit.base() - 1e-6 * Math.abs(limit.base());
    }

    @Override
    default int compareTo(Q other) {
        return Double.compare(base(), other.base());
    }

    /** The number and its unit, for people: {@code 0.72 Btu/h·ft²·°F}. */
    default String format(UnitSystem system) {
        Unit<Q> unit = dimension().unit(system);
        return unit.label(Numbers.format(in(unit)));
    }
}
