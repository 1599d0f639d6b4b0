package org.lintel.rules;

import org.lintel.model.Verdict;
import org.lintel.model.values.Value;
import org.lintel.units.Quantity;

/** A cell of a worksheet. An amount keeps its dimension, so that a report can choose the unit and keep it a number. */
public sealed interface Cell {
    Cell BLANK = new Text("");

    record Text(String text) implements Cell {}

    record Amount(Quantity<?> amount) implements Cell {}

    /** @param most infinite where nothing bounds it */
    record Range(Quantity<?> least, Quantity<?> most) implements Cell {}

    record Unknown() implements Cell {}

    record Outcome(Verdict verdict) implements Cell {}

    static Cell of(String text) {
        return text == null ? BLANK : new Text(text);
    }

    static Cell of(Quantity<?> amount) {
        return new Amount(amount);
    }

    static Cell of(Value<? extends Quantity<?>> value) {
        return value.isKnown() ? new Amount(value.optional().orElseThrow()) : new Unknown();
    }

    static Cell of(Figure<?> figure) {
        if (figure.isExact()) {
            return new Amount(figure.least());
        }
        return Wording.isBlank(figure) ? new Unknown() : new Range(figure.least(), figure.most());
    }

    static Cell of(Verdict verdict) {
        return new Outcome(verdict);
    }
}
