package org.lintel.codes.california.ventilation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.model.values.Ventilation;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** Each conditioned room that people stay in gets outdoor air, through openings or from a fan. */
record VentilationRules(OutdoorAir outdoorAir) {
    private static final UnitSystem UNITS = UnitSystem.INCH_POUND;
    private static final Ratio OPENABLE_SHARE = Ratio.PERCENT.of(5);
    private static final Figure<Length> REACH =
            Figure.exactly("distance allowed", Length.FEET.of(20), Source.code("§121(b)1"));
    private static final String UNOCCUPIED = "The room is not normally occupied, so it needs no ventilation.";
    private static final String NO_SHAPE = "The room has no shape in the model, so its openings are not known.";

    void occupants(Inspection check) {
        for (Space room : rooms(check)) {
            start(check, room).states(outdoorAir.occupants(check.design(), room));
        }
    }

    void requiredRate(Inspection check) {
        Design design = check.design();
        for (Space room : rooms(check)) {
            Draft finding = start(check, room)
                    .alternative(Choice.word(Ventilation.MECHANICAL), false)
                    .requires(mechanical(design, room));
            boolean unasked = design.value(room, Inputs.VENTILATION).isEntered()
                    && !design.value(room, Inputs.OUTDOOR_AIR).isKnown();
            excuse(design, room, unasked && ways(design, room).is(Ventilation.NATURAL), finding);
        }
        for (Space room : Rooms.of(design, Conditioning.SEMI_CONDITIONED, Conditioning.UNCONDITIONED)) {
            start(check, room).doesNotApply("The room is not conditioned, so the code asks no outdoor air for it.");
        }
    }

    void naturalArea(Inspection check) {
        Design design = check.design();
        for (Space room : rooms(check)) {
            boolean chosen = ways(design, room).is(Ventilation.NATURAL)
                    && occupied(design, room).is(true);
            Draft finding = start(check, room).alternative(Choice.word(Ventilation.NATURAL), chosen);
            if (hasShape(room)) {
                RoomOpenings openings = new RoomOpenings(design, room);
                finding.requires(openableArea(design, room, openings));
                openings.whySealed().ifPresent(finding::remarking);
            } else {
                finding.given(Value.missing(Inputs.VENTILATION, room)).undetermined(NO_SHAPE);
            }
            excuse(design, room, ways(design, room).is(Ventilation.MECHANICAL), finding);
        }
    }

    void provided(Inspection check) {
        Design design = check.design();
        for (Space room : rooms(check)) {
            OneOf<Boolean> occupied = occupied(design, room);
            Draft finding = start(check, room);
            if (occupied.is(false)) {
                occupied.grounds().forEach(finding::given);
                finding.doesNotApply(UNOCCUPIED);
            } else {
                weigh(design, room, finding);
                if (finding.verdict() == Verdict.FAIL) {
                    occupied.grounds().forEach(finding::given);
                }
                if (finding.verdict() == Verdict.FAIL && !occupied.is(true)) {
                    finding.inDoubt("It needs no ventilation if it is a closet or a store, and its use is not known.");
                }
            }
        }
        for (Space space : Rooms.roofless(design)) {
            check.finding(space)
                    .given(Value.missing(Inputs.CONDITIONING, space))
                    .undetermined("No roof was found over this space. If it is a room, it needs ventilation.");
        }
        Value<Boolean> complete = Rooms.areComplete(design);
        if (!complete.isKnown() && !design.rooms().isEmpty()) {
            check.finding()
                    .given(complete)
                    .undetermined(
                            "A part of the building has windows but no IfcSpace, so its ventilation is not checked.");
        }
    }

    /** One way of ventilating a room: all of its criteria must hold. With none, nothing is known of it. */
    private record Way(String name, List<Criterion<?>> criteria) {
        Verdict verdict() {
            return criteria.isEmpty()
                    ? Verdict.UNDETERMINED
                    : Verdicts.all(criteria.stream().map(Criterion::verdict).toList());
        }

        /** The criteria that led to its verdict. */
        List<Criterion<?>> deciding() {
            return criteria.stream()
                    .filter(criterion -> criterion.verdict() == verdict())
                    .toList();
        }

        String account() {
            String lead =
                    switch (verdict()) {
                        case PASS -> " ventilation complies. ";
                        case FAIL -> " ventilation falls short. ";
                        case UNDETERMINED, NOT_APPLICABLE -> " ventilation is not shown. ";
                    };
            // Until the windows are known to open, their distance is of no interest.
            int most = verdict() == Verdict.UNDETERMINED ? 1 : criteria.size();
            return name
                    + lead
                    + (criteria.isEmpty()
                            ? NO_SHAPE
                            : deciding().stream()
                                    .limit(most)
                                    .map(criterion -> criterion.sentence(UNITS))
                                    .collect(Collectors.joining(" ")));
        }

        String remedy() {
            return deciding().stream().map(criterion -> criterion.target(UNITS)).collect(Collectors.joining(" and "));
        }
    }

    private void weigh(Design design, Space room, Draft finding) {
        OneOf<Ventilation> permitted = ways(design, room);
        List<Way> ways = permitted.cases().stream()
                .map(way -> way == Ventilation.NATURAL
                        ? natural(design, room)
                        : new Way("Mechanical", List.of(mechanical(design, room))))
                .toList();
        Verdict verdict = Verdicts.any(ways.stream().map(Way::verdict).toList());
        List<Way> told = verdict == Verdict.PASS
                ? ways.stream().filter(way -> way.verdict() == verdict).limit(1).toList()
                : ways;
        for (Way way : told) {
            // What a way that has failed still lacks would settle nothing.
            if (way.verdict() == verdict) {
                way.criteria().forEach(finding::given);
                way.deciding().stream().findFirst().ifPresent(finding::showing);
            }
            if (way.criteria().isEmpty()) {
                finding.given(Value.missing(Inputs.VENTILATION, room));
            }
        }
        if (ways.size() == 1) {
            finding.given(Inputs.VENTILATION, design.value(room, Inputs.VENTILATION));
        }
        String account = told.stream().map(Way::account).collect(Collectors.joining(" "));
        switch (verdict) {
            case PASS -> finding.passes(account);
            case FAIL ->
                finding.fails(
                        account,
                        "It would pass with " + ways.stream().map(Way::remedy).collect(Collectors.joining(", or with "))
                                + ".");
            case UNDETERMINED, NOT_APPLICABLE -> finding.undetermined(account);
        }
    }

    private static Way natural(Design design, Space room) {
        if (!hasShape(room)) {
            return new Way("Natural", List.of());
        }
        RoomOpenings openings = new RoomOpenings(design, room);
        Criterion<Area> area = openableArea(design, room, openings);
        if (openings.whySealed().isPresent()) {
            return new Way("Natural", List.of(area));
        }
        return new Way("Natural", List.of(area, openings.farthestPoint().atMost(REACH)));
    }

    private static Criterion<Area> openableArea(Design design, Space room, RoomOpenings openings) {
        Figure<Area> needed = OutdoorAir.floorArea(design, room)
                .map("required openable area", "5 % of the floor area", floor -> floor.times(OPENABLE_SHARE));
        return openings.openableArea().atLeast(needed);
    }

    private Criterion<Airflow> mechanical(Design design, Space room) {
        return Figure.of("design outdoor air", design.value(room, Inputs.OUTDOOR_AIR), Airflow.DIMENSION)
                .atLeast(outdoorAir.required(design, room));
    }

    /** The test of one way does not apply to a room that needs no air, or that gets it the other way. */
    private static void excuse(Design design, Space room, boolean otherWay, Draft finding) {
        OneOf<Boolean> occupied = occupied(design, room);
        OneOf<Ventilation> ways = ways(design, room);
        if (occupied.is(false)) {
            occupied.grounds().forEach(finding::given);
            finding.doesNotApply(UNOCCUPIED);
        } else if (otherWay) {
            finding.given(Inputs.VENTILATION, design.value(room, Inputs.VENTILATION))
                    .doesNotApply("The room has " + Choice.word(ways.cases().get(0)) + " ventilation.");
        }
    }

    /** Outdoor air that the reviewer enters outweighs a model's word that the room is ventilated naturally. */
    private static OneOf<Ventilation> ways(Design design, Space room) {
        Value<Ventilation> stated = design.value(room, Inputs.VENTILATION);
        boolean overruled = stated.optional().equals(Optional.of(Ventilation.NATURAL))
                && !stated.isEntered()
                && design.value(room, Inputs.OUTDOOR_AIR).isEntered();
        return overruled ? OneOf.of(List.of(Ventilation.values())) : OneOf.from(stated, List.of(Ventilation.values()));
    }

    private static OneOf<Boolean> occupied(Design design, Space room) {
        Value<Boolean> entered = design.value(room, Title24Inputs.NORMALLY_OCCUPIED);
        if (entered.isKnown()) {
            return OneOf.from(entered, List.of());
        }
        boolean peopled = design.value(room, Inputs.OCCUPANTS)
                .optional()
                .filter(people -> people.base() >= 1)
                .isPresent();
        return peopled
                ? OneOf.just(true)
                : Occupancy.room(design, room)
                        .flatMap(use -> use == SpaceUse.STORAGE || use == SpaceUse.SHAFT
                                ? OneOf.just(false)
                                        .assuming(
                                                "A store or a shaft is entered only briefly, unless normally-occupied is entered.")
                                : OneOf.just(true));
    }

    private static boolean hasShape(Space room) {
        return room.getFootprint() != null && room.getFootprint().getArea() > 0;
    }

    private static List<Space> rooms(Inspection check) {
        return Rooms.of(check.design(), Conditioning.CONDITIONED);
    }

    private static Draft start(Inspection check, Space room) {
        return check.finding(room).given(check.design().conditioning(room));
    }
}
