package org.lintel.codes.california.ventilation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Airflow;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Area;
import org.lintel.units.Headcount;
import org.lintel.units.Numbers;
import org.lintel.units.Quantity;

/** The outdoor air that a mechanically ventilated room needs: by its area or by its occupants, whichever is more. */
record OutdoorAir(RoomCategories categories) {
    private static final String GUEST_ROOM = "guest-room";
    private static final String DWELLING = "dwelling";
    static final Airflow PER_PERSON = Airflow.CFM.of(15);
    private static final Airflow PER_SMALL_GUEST_ROOM = Airflow.CFM.of(30);
    private static final Area LARGE_GUEST_ROOM = Area.SQUARE_FEET.of(500);
    private static final double SHARE_OF_EXIT_LOAD = 0.5;

    /** To the inside faces, where the code measures to the outside; for a requirement that is the lenient side. */
    static Figure<Area> floorArea(Design design, Space room) {
        Value<Area> area = Rooms.floorArea(design, room);
        Figure<Area> figure = Figure.of("floor area", area, Area.DIMENSION);
        return area.isEntered() || !area.isKnown()
                ? figure
                : figure.assuming(
                        "Floor areas are to the inside faces of rooms, which asks a little less ventilation than the code's own measure.");
    }

    /** The fixed seats; without those, the people expected, but no fewer than half the load for exits. */
    private Figure<Headcount> occupants(Design design, Space room, OneOf<String> rows, Figure<Area> floor) {
        Value<Headcount> seats = design.value(room, Title24Inputs.FIXED_SEATS);
        if (seats.optional().filter(count -> count.base() > 0).isPresent()) {
            return Figure.of("fixed seats", seats, Headcount.DIMENSION)
                    .map("design occupants", "the fixed seats", count -> count);
        }
        Table table = categories.table();
        Figure<Headcount> least = byRow(
                "half the exit load",
                rows,
                floor,
                row -> Numbers.format(table.number(row, "ft²/person")) + " ft² a person",
                (row, area) -> Headcount.PEOPLE.of(
                        SHARE_OF_EXIT_LOAD * area.in(Area.SQUARE_FEET) / table.number(row, "ft²/person")));
        least = seats.isKnown() ? least : least.assuming("There is no fixed seating unless fixed-seats is entered.");
        Value<Headcount> expected = design.value(room, Inputs.OCCUPANTS);
        return expected.isKnown()
                ? least.with(
                        Figure.of("expected occupants", expected, Headcount.DIMENSION),
                        "design occupants",
                        "the greater",
                        Headcount::max)
                : least.map("design occupants", "half the exit load", count -> count)
                        .assuming("No more people are expected than half the exit load, unless occupants is entered.");
    }

    /** The two ways to a room's rate, as MECH-3 sets them out. */
    record Rate(Figure<Airflow> byArea, Figure<Headcount> people, Figure<Airflow> byPeople, Figure<Airflow> required) {}

    Rate rate(Design design, Space room) {
        OneOf<String> rows = rows(design, room);
        Figure<Area> floor = floorArea(design, room);
        Figure<Airflow> byArea = byRow(
                "outdoor air for the area",
                rows,
                floor,
                row -> Numbers.format(perArea(row).in(AirflowDensity.INCH_POUND)) + " cfm/ft²"
                        + (GUEST_ROOM.equals(row) ? ", or 30 cfm below 500 ft²" : ""),
                (row, area) -> GUEST_ROOM.equals(row) && !area.isAtLeast(LARGE_GUEST_ROOM)
                        ? PER_SMALL_GUEST_ROOM
                        : perArea(row).times(area));
        Figure<Headcount> people = occupants(design, room, rows, floor);
        Figure<Airflow> byPeople =
                people.map("outdoor air for the occupants", "15 cfm a person", count -> PER_PERSON.times(count.base()));
        return new Rate(
                byArea, people, byPeople, byArea.with(byPeople, "required outdoor air", "the greater", Airflow::max));
    }

    private AirflowDensity perArea(String row) {
        return AirflowDensity.INCH_POUND.of(categories.table().number(row, "cfm/ft²"));
    }

    /** An amount that follows from the room's row and its floor area, over all the rows that may apply. */
    private <Q extends Quantity<Q>> Figure<Q> byRow(
            String name,
            OneOf<String> rows,
            Figure<Area> area,
            Function<String, String> cell,
            BiFunction<String, Area, Q> formula) {
        String source = categories.table().source(rows.cases())
                + (rows.cases().size() == 1 ? ": " + cell.apply(rows.cases().get(0)) : "");
        List<Figure<Q>> each = rows.cases().stream()
                .map(row -> area.map(name, source, floor -> formula.apply(row, floor)))
                .toList();
        Figure<Q> figure = Figure.anyOf(each).given(rows.grounds());
        return rows.is(DWELLING)
                ? figure.assuming(
                        "A dwelling takes 0.15 cfm/ft² from Table 4-2; Table 4-1a refers to UBC §1205, which is not checked.")
                : figure;
    }

    private OneOf<String> rows(Design design, Space room) {
        if (design.value(room, categories.input()).isKnown()) {
            return categories.rows(design, room);
        }
        return Occupancy.building(design)
                .flatMap(building -> Occupancy.livingQuarters(design, building, room)
                        .flatMap(dwelt -> dwelt
                                ? OneOf.just(building == BuildingUse.HOTEL ? GUEST_ROOM : DWELLING)
                                : categories.rows(design, building, room)));
    }
}
