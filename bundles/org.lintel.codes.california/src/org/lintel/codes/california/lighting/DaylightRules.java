package org.lintel.codes.california.lighting;

import java.util.List;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.DaylitZone;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

/** Daylit areas, and their separate switching (§131(c)). */
record DaylightRules(Inspection check, LightingDesign lighting) {
    static final Input<Ratio> SWITCHED_BY_WINDOWS = Input.of(
            "window-lamps-switched",
            "Share of the lamps daylit by windows that has a control of its own",
            Amounts.SHARE,
            Scope.SPACE);
    static final Input<Ratio> SWITCHED_BY_SKYLIGHTS = Input.of(
            "skylight-lamps-switched",
            "Share of the lamps daylit by skylights that has a control of its own",
            Amounts.SHARE,
            Scope.SPACE);
    static final Input<Boolean> OBSTRUCTED = Input.of(
            "daylight-obstructed",
            "The enforcement agency found the daylight too obstructed to use",
            Choice.YES_OR_NO,
            Scope.SPACE);
    static final List<Input<?>> INPUTS =
            List.of(SWITCHED_BY_WINDOWS, SWITCHED_BY_SKYLIGHTS, OBSTRUCTED, Daylight.WELL_EFFICIENCY);

    private static final String CLAUSE = "§131(c)";
    /** A fixture that is partly daylit counts, and the model gives its middle: this is half of the longest. */
    private static final Length HALF_A_FIXTURE = Length.FEET.of(4);

    void daylitAreas() {
        for (Space room : LightingDesign.spaces(lighting.permitted())) {
            List<Value<DaylitZone>> zones = lighting.daylight.sources(room).stream()
                    .map(through -> lighting.daylight.zone(room, through))
                    .toList();
            zones.stream()
                    .reduce((first, second) -> first.with(second, Source.geometry(), DaylitZone::with))
                    .ifPresent(zone -> check.finding(room)
                            .states(Figure.of("daylit area", zone.map(DaylitZone::area), Area.DIMENSION)));
        }
    }

    void apertures(Daylight.Through through) {
        for (Space room : LightingDesign.spaces(lighting.permitted())) {
            if (!lighting.daylight.glazing(room, through).isEmpty()) {
                check.finding(room).states(lighting.daylight.aperture(room, through));
            }
        }
    }

    void switching() {
        for (InstalledLighting.Room room : lighting.permitted()) {
            lighting.daylight.sources(room.space()).forEach(through -> switching(room, through));
        }
    }

    private void switching(InstalledLighting.Room room, Daylight.Through through) {
        Space space = room.space();
        Figure<Ratio> aperture = lighting.daylight.aperture(space, through);
        Value<Ratio> switched = lighting.design.value(
                space, through == Daylight.Through.WINDOWS ? SWITCHED_BY_WINDOWS : SWITCHED_BY_SKYLIGHTS);
        new Alteration(lighting)
                .withoutRewiring()
                .when(
                        lighting.floorArea(space)
                                .atMost(Amounts.limit("largest exempt room", Area.SQUARE_FEET.of(250), CLAUSE)),
                        "The room is no larger than 250 ft².")
                .when(
                        aperture.below(Amounts.limit("least aperture", through.leastAperture, CLAUSE)),
                        "The effective aperture of its " + through.noun + "s is below "
                                + Amounts.text(through.leastAperture) + ".")
                .when(
                        Amounts.isYes(lighting.design.value(space, OBSTRUCTED)),
                        "The enforcement agency found its daylight obstructed.")
                .when(
                        room.power().most().base() == 0
                                        && lighting.itemised(space).isEmpty()
                                || noLuminaireIsDaylit(space, through),
                        "No luminaire is in the area that its " + through.noun + "s light.")
                .orElse(
                        check.finding(space).part(Choice.word(through)),
                        finding -> finding.given(aperture)
                                .requires(Figure.of(
                                                "separately switched share of the lamps daylit by " + through.noun
                                                        + "s",
                                                switched,
                                                Ratio.DIMENSION)
                                        .atLeast(Amounts.limit("least share", Ratio.PERCENT.of(50), CLAUSE))));
    }

    private boolean noLuminaireIsDaylit(Space room, Daylight.Through through) {
        List<Luminaire> luminaires = lighting.itemised(room);
        return !luminaires.isEmpty()
                && lighting.daylight
                        .zone(room, through)
                        .optional()
                        .filter(zone -> zone.area().base() > 0)
                        .filter(zone -> luminaires.stream()
                                .map(Luminaire::getPosition)
                                .allMatch(at -> at != null && !zone.reaches(at, HALF_A_FIXTURE)))
                        .isPresent();
    }
}
