package org.lintel.ui.entry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.ValueType;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/**
 * A value as the reviewer gave it.
 *
 * @param value empty to take back what was entered
 * @param note where it came from, if it was picked from a table
 */
public record Typed(String value, String unit, String note) {
    public static final Typed NOTHING = new Typed("", "", "");
    private static final Pattern BARE_NUMBER = Pattern.compile("[-+−]?[\\d.,]+([eE][-+]?\\d+)?");

    /** A bare number is in the unit that the workbench shows. */
    public static Typed read(String text, Input<?> input, UnitSystem units) throws InputException {
        String value = text.strip();
        if (value.isEmpty()) {
            return NOTHING;
        }
        return read(value, input.type(), BARE_NUMBER.matcher(value).matches() ? unit(input, units) : "", units);
    }

    private static <T> Typed read(String text, ValueType<T> type, String unit, UnitSystem units) throws InputException {
        T value = type.parse(text, unit);
        return new Typed(type.dimension().isPresent() ? text.replace(',', '.') : type.format(value, units), unit, "");
    }

    /** Empty where the input has none. */
    public static String unit(Input<?> input, UnitSystem units) {
        return input.type()
                .dimension()
                .map(dimension -> dimension.unit(units).symbol())
                .orElse("");
    }

    /** A value as it is offered for editing: a number has neither its unit nor thousands separators. */
    public static <T> String text(Input<T> input, T value, UnitSystem units) {
        return value instanceof Quantity<?> amount
                ? number(amount, units)
                : input.type().format(value, units);
    }

    static <Q extends Quantity<Q>> String number(Quantity<Q> amount, UnitSystem units) {
        BigDecimal number = BigDecimal.valueOf(amount.in(amount.dimension().unit(units)));
        return number.round(MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
    }
}
