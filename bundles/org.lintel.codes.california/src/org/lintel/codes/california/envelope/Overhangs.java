package org.lintel.codes.california.envelope;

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

    Figure<Ratio> factor(Projection overhang, OneOf<Orientation> facing) {
        if (overhang == null) {
            return noCredit("no overhang");
        } else if (!overhang.gap().isAtMost(GREATEST_GAP)) {
            return noCredit("the overhang is " + feet(overhang.gap()) + " above the head, more than 2 ft");
        } else if (overhang.runOn().base() < 0) {
            return noCredit("the overhang stops short of a jamb");
        } else if (!overhang.runOn().isAtLeast(overhang.depth())) {
            return noCredit("the overhang runs " + feet(overhang.runOn()) + " past a jamb, less than its projection of "
                    + feet(overhang.depth()));
        }
        Length height = overhang.gap().plus(overhang.windowSpan());
        double ratio = Math.min(1, overhang.depth().over(height).base());
        String size = "H " + feet(overhang.depth()) + ", V " + feet(height);
        return facing.map(Choice::word)
                .figure(
                        NAME,
                        Source.code(coefficients.name() + ", " + size),
                        row -> Ratio.FRACTION.of(1
                                + coefficients.number(row, "a") * ratio
                                + coefficients.number(row, "b") * ratio * ratio))
                .assuming("The overhang measured in the model (" + size + ") is opaque and permanently attached.");
    }

    private static Figure<Ratio> noCredit(String why) {
        return Figure.exactly(NAME, Ratio.FRACTION.of(1), Source.calculation(why));
    }

    private static String feet(Length length) {
        return length.format(UnitSystem.INCH_POUND);
    }
}
