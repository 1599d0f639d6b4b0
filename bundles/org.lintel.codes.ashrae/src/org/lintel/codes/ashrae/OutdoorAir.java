package org.lintel.codes.ashrae;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Airflow;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Area;
import org.lintel.units.Factor;
import org.lintel.units.Headcount;
import org.lintel.units.Numbers;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;

/** The ventilation rate procedure of 62.1 for each room: people × Rp + area × Ra, over the distribution effectiveness. */
record OutdoorAir(RoomCategories categories) implements Chapter {
    private static final String UNOCCUPIED = "unoccupied";
    private static final String NOT_LISTED = "not-listed";
    private static final Input<Factor> EFFECTIVENESS = Input.of(
            "distribution-effectiveness",
            "Zone air distribution effectiveness Ez",
            Amount.between(0.5, 1.5, Factor.PLAIN),
            Scope.SPACE);
    private static final Input<Airflow> PER_PERSON = Input.of(
            "outdoor-air-per-person",
            "Rp of 62.1 Table 6-1, for a use that is not listed",
            Amount.between(0, 100, Airflow.LITRES_PER_SECOND),
            Scope.SPACE);
    private static final Input<AirflowDensity> PER_AREA = Input.of(
            "outdoor-air-per-area",
            "Ra of 62.1 Table 6-1, for a use that is not listed",
            Amount.between(0, 20, AirflowDensity.SI),
            Scope.SPACE);

    /** A room's requirement under one row of the table. */
    private record Demand(
            Figure<Headcount> people,
            Figure<Airflow> perPerson,
            Figure<AirflowDensity> perArea,
            Figure<Factor> effectiveness,
            Figure<Airflow> air) {}

    @Override
    public List<Input<?>> declared() {
        return List.of(
                categories.input(),
                EFFECTIVENESS,
                PER_PERSON,
                PER_AREA,
                NaturalRooms.THROUGH_ADJOINING,
                Rooms.ALL_ROOMS_MODELLED);
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.computed(
                        "ashrae.vent.outdoor-air",
                        "62.1 §6.2.1",
                        "Outdoor air",
                        BuildingSystem.VENTILATION,
                        this::check),
                Rule.attestation(
                                "ashrae.vent.natural",
                                "62.1 §6.4",
                                "Natural ventilation procedure",
                                BuildingSystem.VENTILATION)
                        .unless(check -> check.design().rooms().stream()
                                        .anyMatch(room -> NaturalRooms.serves(check.design(), room))
                                ? Optional.empty()
                                : Optional.of("No room that can be opened is entered as naturally ventilated.")));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        Design design = check.design();
        Worksheet.Section section = new Worksheet.Section(
                "Rooms", "Room", "Category", "Area", "Ra", "People", "Rp", "Ez", "Required", "Design", "Result");
        for (Space room : design.rooms()) {
            OneOf<String> rows = categories.rows(design, room);
            if (exemption(design, room, rows).isEmpty()) {
                List<Demand> demands = rows.cases().stream()
                        .map(row -> demand(design, room, row))
                        .toList();
                Criterion<Airflow> criterion = criterion(design, room, rows);
                section.row(
                        Cell.of(Rooms.name(room)),
                        demands.size() > 3 ? new Cell.Unknown() : Cell.of(String.join(" or ", rows.cases())),
                        Cell.of(Rooms.floorArea(design, room)),
                        Cell.of(span(demands, Demand::perArea)),
                        Cell.of(span(demands, Demand::people)),
                        Cell.of(span(demands, Demand::perPerson)),
                        Cell.of(demands.get(0).effectiveness()),
                        Cell.of(criterion.limit()),
                        Cell.of(criterion.actual()),
                        Cell.of(criterion.verdict()));
            }
        }
        return List.of(new Worksheet("VENT", "Outdoor air by room", BuildingSystem.VENTILATION, List.of(section)));
    }

    private void check(Inspection check) {
        Design design = check.design();
        for (Space room : design.rooms()) {
            OneOf<String> rows = categories.rows(design, room);
            Draft finding = check.finding(room);
            exemption(design, room, rows)
                    .ifPresentOrElse(
                            reason -> {
                                rows.grounds().forEach(finding::given);
                                finding.doesNotApply(reason);
                            },
                            () -> NaturalRooms.explain(design, room, finding.requires(criterion(design, room, rows))));
        }
        Value<Boolean> complete = Rooms.areComplete(design);
        if (!complete.isKnown() && !design.rooms().isEmpty()) {
            check.finding().given(complete).undetermined("A part of the building has windows but no IfcSpace.");
        }
    }

    private Optional<String> exemption(Design design, Space room, OneOf<String> rows) {
        boolean peopled = design.value(room, Inputs.OCCUPANTS).isEntered()
                && design.value(room, categories.input()).optional().isEmpty()
                && design.value(room, Inputs.OCCUPANTS).optional().orElseThrow().base() > 0;
        if (rows.is(UNOCCUPIED)) {
            return Optional.of("The table sets no outdoor air for such a room. Exhaust is not checked."
                    + (peopled ? " If people work here, enter its occupancy-category." : ""));
        }
        return NaturalRooms.serves(design, room)
                ? Optional.of("The room is naturally ventilated; see ashrae.vent.natural.")
                : Optional.empty();
    }

    private Criterion<Airflow> criterion(Design design, Space room, OneOf<String> rows) {
        // While the use is unknown it is the use that is asked for, and not the rates of one that is not listed.
        List<Demand> demands = rows.cases().stream()
                .filter(row -> rows.is(row) || !NOT_LISTED.equals(row))
                .map(row -> demand(design, room, row))
                .toList();
        Figure<Airflow> required = demands.size() == 1
                ? demands.get(0).air()
                : Figure.among(
                                "required outdoor air",
                                demands.stream()
                                        .flatMap(demand -> Stream.of(
                                                demand.air().least(),
                                                demand.air().most()))
                                        .toList(),
                                categories.table().source(rows.cases()))
                        .given(demands.get(0).air().assumed())
                        .given(Rooms.floorArea(design, room));
        return Figure.of("design outdoor air", design.value(room, Inputs.OUTDOOR_AIR), Airflow.DIMENSION)
                .atLeast(required.given(rows.grounds()));
    }

    private Demand demand(Design design, Space room, String row) {
        Figure<Area> area = Figure.of("floor area", Rooms.floorArea(design, room), Area.DIMENSION);
        Figure<Airflow> perPerson = Figure.of(
                "Rp",
                cell(row, "cfm/person", Airflow.CFM).orElseGet(() -> design.value(room, PER_PERSON)),
                Airflow.DIMENSION);
        Figure<AirflowDensity> perArea = Figure.of(
                "Ra",
                cell(row, "cfm/ft²", AirflowDensity.INCH_POUND).orElseGet(() -> design.value(room, PER_AREA)),
                AirflowDensity.DIMENSION);
        Figure<Headcount> people = people(design, room, row, area);
        Figure<Factor> effectiveness = Figure.of(
                "Ez",
                design.value(room, EFFECTIVENESS)
                        .or(() -> Value.assumed(
                                Factor.PLAIN.of(1), "The distribution effectiveness is 1, unless entered.")),
                Factor.DIMENSION);
        Figure<Airflow> air = perPerson
                .with(people, "air for the people", "people × Rp", (rate, count) -> rate.times(count.base()))
                .with(
                        perArea.with(area, "air for the area", "area × Ra", AirflowDensity::times),
                        "breathing zone air",
                        "sum",
                        Airflow::plus)
                .against(
                        effectiveness,
                        "required outdoor air",
                        "breathing zone air ÷ Ez",
                        (flow, share) -> flow.times(1 / share.base()));
        return new Demand(people, perPerson, perArea, effectiveness, air);
    }

    private Figure<Headcount> people(Design design, Space room, String row, Figure<Area> area) {
        Value<Headcount> stated = design.value(room, Inputs.OCCUPANTS);
        Optional<Headcount> density = cell(row, "people/1000 ft²", Headcount.PEOPLE)
                .flatMap(Value::optional)
                .filter(count -> count.base() > 0);
        // Exporters write 0 where nobody filled the number in.
        boolean filledIn = stated.isEntered()
                || stated.optional().filter(count -> count.base() > 0).isPresent();
        if (density.isEmpty() && !filledIn) {
            return Figure.of("people", Value.missing(Inputs.OCCUPANTS, room), Headcount.DIMENSION);
        } else if (filledIn) {
            return Figure.of("people", stated, Headcount.DIMENSION);
        }
        return area.map(
                        "people",
                        categories.table().source(List.of(row)) + ": "
                                + Numbers.format(density.get().base()) + " for 1,000 ft²",
                        floor -> density.get().times(floor.in(Area.SQUARE_FEET) / 1000))
                .assuming("A room holds the table's default occupancy, unless occupants is entered.");
    }

    private <Q extends Quantity<Q>> Optional<Value<Q>> cell(String row, String column, Unit<Q> unit) {
        Table table = categories.table();
        return NOT_LISTED.equals(row)
                ? Optional.empty()
                : Optional.of(Value.of(unit.of(table.number(row, column)), table.source(List.of(row))));
    }

    private static <Q extends Quantity<Q>> Figure<Q> span(List<Demand> demands, Function<Demand, Figure<Q>> part) {
        return Figure.anyOf(demands.stream().map(part).toList());
    }
}
