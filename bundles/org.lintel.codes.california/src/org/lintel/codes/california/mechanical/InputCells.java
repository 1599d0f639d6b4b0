package org.lintel.codes.california.mechanical;

import org.lintel.design.Design;
import org.lintel.model.Subject;
import org.lintel.model.values.Input;
import org.lintel.rules.Cell;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** What was entered, as a cell of a form. */
record InputCells(Design design) {
    <T> Cell of(Subject subject, Input<T> input) {
        return design.value(subject, input)
                .optional()
                .map(value -> value instanceof Quantity<?> amount
                        ? Cell.of(amount)
                        : Cell.of(input.type().format(value, UnitSystem.INCH_POUND)))
                .orElse(new Cell.Unknown());
    }

    Cell ifEntered(Subject subject, Input<?> input) {
        return design.value(subject, input).isKnown() ? of(subject, input) : Cell.BLANK;
    }
}
