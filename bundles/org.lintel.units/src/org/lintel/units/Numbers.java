package org.lintel.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private record Written(double number, int digits, String text) {}

    /** A check writes the same limits and values thousands of times. Threads may overwrite each other's. */
    private static final Written[] LATEST = new Written[1 << 10];

    private Numbers() {}

    /** Three significant digits, or the whole number where that is longer. */
    public static String format(double number) {
        return format(number, 3);
    }

    public static String format(double number, int significantDigits) {
        int slot = (Double.hashCode(number) * 0x9e3779b9 + significantDigits) >>> 22;
        Written written = LATEST[slot];
        if (written == null || written.number != number || written.digits != significantDigits) {
            written = new Written(number, significantDigits, write(number, significantDigits));
            LATEST[slot] = written;
        }
        return written.text;
    }

    private static String write(double number, int significantDigits) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal exact = BigDecimal.valueOf(Math.abs(number) < 1e-9 ? 0 : number);
        BigDecimal rounded = exact.round(new MathContext(significantDigits));
        BigDecimal shown = rounded.scale() < 0 ? exact.setScale(0, RoundingMode.HALF_UP) : rounded.stripTrailingZeros();
        return grouped(shown);
    }

    /** A check writes thousands of numbers, and a format string would take most of its time. */
    private static String grouped(BigDecimal number) {
        StringBuilder text = new StringBuilder(number.toPlainString());
        int firstDigit = number.signum() < 0 ? 1 : 0;
        int point = number.scale() > 0 ? text.indexOf(".") : text.length();
        for (int comma = point - 3; comma > firstDigit; comma -= 3) {
            text.insert(comma, ',');
        }
        return text.toString();
    }
}
