package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** The rows of Table 5-10 that some lighting in a room can take. */
record CreditFactors(LightingDesign lighting, Space room, ControlCredits.Load load) {
    private static final String NAME = "adjustment factor";
    private static final Figure<Area> SMALL = Amounts.limit("small room", Area.SQUARE_FEET.of(250), "Table 5-10");
    private static final Figure<Ratio> NONE = Amounts.limit(NAME, Ratio.ZERO, "no row of Table 5-10 applies");
    private static final OneOf<Boolean> ANYWHERE = OneOf.just(true);

    Figure<Ratio> best() {
        List<Figure<Ratio>> rows = new ArrayList<>(List.of(NONE));
        boolean sensor = load.has(Controls.Type.OCCUPANT_SENSOR);
        OneOf<Boolean> small = Amounts.holds(lighting.floorArea(room).atMost(SMALL));
        if (sensor) {
            rows.add(row("occupant sensor, large room", small.map(yes -> !yes)));
            rows.add(row(
                    "occupant sensor, small room or classroom, corridor, conference or waiting room",
                    small.flatMap(yes -> yes
                            ? ANYWHERE
                            : lighting.hasFunction(room, "classroom", "corridor", "conference", "reception"))));
            rows.add(row("occupant sensor, storage", lighting.hasFunction(room, "storage", "industrial-storage")));
        }
        if (load.has(Controls.Type.MANUAL_DIMMING)) {
            rows.add(row("manual dimming", dimmingEarns()));
        }
        if (load.has(Controls.Type.MULTI_SCENE_DIMMING)) {
            rows.add(row(sensor ? "occupant sensor with multi-scene dimming" : "multi-scene dimming", dimmingEarns()));
        }
        if (load.has(Controls.Type.LUMEN_MAINTENANCE)) {
            rows.add(row("lumen maintenance", ANYWHERE));
            rows.add(row("occupant sensor with lumen maintenance", sensor ? small : OneOf.just(false)));
        }
        if (load.has(Controls.Type.TUNING)) {
            rows.add(row("tuning", ANYWHERE));
        }
        if (load.controls().stream()
                .anyMatch(control -> control.type() == Controls.Type.TIME_SWITCH && control.overridesEachRoom())) {
            rows.add(row("time switch", Amounts.holds(lighting.floorArea(room).below(SMALL))));
        }
        daylight()
                .ifPresent(factor -> rows.add(
                        sensor
                                ? factor.with(
                                        row("occupant sensor added to daylighting", small),
                                        NAME,
                                        "daylighting + occupant sensor",
                                        Ratio::plus)
                                : factor));
        Figure<Ratio> best = rows.stream().reduce(CreditFactors::greater).orElseThrow();
        return sensor
                ? best.assuming(
                        "An occupant sensor that lists several rooms is a separate sensor in each, and each is enclosed.")
                : best;
    }

    private OneOf<Boolean> dimmingEarns() {
        return lighting.buildingIs(BuildingUse.HOTEL, BuildingUse.RESTAURANT, BuildingUse.THEATER)
                .flatMap(yes -> yes
                        ? ANYWHERE
                        : lighting.hasFunction(
                                room, "dining", "auditorium", "theater-motion-picture", "theater-performance"));
    }

    private Optional<Figure<Ratio>> daylight() {
        if (load.controls().stream().noneMatch(control -> control.type().followsDaylight())) {
            return Optional.empty();
        }
        return load.daylit().stream()
                .map(this::daylight)
                .reduce((first, second) -> load.inAll() ? greater(first, second) : Amounts.lesser(NAME, first, second));
    }

    private Figure<Ratio> daylight(Daylight.Through through) {
        Table table = lighting.tables.daylightCredits;
        String control =
                Choice.word(through) + (load.has(Controls.Type.DAYLIGHT_DIMMING) ? ", dimming, " : ", stepped, ");
        return lighting.daylight
                .transmittance(room, through)
                .with(lighting.daylight.ratio(room, through), NAME, table.name(), (vlt, ratio) -> {
                    String glass = vlt.isAtLeast(Ratio.PERCENT.of(60))
                            ? "high"
                            : vlt.isAtLeast(Ratio.PERCENT.of(35)) ? "medium" : "low";
                    String size = !ratio.isAtMost(through.mediumTo)
                            ? "high"
                            : ratio.isAtLeast(through.mediumFrom) ? "medium" : "low";
                    return Ratio.FRACTION.of(table.number(control + glass + " VLT", size + " ratio"));
                })
                .assuming(
                        "The daylighting factors of Table 5-10 are reconstructed from a cropped copy; check them against the manual.");
    }

    private Figure<Ratio> row(String row, OneOf<Boolean> applies) {
        Table table = lighting.tables.credits;
        Ratio factor = Ratio.FRACTION.of(table.number(row, "factor"));
        return applies.figure(NAME, table.source(List.of(row)), yes -> yes ? factor : Ratio.ZERO);
    }

    /** Only what can decide is kept, so that a finding shows the row that it uses. */
    private static Figure<Ratio> greater(Figure<Ratio> first, Figure<Ratio> second) {
        if (first.least().isAtLeast(second.most())) {
            return first;
        }
        return second.least().isAtLeast(first.most()) ? second : first.with(second, NAME, "the greater", Ratio::max);
    }
}
