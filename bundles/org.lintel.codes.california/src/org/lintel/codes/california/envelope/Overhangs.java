package org.lintel.codes.california.envelope;

import java.util.function.BiFunction;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Projection;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Table;
import org.lintel.units.Length;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** The credit for an overhang: a factor on a window's solar heat gain coefficient. */
record Overhangs(Table coefficients) {
    private static final String NAME = "overhang factor";
    private static final Length GREATEST_GAP = Length.FEET.of(2);
    /** Overhangs are measured to the millimetre, and one drawn right at a limit meets it. */
    private static final Length PRECISION = Length.MILLIMETRES.of(1);

    /** V: from the sill to the underside of the overhang. */
    static Length height(Projection overhang) {
        return overhang.gap().plus(overhang.windowSpan());
    }

    /** @param overhang null where there is none */
    Figure<Ratio> byEquation(Projection overhang, OneOf<Orientation> facing) {
        return factor(
                coefficients,
                overhang,
                facing,
                (side, ratio) -> 1
                        + coefficients.number(side, "a") * ratio.base()
                        + coefficients.number(side, "b") * ratio.base() * ratio.base());
    }

    /** Between two rows, the one of the higher H/V is taken. */
    static Figure<Ratio> byTable(Table factors, Projection overhang, OneOf<Orientation> facing) {
        return factor(
                factors,
                overhang,
                facing,
                (side, ratio) -> factors.number(
                        factors.rows().stream()
                                .filter(row -> ratio.isAtMost(Ratio.FRACTION.of(Double.parseDouble(row))))
                                .findFirst()
                                .orElseThrow(),
                        side));
    }

    private static Figure<Ratio> factor(
            Table table, Projection overhang, OneOf<Orientation> facing, BiFunction<String, Ratio, Double> lookUp) {
        if (overhang == null) {
            return noCredit("no overhang");
        } else if (!overhang.gap().isAtMost(GREATEST_GAP.plus(PRECISION))) {
            return noCredit("the overhang is " + feet(overhang.gap()) + " above the head, more than 2 ft");
        } else if (overhang.runOn().base() < 0) {
            return noCredit("the overhang stops short of a jamb");
        } else if (!overhang.runOn().plus(PRECISION).isAtLeast(overhang.depth())) {
            return noCredit("the overhang runs " + feet(overhang.runOn()) + " past a jamb, less than its projection of "
                    + feet(overhang.depth()));
        }
        Ratio ratio = overhang.depth().over(height(overhang)).min(Ratio.FRACTION.of(1));
        String size = "H " + feet(overhang.depth()) + ", V " + feet(height(overhang));
        return facing.map(Choice::word)
                .figure(
                        NAME,
                        Source.code(table.name() + ", " + size),
                        side -> Ratio.FRACTION.of(lookUp.apply(side, ratio)))
                .assuming("The overhang measured in the model (" + size + ") is opaque and permanently attached.");
    }

    private static Figure<Ratio> noCredit(String why) {
        return Figure.exactly(NAME, Ratio.FRACTION.of(1), Source.calculation(why));
    }

    private static String feet(Length length) {
        return length.format(UnitSystem.INCH_POUND);
    }
}
