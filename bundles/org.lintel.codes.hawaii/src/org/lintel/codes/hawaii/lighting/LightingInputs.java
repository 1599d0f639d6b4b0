package org.lintel.codes.hawaii.lighting;

import java.util.List;
import java.util.function.Function;
import org.lintel.design.Design;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.Ratio;

/** What the lighting rules ask beyond the common inputs, apart from the rows of their tables. */
final class LightingInputs {
    enum Exemption {
        NONE,
        SAFETY,
        SIGN,
        SHOP_WINDOW,
        THEATRICAL,
        MEDICAL,
        RESEARCH,
        MUSEUM_DISPLAY,
        PLANT_GROWTH,
        VISUALLY_IMPAIRED,
        DWELLING,
        OUTDOOR_PROCESS,
        OUTDOOR_SPORTS,
        MONUMENT,
        OTHER_SUPPLY
    }

    static final Amount<Power> WATTS = Amount.between(0, 1e7, Power.WATTS);
    static final Amount<Area> AREA = Amount.between(0, 1e7, Area.SQUARE_METRES);
    static final Amount<Count> NUMBER = Amount.between(0, 100_000, Count.EACH);
    static final Amount<Ratio> SHARE = Amount.between(0, 1, Ratio.FRACTION);

    static final Input<String> LEVEL = Input.setting(
            "lighting-level",
            "Level of the lighting tables",
            new Choice<>(String.class, List.of("1989", "1993"), Function.identity()));

    static final Input<Exemption> EXEMPTION =
            Input.of("lighting-exemption", "Exempt lighting", Choice.of(Exemption.class), Scope.LUMINAIRE);
    static final Input<Boolean> EXTERIOR =
            Input.of("exterior", "Lights the outside", Choice.YES_OR_NO, Scope.LUMINAIRE);
    static final Input<Length> TRACK_LENGTH = Input.of(
            "track-length", "Length of a lighting track", Amount.between(0.1, 1000, Length.METRES), Scope.LUMINAIRE);
    static final Input<Count> TRACK_HEADS = Input.of("track-heads", "Heads on the track", NUMBER, Scope.LUMINAIRE);
    static final Input<Power> HEAD_RATING =
            Input.of("track-head-rating", "Greatest rated power of a track head", WATTS, Scope.LUMINAIRE);
    static final Input<Power> TASK_WATTS = Input.of("task-lighting-watts", "Portable task lights", WATTS, Scope.SPACE);
    static final Input<Area> TASK_AREA =
            Input.of("task-lit-area", "Open office whose task lights are not chosen yet", AREA, Scope.SPACE);

    static final List<Input<?>> ALL =
            List.of(LEVEL, EXEMPTION, EXTERIOR, TRACK_LENGTH, TRACK_HEADS, HEAD_RATING, TASK_WATTS, TASK_AREA);

    private LightingInputs() {}

    static Value.Known<String> level(Design design) {
        return design.setting(LEVEL)
                .known()
                .orElseGet(() -> Value.assumed("1993", "The 1993 level applies unless lighting-level is entered."));
    }
}
