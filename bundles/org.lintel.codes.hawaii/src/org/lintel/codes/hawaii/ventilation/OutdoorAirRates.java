package org.lintel.codes.hawaii.ventilation;

import java.util.ArrayList;
import java.util.List;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Airflow;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Area;
import org.lintel.units.Headcount;

/** The minimum outdoor air of a room by Table 2 of ASHRAE 62-1989, whose rows the reviewer enters. */
final class OutdoorAirRates {
    private static final ItemKind TABLE = ItemKind.table("ventilation-rate", "Row of ASHRAE 62-1989, Table 2");
    private static final Input<Airflow> PER_PERSON = TABLE.input(
            "air-per-person",
            "Outdoor air for each person (ASHRAE 62-1989, Table 2; or enter air-per-area or air-per-room)",
            Amount.between(0, 100, Airflow.LITRES_PER_SECOND));
    private static final Input<AirflowDensity> PER_AREA =
            TABLE.input("air-per-area", "Outdoor air by floor area", Amount.between(0, 100, AirflowDensity.SI));
    private static final Input<Airflow> PER_ROOM =
            TABLE.input("air-per-room", "Outdoor air for each room", HvacAir.FLOW);
    private static final Input<Area> AREA_PER_PERSON = TABLE.input(
            "area-per-person", "Floor area for each person", Amount.between(0.1, 10_000, Area.SQUARE_METRES));

    private static final Input<String> ROW = Input.of(
            "ventilation-rate",
            "Row of ASHRAE 62-1989, Table 2; by default the space-use",
            TABLE.reference(),
            Scope.SPACE);
    private static final Input<Headcount> AVERAGE = Input.of(
            "average-occupants",
            "Mean occupancy, where the peak lasts under 3 h",
            Amount.between(0, 200_000, Headcount.PEOPLE),
            Scope.SPACE);

    static final List<Input<?>> DECLARED = List.of(PER_PERSON, PER_AREA, PER_ROOM, AREA_PER_PERSON, ROW, AVERAGE);

    private OutdoorAirRates() {}

    /** A row gives its rate by person, by area or by room; those of the three that are entered are added. */
    static Figure<Airflow> minimum(Design design, Space room) {
        String name = "minimum outdoor air for " + Rooms.name(room);
        Value<Item> named = design.value(room, ROW)
                .or(() -> design.value(room, Inputs.SPACE_USE).map(Choice::word))
                .map(word -> design.items().named(TABLE, word));
        if (!named.isKnown()) {
            return Figure.of(name, named.map(unknown -> Airflow.ZERO), Airflow.DIMENSION);
        }
        Item row = named.optional().orElseThrow();
        Figure<Area> floor = Figure.of("area of " + Rooms.name(room), Rooms.floorArea(design, room), Area.DIMENSION);
        List<Figure<Airflow>> terms = new ArrayList<>();
        if (design.value(row, PER_AREA).isKnown()) {
            terms.add(Figures.entered(design, row, PER_AREA, "rate by area for " + row.getName())
                    .with(floor, "air for the floor of " + Rooms.name(room), "rate × area", AirflowDensity::times));
        }
        if (design.value(row, PER_ROOM).isKnown()) {
            terms.add(Figures.entered(design, row, PER_ROOM, "rate by room for " + row.getName()));
        }
        Figure<Airflow> each = Figures.entered(design, row, PER_PERSON, "rate by person for " + row.getName());
        if (each.isExact()) {
            terms.add(each.with(
                    occupants(design, room, row, floor),
                    "air for the people in " + Rooms.name(room),
                    "rate × people",
                    (rate, people) -> rate.times(people.base())));
        }
        return terms.isEmpty()
                ? each.named(name).given(named)
                : Figure.sum(name, terms, Airflow.DIMENSION)
                        .given(named)
                        .assuming("The rates of ASHRAE 62-1989 are the reviewer's entries.");
    }

    private static Figure<Headcount> occupants(Design design, Space room, Item row, Figure<Area> floor) {
        String name = "occupants of " + Rooms.name(room);
        Figure<Headcount> entered = Figures.entered(design, room, Inputs.OCCUPANTS, name);
        Figure<Area> each = Figures.entered(design, row, AREA_PER_PERSON, "area for each person in " + row.getName());
        Figure<Headcount> peak = entered.isExact() || !each.isExact()
                ? entered
                : floor.against(
                        each,
                        name,
                        "quotient",
                        (all, one) -> Headcount.PEOPLE.of(all.over(one).base()));
        Figure<Headcount> average = Figures.entered(design, room, AVERAGE, "mean " + name);
        return average.isExact()
                ? peak.with(
                        average,
                        "design " + name,
                        "the mean, or half the peak if more",
                        (most, mean) -> mean.max(most.times(0.5)))
                : peak;
    }
}
