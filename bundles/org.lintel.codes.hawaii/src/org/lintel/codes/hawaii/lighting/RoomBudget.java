package org.lintel.codes.hawaii.lighting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Uses;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;
import org.lintel.units.Ratio;

/**
 * A room's lighting power budget: area × unit power density × area factor, and half as much again for a multi-function room.
 *
 * @param supplementary the second lighting system against its share of the enlarged budget, where there is one
 */
record RoomBudget(
        InstalledLighting.Room room,
        OneOf<String> activity,
        Figure<Area> area,
        Figure<Length> ceiling,
        Figure<PowerDensity> density,
        Figure<Ratio> areaFactor,
        Optional<Criterion<Power>> supplementary,
        Figure<Power> budget) {
    private static final Ratio ENLARGEMENT = Ratio.FRACTION.of(1.5);
    private static final Ratio SUPPLEMENTARY_SHARE = Ratio.FRACTION.of(0.33);

    private static final Input<Length> CEILING =
            Input.of("ceiling-height", "Mean ceiling height", Amount.between(1, 200, Length.METRES), Scope.SPACE);
    private static final Input<String> SECOND_ACTIVITY = Input.of(
            "second-activity", "Activity at the same time (Table 6-6)", Activities.UPD.rowChoice(), Scope.SPACE);
    private static final Input<Ratio> SECOND_SHARE = Input.of(
            "second-activity-share", "Share of the activity area that it takes", LightingInputs.SHARE, Scope.SPACE);
    private static final Input<Power> SUPPLEMENTARY = Input.of(
            "supplementary-watts",
            "Second lighting system of a multi-function room",
            Amount.between(1, 1e7, Power.WATTS),
            Scope.SPACE);

    static final List<Input<?>> DECLARED = List.of(
            Activities.OF_ROOMS.input(), Activities.DENSITY, CEILING, SECOND_ACTIVITY, SECOND_SHARE, SUPPLEMENTARY);

    static RoomBudget of(Design design, InstalledLighting.Room room, PrescriptiveAllowance prescriptive) {
        Space space = room.space();
        String name = Rooms.name(space);
        OneOf<String> activity = activity(design, space);
        Figure<Area> area = GrossLightedArea.net(design, space);
        Figure<Length> ceiling = Figure.of("ceiling height of " + name, ceiling(design, space), Length.DIMENSION);
        Figure<PowerDensity> density =
                activity.is(Activities.UNFINISHED) ? prescriptive.densityOf(space) : density(design, space, activity);
        Figure<Ratio> factor = Figure.anyOf(activity.cases().stream()
                        .collect(Collectors.toMap(
                                row -> Activities.UPD.text(row, "area-factor"), row -> row, (first, next) -> first))
                        .values()
                        .stream()
                        .map(row -> ceiling.against(
                                area,
                                "area factor of " + name,
                                "Equation 6-5",
                                (height, floor) -> Activities.areaFactor(height, floor, row)))
                        .toList())
                .given(activity.grounds());
        Figure<Power> plain = density.with(area, "area × UPD of " + name, "product", PowerDensity::times)
                .with(factor, "budget of " + name, "× area factor", Power::times);
        Optional<Criterion<Power>> second = design.value(space, SUPPLEMENTARY)
                .known()
                .map(watts -> Figure.of("supplementary lighting", watts, Power.DIMENSION)
                        .assuming("The supplementary lighting is installed and has its own controls.")
                        .atMost(plain.map(
                                "greatest supplementary lighting",
                                "0.33 × 1.5 × the budget",
                                all -> all.times(ENLARGEMENT).times(SUPPLEMENTARY_SHARE))));
        Figure<Power> budget = second.map(test -> plain.with(
                        test.actual(),
                        "budget of " + name + " as a multi-function room",
                        "× 1.5 if the second system is at most 0.33 of that",
                        (all, watts) -> watts.isAtMost(all.times(ENLARGEMENT).times(SUPPLEMENTARY_SHARE))
                                ? all.times(ENLARGEMENT)
                                : all))
                .orElse(plain);
        return new RoomBudget(room, activity, area, ceiling, density, factor, second, budget);
    }

    /** A room of the use 'other' may be any activity; it is unlisted space only when entered as that. */
    private static OneOf<String> activity(Design design, Space room) {
        Value<String> entered = design.value(room, Activities.OF_ROOMS.input());
        if (Coverage.isShell(design)) {
            return OneOf.just("unlisted").assuming("A shell building is all unlisted space.");
        }
        return !entered.isKnown() && Uses.is(design, room, SpaceUse.OTHER)
                ? OneOf.of(Activities.UPD.rows(), entered)
                : Activities.OF_ROOMS.rows(design, room);
    }

    private static Value<Length> ceiling(Design design, Space room) {
        Value<Length> entered = design.value(room, CEILING);
        Optional<Value.Known<Length>> measured = design.value(room, Inputs.VOLUME)
                .with(
                        Rooms.floorArea(design, room),
                        Source.calculation("volume over floor area"),
                        (volume, floor) -> Length.METRES.of(volume.base() / floor.base()))
                .known()
                .filter(height -> height.value().base() > 0);
        return entered.isKnown() || measured.isEmpty()
                ? entered
                : measured.get()
                        .assuming("A room's ceiling is at the top of its IfcSpace, unless ceiling-height is entered.");
    }

    private static Figure<PowerDensity> density(Design design, Space room, OneOf<String> activity) {
        String name = "UPD of " + Rooms.name(room);
        Figure<PowerDensity> first = density(design, name, activity);
        Optional<String> second = design.value(room, SECOND_ACTIVITY).optional();
        if (second.isEmpty()) {
            return first;
        }
        Figure<PowerDensity> other = density(design, name + " for " + second.get(), OneOf.just(second.get()));
        Value<Ratio> share = design.value(room, SECOND_SHARE);
        return Figure.anyOf(share.optional().map(List::of).orElse(List.of(Ratio.ZERO, Ratio.FRACTION.of(1))).stream()
                        .map(part -> first.with(
                                other,
                                "mean " + name,
                                "weighted by the areas of the activities",
                                (one, two) -> one.times(1 - part.base()).plus(two.times(part))))
                        .toList())
                .given(share);
    }

    /** Missing rows are asked for only once the activity is known. Any room has at least the density of unlisted space. */
    private static Figure<PowerDensity> density(Design design, String name, OneOf<String> activity) {
        if (activity.cases().size() == 1) {
            return Figure.of(name, Activities.density(design, activity.cases().get(0)), PowerDensity.DIMENSION)
                    .given(activity.grounds());
        } else if (activity.cases().contains("unlisted")) {
            return Figure.among(
                            name,
                            List.of(SystemAllowance.UNLISTED, PowerDensity.SI.of(Double.POSITIVE_INFINITY)),
                            Activities.UPD.source(activity.cases()))
                    .given(activity.grounds());
        }
        Figure<PowerDensity> any = Figure.anyOf(activity.cases().stream()
                .map(row -> Figure.of(name, Activities.density(design, row), PowerDensity.DIMENSION))
                .toList());
        return Figure.among(name, List.of(any.least(), any.most()), Activities.UPD.source(activity.cases()))
                .given(activity.grounds())
                .given(LightingInputs.level(design));
    }
}
