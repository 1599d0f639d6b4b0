package org.lintel.units;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** A unit of one dimension, with the spellings that people use for it. */
public final class Unit<Q extends Quantity<Q>> {
    private final String symbol;
    private final double factor;
    private final double origin;
    private final DoubleFunction<Q> ofBase;
    private final List<String> spellings;

    Unit(String symbol, double factor, DoubleFunction<Q> ofBase, String... spellings) {
        this(symbol, factor, 0, ofBase, List.of(spellings));
    }

    private Unit(String symbol, double factor, double origin, DoubleFunction<Q> ofBase, List<String> spellings) {
        this.origin = origin;
        this.symbol = symbol;
        this.factor = factor;
        this.ofBase = ofBase;
        this.spellings = spellings;
    }

    public String symbol() {
        return symbol;
    }

    public Q of(double amount) {
        return ofBase.apply((amount - origin) * factor);
    }

    /** The same steps on a scale that reads this at the base unit's zero. */
    Unit<Q> from(double reading) {
        return new Unit<>(symbol, factor, reading, ofBase, spellings);
    }

    double read(double base) {
        return base / factor + origin;
    }

    String label(String number) {
        return symbol.isEmpty() || "°".equals(symbol) ? number + symbol : number + " " + symbol;
    }

    boolean isSpelt(String text) {
        String bare = bare(text);
        return bare(symbol).equals(bare)
                || spellings.stream().anyMatch(spelling -> bare(spelling).equals(bare));
    }

    /** Drops what varies between spellings: case, brackets, product signs, degree signs and superscripts. */
    private static String bare(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('³', '3')
                .replace("hr", "h")
                .replaceAll("[\\s\\u00a0()·⋅•×*.^°º-]", "");
    }

    @Override
    public String toString() {
        return symbol;
    }
}
