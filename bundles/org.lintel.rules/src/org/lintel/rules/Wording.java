package org.lintel.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.lintel.units.Numbers;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;
import org.lintel.units.UnitSystem;

/** Writes the amounts in findings. */
final class Wording {
    private static final int DIGITS = 3;
    private static final int MOST_DIGITS = 7;
    private static final int BRIEF_UNIT = 3;

    private Wording() {}

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Whether nothing at all is known of it. */
    static boolean isBlank(Figure<?> figure) {
        return !figure.isBounded() && figure.least().base() == 0;
    }

    static <Q extends Quantity<Q>> String range(Figure<Q> figure, UnitSystem units) {
        if (figure.isExact()) {
            return figure.least().format(units);
        } else if (isBlank(figure)) {
            return "not known";
        } else if (!figure.isBounded()) {
            return "at least " + figure.least().format(units);
        }
        return "between " + number(figure.least(), units, DIGITS) + " and "
                + figure.most().format(units);
    }

    private static <Q extends Quantity<Q>> String number(Q amount, UnitSystem units, int digits) {
        return Numbers.format(amount.in(amount.dimension().unit(units)), digits);
    }

    static <Q extends Quantity<Q>> String amount(Q amount, UnitSystem units, int digits) {
        return (number(amount, units, digits) + " "
                        + amount.dimension().unit(units).symbol())
                .strip();
    }

    /** A long unit, such as a U-value's, is written only after the second amount. */
    static <Q extends Quantity<Q>> String firstOfTwo(Q amount, UnitSystem units, int digits) {
        boolean brief = amount.dimension().unit(units).symbol().length() <= BRIEF_UNIT;
        return brief ? amount(amount, units, digits) : number(amount, units, digits);
    }

    /** So that no finding says that 0.72 is above 0.72. */
    static <Q extends Quantity<Q>> int digitsToTellApart(Q first, Q second, UnitSystem units) {
        boolean equal = first.isAtMost(second) && first.isAtLeast(second);
        int digits = DIGITS;
        while (!equal && digits < MOST_DIGITS && number(first, units, digits).equals(number(second, units, digits))) {
            digits++;
        }
        return digits;
    }

    /** A limit rounded towards the side that passes, so that the printed number passes too. */
    static <Q extends Quantity<Q>> String roundedInside(Q limit, boolean ceiling, UnitSystem units) {
        Unit<Q> unit = limit.dimension().unit(units);
        BigDecimal exact = new BigDecimal(limit.in(unit), new MathContext(MOST_DIGITS + 1));
        int digits = Math.max(DIGITS, exact.precision() - exact.scale());
        BigDecimal rounded = exact.round(new MathContext(digits, ceiling ? RoundingMode.FLOOR : RoundingMode.CEILING));
        return unit.of(rounded.doubleValue()).format(units);
    }
}
