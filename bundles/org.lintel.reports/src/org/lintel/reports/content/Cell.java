package org.lintel.reports.content;

import java.util.Objects;
import org.lintel.model.Verdict;
import org.lintel.units.Numbers;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** What one column holds in one row. */
public sealed interface Cell {

    Cell EMPTY = of("");

    /** As it is printed. */
    String text();

    /** @param note set smaller, below the text; may be empty */
    record Words(String text, String note) implements Cell {}

    /** @param unit empty where the column names it */
    record Numeral(double value, String unit) implements Cell {
        @Override
        public String text() {
            return (Numbers.format(value) + " " + unit).strip();
        }
    }

    /** A text that is never broken, so that it can be searched for and copied: a hash, for one. */
    record Token(String text) implements Cell {}

    record Mark(Verdict verdict) implements Cell {
        @Override
        public String text() {
            return switch (verdict) {
                case PASS -> "Pass";
                case FAIL -> "Fail";
                case UNDETERMINED -> "Undetermined";
                case NOT_APPLICABLE -> "Not applicable";
            };
        }
    }

    /** Null is taken as empty, here and in the other factories, since models leave much unsaid. */
    static Cell of(String text) {
        return of(text, "");
    }

    static Cell of(String text, String note) {
        return new Words(Objects.requireNonNullElse(text, ""), Objects.requireNonNullElse(note, ""));
    }

    static Cell of(Verdict verdict) {
        return new Mark(verdict);
    }

    static Cell count(long number) {
        return new Numeral(number, "");
    }

    /** The bare number, for a column that names the unit. */
    static Cell of(Quantity<?> amount, UnitSystem units) {
        return amount == null || !Double.isFinite(amount.base()) ? EMPTY : new Numeral(in(amount, units), "");
    }

    /** In per cent, with its sign. */
    static Cell percent(Ratio share) {
        return share == null || !Double.isFinite(share.base()) ? EMPTY : new Numeral(share.in(Ratio.PERCENT), "%");
    }

    private static <Q extends Quantity<Q>> double in(Quantity<Q> amount, UnitSystem units) {
        return amount.in(amount.dimension().unit(units));
    }
}
