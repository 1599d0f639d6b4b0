package org.lintel.codes.california.assemblies;

import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** Keeps a U-value that is only the sum of layers from passing an assembly that has, or may have, framing. */
final class PlainSums {
    /** Framing takes at most 15 % of an assembly (Table 3-3), so the rest alone loses this much of the sum. */
    private static final double LEAST_SHARE = 0.85;

    private PlainSums() {}

    static boolean leavesOutFraming(Description built, Value<UValue> stated) {
        if (!MaterialLayer.isPlainSum(stated)) {
            return false;
        }
        return built.value(Inputs.CONSTRUCTION)
                        .optional()
                        .map(construction -> construction != Framing.MASS && construction != Framing.OTHER)
                        .orElseGet(built.model()::mayHideFraming)
                || built.model().nameFraming();
    }

    /** From a little under the sum upwards: it can still fail. */
    static Figure<UValue> open(Description built, Value<UValue> sum) {
        UValue plain = sum.optional().orElseThrow();
        Figure<UValue> u = Figure.within(
                        "U",
                        Value.missing(Inputs.U_VALUE, built.surface()),
                        plain.times(LEAST_SHARE),
                        UValue.SI.of(Double.POSITIVE_INFINITY))
                .assuming(
                        "The model's U-value of " + plain.format(UnitSystem.INCH_POUND)
                                + " is a plain sum of layers. It leaves out framing, so it can fail this assembly but not pass it.");
        return u.given(built.value(Inputs.CONSTRUCTION));
    }
}
