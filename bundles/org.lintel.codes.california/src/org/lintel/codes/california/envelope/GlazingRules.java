package org.lintel.codes.california.envelope;

import java.util.List;
import java.util.function.Function;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Glazing;
import org.lintel.model.values.Inputs;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** The limits on each window and each skylight. */
record GlazingRules(EnvelopeLimits limits, Overhangs overhangs) {
    void windowU(Inspection check) {
        each(check, Exterior.of(check).windows(), window -> uValue(check.design(), window, "window U"));
    }

    void skylightU(Inspection check) {
        each(check, Exterior.of(check).skylights(), skylight -> uValue(check.design(), skylight, "skylight U"));
    }

    /** A display window that may not have an overhang takes the north limit, whichever way it faces. */
    void windowRshg(Inspection check) {
        Design design = check.design();
        Components.check(check, Exterior.of(check).windows(), window -> {
            OneOf<Orientation> facing = Orientation.of(design, window);
            Figure<Ratio> factor = overhangs.factor(window.getBoundary().getOverhang(), facing);
            Figure<Ratio> rshg = shgc(design, window).with(factor, "RSHG", "SHGC × overhang factor", Ratio::times);
            boolean display = design.value(window, Title24Inputs.OVERHANG_PROHIBITED)
                    .optional()
                    .orElse(false);
            OneOf<String> rows = display
                    ? OneOf.just("north RSHG")
                            .assuming("As entered, this first-floor display window may not have an overhang.")
                    : facing.map(quarter -> quarter == Orientation.NORTH ? "north RSHG" : "non-north RSHG");
            String limitName = limits.tableName(design, window) + (rows.is("north RSHG") ? "-north" : "");
            return new Components.Single(
                    limitName, rshg.atMost(limits.limit("greatest RSHG", design, window, rows, Ratio.FRACTION)));
        });
    }

    void skylightShgc(Inspection check) {
        Design design = check.design();
        each(check, Exterior.of(check).skylights(), skylight -> {
            OneOf<String> rows = OneOf.from(design.value(skylight, Inputs.GLAZING), List.of(Glazing.values()))
                    .map(glazing -> Choice.word(glazing) + " skylight SHGC");
            return shgc(design, skylight).atMost(limits.limit("greatest SHGC", design, skylight, rows, Ratio.FRACTION));
        });
    }

    private Criterion<UValue> uValue(Design design, Surface glazing, String row) {
        return Figure.of("U", design.value(glazing, Inputs.U_VALUE), UValue.DIMENSION)
                .atMost(limits.limit("greatest U", design, glazing, OneOf.just(row), UValue.INCH_POUND));
    }

    private static Figure<Ratio> shgc(Design design, Surface glazing) {
        return Figure.of("SHGC", design.value(glazing, Inputs.SHGC), Ratio.DIMENSION);
    }

    private void each(Inspection check, List<Surface> glazing, Function<Surface, Criterion<?>> criterion) {
        Components.check(
                check,
                glazing,
                surface -> new Components.Single(limits.tableName(check.design(), surface), criterion.apply(surface)));
    }
}
