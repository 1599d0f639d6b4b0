package org.lintel.codes.hawaii.hvac;

import java.util.List;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Ratio;

/** How an air system's zones are kept apart: comfort from process (9.3(b)), and those that keep different hours (9.3(d)(2)). */
record Zoning(Design design) {
    private static final Ratio SMALL_COMFORT_SHARE = Ratio.PERCENT.of(25);
    private static final Area SMALL_COMFORT_AREA = Area.SQUARE_FEET.of(1000);
    private static final Count LEAST_HOURS_APART = Count.EACH.of(750);
    private static final Area GREATEST_ISOLATION_AREA = Area.SQUARE_FEET.of(25_000);

    private static final ItemKind SYSTEM = HvacAir.AIR_SYSTEM;
    private static final Input<Boolean> PROCESS = SYSTEM.input(
            "serves-process", "Controlled for a process, with its own temperature or humidity", Choice.YES_OR_NO);
    private static final Input<Airflow> COMFORT_AIR =
            SYSTEM.input("comfort-air", "Supply air to rooms that need only comfort", HvacAir.FLOW);
    private static final Input<Area> COMFORT_AREA = SYSTEM.input(
            "comfort-area", "Area of the rooms that need only comfort", Amount.between(0, 1e7, Area.SQUARE_METRES));
    private static final Input<Count> HOURS_APART = SYSTEM.input(
            "hours-apart", "Hours a year that its zones are not in use together", Amount.between(0, 8784, Count.EACH));
    private static final Input<Boolean> BY_FLOOR =
            SYSTEM.input("isolated-by-floor", "Each isolation area is on one floor", Choice.YES_OR_NO);

    static final List<Input<?>> DECLARED = List.of(
            PROCESS, COMFORT_AIR, COMFORT_AREA, HvacAir.SUPPLY_AIR, HOURS_APART, HvacAir.ISOLATION_AREA, BY_FLOOR);

    Proviso separation(Item system) {
        return Proviso.any(
                        Proviso.of(Figures.entered(design, system, COMFORT_AIR, "supply air for comfort")
                                .atMost(Figures.entered(design, system, HvacAir.SUPPLY_AIR, "supply air")
                                        .map(
                                                "greatest supply air for comfort",
                                                "25 % of the system's",
                                                all -> all.times(SMALL_COMFORT_SHARE)))),
                        Proviso.of(Figures.entered(design, system, COMFORT_AREA, "area served for comfort")
                                .atMost(Figures.limit(SMALL_COMFORT_AREA, "9.3(b)"))))
                .remediedBy("a separate system for the rooms that need only comfort")
                .where(Proviso.yes(design, system, PROCESS));
    }

    Proviso isolation(Item system) {
        Value<Count> hours = design.value(system, HOURS_APART)
                .or(() -> Value.assumed(
                        LEAST_HOURS_APART,
                        "With no hours-apart, isolation is required, as the manual advises for unknown schedules."));
        return Proviso.all(
                        Proviso.of(Figures.entered(design, system, HvacAir.ISOLATION_AREA, "largest isolation area")
                                .atMost(Figures.limit(GREATEST_ISOLATION_AREA, "9.3(d)(2)"))),
                        Proviso.yes(design, system, BY_FLOOR))
                .where(Proviso.of(Figure.of("hours apart", hours, Count.DIMENSION)
                        .atLeast(Figures.limit(LEAST_HOURS_APART, "9.3(d)(2)"))));
    }
}
