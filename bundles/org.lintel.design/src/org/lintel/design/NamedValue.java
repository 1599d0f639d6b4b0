package org.lintel.design;

import org.lintel.model.values.Input;
import org.lintel.units.Quantity;

/** A row of a code's default table, which an inputs file may name in place of its amount. */
public record NamedValue(Input<?> input, String table, String row, Quantity<?> amount) {}
