package org.lintel.codes.california.lighting;

import java.util.List;
import java.util.function.Supplier;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.Ratio;

/** Which lighting rules an alteration brings into force (§149(b)). For other work it exempts nothing. */
record Alteration(LightingDesign lighting) {
    static final Input<Ratio> REPLACED = Input.setting(
            "fixtures-replaced", "Share of the permitted space's fixtures that is replaced", Amounts.SHARE);
    static final Input<Power> EXISTING_WATTS = Input.setting(
            "existing-lighting-watts", "Lighting power of the permitted space before the alteration", Amounts.POWER);
    static final Input<Boolean> REWIRED =
            Input.setting("lighting-rewired", "The alteration rewires lighting", Choice.YES_OR_NO);
    static final Input<Boolean> NEW_ROOMS =
            Input.setting("partitions-moved", "The alteration makes a new enclosed space", Choice.YES_OR_NO);
    static final Input<Area> ALTERED_AREA =
            Input.setting("altered-lighting-area", "Area lit by the altered fixtures", Amounts.AREA);
    static final List<Input<?>> INPUTS =
            List.of(Work.PROJECT_TYPE, Work.STATUS, REPLACED, EXISTING_WATTS, REWIRED, NEW_ROOMS, ALTERED_AREA);

    private static final String CLAUSE = "§149(b)";

    boolean isUnderway() {
        return Work.of(lighting.design) == Work.ALTERATION;
    }

    Criterion<Ratio> replacesHalfAtMost() {
        return Figure.within("share of fixtures replaced", lighting.design.setting(REPLACED), Ratio.ZERO, Amounts.WHOLE)
                .atMost(Amounts.limit("share that may be replaced", Ratio.PERCENT.of(50), CLAUSE));
    }

    Criterion<Power> addsNoLoad() {
        return lighting.installed
                .total()
                .atMost(Figure.of("existing lighting power", lighting.design.setting(EXISTING_WATTS), Power.DIMENSION));
    }

    Exemptions fromPowerLimit() {
        return exempt(
                () -> Amounts.both(Amounts.holds(replacesHalfAtMost()), Amounts.holds(addsNoLoad())),
                "The alteration replaces no more than half of the fixtures and adds no load, so lighting power is not limited.");
    }

    Exemptions withoutRewiring() {
        return exempt(
                () -> Amounts.holds(lighting.design.setting(REWIRED).map(yes -> !yes)),
                "The alteration rewires no lighting.");
    }

    Exemptions withoutNewRooms() {
        return exempt(
                () -> Amounts.holds(lighting.design.setting(NEW_ROOMS).map(yes -> !yes)),
                "The alteration makes no new enclosed space.");
    }

    Exemptions fromShutOff() {
        return exempt(
                () -> {
                    Figure<Area> rooms =
                            lighting.floorArea("permitted area", LightingDesign.spaces(lighting.permitted()));
                    return Amounts.holds(Figure.within(
                                    "altered area", lighting.design.setting(ALTERED_AREA), Area.ZERO, rooms.most())
                            .atMost(Amounts.limit("largest exempt area", Area.SQUARE_FEET.of(5000), CLAUSE)));
                },
                "The altered lighting covers no more than 5,000 ft².");
    }

    private Exemptions exempt(Supplier<OneOf<Boolean>> condition, String reason) {
        return isUnderway() ? new Exemptions().when(condition.get(), reason) : new Exemptions();
    }
}
