package org.lintel.codes.california.envelope;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Ratio;

/** The rows that a skylight takes in the tables of 2005. */
record SkylightRows(Design design) {
    enum Material {
        GLASS,
        PLASTIC
    }

    static final Input<Material> MATERIAL =
            Input.of("skylight-material", "Skylight glazing material", Choice.of(Material.class), Scope.SKYLIGHT);
    static final Input<Boolean> CURB = Input.of("curb", "Skylight rated with a curb", Choice.YES_OR_NO, Scope.SKYLIGHT);
    private static final Ratio FEW_SKYLIGHTS = Ratio.PERCENT.of(2);
    static final String CURBED_GLASS = "curbed glass skylight U";

    OneOf<String> ofU(Surface skylight) {
        return material(skylight)
                .flatMap(material -> material == Material.PLASTIC
                        ? OneOf.just("plastic skylight U")
                        : OneOf.from(hasCurb(skylight), List.of())
                                .map(curb -> curb ? CURBED_GLASS : "un" + CURBED_GLASS));
    }

    /** @param glazed the building's skylight-roof ratio */
    OneOf<String> ofShgc(Surface skylight, Ratio glazed) {
        String band = glazed.isAtMost(FEW_SKYLIGHTS) ? "0-2" : "2.1-5";
        return material(skylight).map(kind -> Choice.word(kind) + " skylight SHGC at " + band + " % SRR");
    }

    private OneOf<Material> material(Surface skylight) {
        return OneOf.from(design.value(skylight, MATERIAL), List.of(Material.values()));
    }

    private Value<Boolean> hasCurb(Surface skylight) {
        return design.value(skylight, CURB)
                .or(() -> Value.assumed(false, "A glass skylight takes the limit for no curb unless curb is entered."));
    }
}
