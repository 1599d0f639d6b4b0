package org.lintel.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Three significant digits, or the whole number where that is longer. */
    public static String format(double number) {
        return format(number, 3);
    }

    public static String format(double number, int significantDigits) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal exact = BigDecimal.valueOf(Math.abs(number) < 1e-9 ? 0 : number);
        BigDecimal rounded = exact.round(new MathContext(significantDigits));
        BigDecimal shown = rounded.scale() < 0 ? exact.setScale(0, RoundingMode.HALF_UP) : rounded.stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown);
    }
}
