package org.lintel.codes.california.lighting;

import java.util.List;
import java.util.function.Predicate;
import org.lintel.model.Luminaire;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;
import org.lintel.units.Ratio;

/** A room's lighting must be able to drop by half, evenly (§131(b)). */
record BilevelRule(Inspection check, LightingDesign lighting) {
    static final Input<Ratio> REDUCTION = Input.of(
            "bilevel-reduction",
            "Share of the lighting load that can be switched off evenly",
            Amounts.SHARE,
            Scope.SPACE);

    private static final String CLAUSE = "§131(b)";
    private static final Figure<Area> SMALL = Amounts.limit("smallest room", Area.SQUARE_FEET.of(100), CLAUSE);

    void test() {
        lighting.permitted()
                .forEach(room -> exemptions(room).orElse(check.finding(room.space()), finding -> test(finding, room)));
    }

    private void test(Draft finding, InstalledLighting.Room room) {
        Value<Ratio> reduction = lighting.design.value(room.space(), REDUCTION);
        if (!reduction.isKnown()
                && isCovered(
                        room,
                        control -> control.type() == Controls.Type.MANUAL_DIMMING
                                || control.type() == Controls.Type.MULTI_SCENE_DIMMING)) {
            finding.given(Value.assumed(true, "A dimmer can halve the load unless bilevel-reduction is entered."))
                    .passes("All of the room's lighting is on dimmers.");
        } else {
            finding.given(density(room))
                    .requires(Figure.of("share of the load that can be switched off evenly", reduction, Ratio.DIMENSION)
                            .atLeast(Amounts.limit("least share", Ratio.PERCENT.of(50), CLAUSE)));
        }
    }

    private Exemptions exemptions(InstalledLighting.Room room) {
        Alteration alteration = new Alteration(lighting);
        Figure<Area> area = lighting.floorArea(room.space());
        List<Luminaire> luminaires = lighting.itemised(room.space());
        Exemptions exemptions = alteration.withoutRewiring();
        if (alteration.isUnderway()) {
            exemptions
                    .when(area.atMost(SMALL), "The altered room is no larger than 100 ft².")
                    .when(
                            density(room)
                                    .atMost(Amounts.limit("threshold", PowerDensity.INCH_POUND.of(1.2), "§149(b)")),
                            "The altered room has no more than 1.2 W/ft².");
        }
        return exemptions
                .when(area.below(SMALL), "The room is smaller than 100 ft².")
                .when(lighting.hasFunction(room.space(), "corridor"), "The room is a corridor.")
                .when(
                        density(room).below(Amounts.limit("threshold", PowerDensity.INCH_POUND.of(1.0), CLAUSE)),
                        "The room has less than 1.0 W/ft².")
                .when(
                        luminaires.size() == 1
                                && lighting.luminaires.fitting(luminaires.get(0)) != LuminairePower.Fitting.TRACK,
                        "The room has one luminaire.")
                .when(
                        isCovered(room, control -> control.type() == Controls.Type.OCCUPANT_SENSOR),
                        "An occupant sensor controls the room.")
                .when(
                        isCovered(
                                room,
                                control -> control.type() == Controls.Type.TIME_SWITCH && control.overridesEachRoom()),
                        "A time switch controls the room, with an override of its own.");
    }

    private Figure<PowerDensity> density(InstalledLighting.Room room) {
        return room.power()
                .against(lighting.floorArea(room.space()), "lighting power density", "power ÷ floor area", Power::per);
    }

    private boolean isCovered(InstalledLighting.Room room, Predicate<Controls.Control> such) {
        return lighting.controls.cover(room, lighting.itemised(room.space()), such);
    }
}
