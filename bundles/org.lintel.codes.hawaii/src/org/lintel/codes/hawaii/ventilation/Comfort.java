package org.lintel.codes.hawaii.ventilation;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.BuildingClass;
import org.lintel.codes.hawaii.Claims;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Figures;
import org.lintel.codes.hawaii.Uses;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.Count;

/** Comfort ventilation. A room complies by its openings and doors, by outlets for ceiling fans, or by an approved scheme. */
final class Comfort {
    private static final Area AREA_PER_FAN = Area.SQUARE_FEET.of(400);

    private static final Input<Count> FAN_OUTLETS = Input.of(
            "ceiling-fan-outlets",
            "Ceiling fan outlets with wall controls",
            Amount.between(0, 10_000, Count.EACH),
            Scope.SPACE);
    private static final Input<Boolean> INNOVATIVE = Input.of(
            "innovative-ventilation", "Ventilated by another approved natural scheme", Choice.YES_OR_NO, Scope.SPACE);

    static final List<Input<?>> DECLARED = List.of(FAN_OUTLETS, INNOVATIVE, CrossVentilation.WING_WALL_SIDE);

    enum Route {
        OPENINGS,
        CEILING_FANS,
        INNOVATIVE
    }

    /** @param subject whether the requirement applies to it */
    record Room(
            Space space,
            OneOf<Boolean> subject,
            CrossVentilation openings,
            Optional<Criterion<Count>> fans,
            Route route) {}

    private final Design design;
    private final Coverage coverage;
    private final List<Room> rooms = new ArrayList<>();

    private Comfort(Design design, Coverage coverage) {
        this.design = design;
        this.coverage = coverage;
        Map<Space, List<Surface>> outside = Stream.concat(
                        design.surfaces().stream(), design.unconditionedShell().stream())
                .filter(surface -> surface.getRoom() != null
                        && surface.getFacing() == Facing.OUTDOORS
                        && !surface.getBoundary().isStrip())
                .filter(surface -> List.of(SurfaceKind.WALL, SurfaceKind.WINDOW, SurfaceKind.DOOR)
                        .contains(surface.getKind()))
                .collect(Collectors.groupingBy(Surface::getRoom));
        for (Space space : coverage.rooms()) {
            OneOf<Boolean> subject = isSubject(space);
            if (!subject.is(false)) {
                CrossVentilation openings = new CrossVentilation(design, space, outside.getOrDefault(space, List.of()));
                Optional<Criterion<Count>> fans = fans(space);
                rooms.add(new Room(space, subject, openings, fans, route(space, openings, fans)));
            }
        }
    }

    static Comfort of(Inspection check) {
        return check.shared(Comfort.class, design -> new Comfort(design, Coverage.of(check)));
    }

    static Optional<String> notRequired(Inspection check) {
        if (Work.of(check.design()) == Work.ALTERATION) {
            return Optional.of("An alteration adds no floor area, so comfort ventilation is not required.");
        }
        return of(check).rooms.isEmpty() && !of(check).mayLackRooms()
                ? Optional.of(
                        "No room needs it: it is for habitable rooms of dwellings, and for other habitable or working rooms without cooling. "
                                + "A room is cooled unless its conditioning is entered.")
                : Optional.empty();
    }

    static Function<Inspection, Optional<String>> noRoomBy(Route route, String reason) {
        return check -> of(check).rooms.stream().anyMatch(room -> room.route() == route)
                ? Optional.empty()
                : Optional.of(reason);
    }

    List<Room> rooms() {
        return rooms;
    }

    void cross(Inspection check) {
        eachRoom(check, openings -> Optional.of(openings.wallsThatOpen()));
    }

    void area(Inspection check) {
        eachRoom(check, openings -> Optional.of(openings.freeArea()));
        if (mayLackRooms()) {
            check.finding()
                    .given(Rooms.areComplete(design))
                    .undetermined("A part of the building has windows but no IfcSpace, and may hold rooms.");
        }
    }

    void balance(Inspection check) {
        eachRoom(check, CrossVentilation::balance);
    }

    void fans(Inspection check) {
        List<Room> wired =
                rooms.stream().filter(room -> room.fans().isPresent()).toList();
        if (wired.isEmpty()) {
            check.finding().doesNotApply("No room has ceiling-fan-outlets entered.");
        }
        wired.forEach(room ->
                qualify(check.finding(room.space()).requires(room.fans().orElseThrow()), room, Route.CEILING_FANS));
    }

    private void eachRoom(Inspection check, Function<CrossVentilation, Optional<? extends Criterion<?>>> test) {
        for (Room room : rooms) {
            Draft finding = check.finding(room.space());
            Optional<? extends Criterion<?>> criterion = test.apply(room.openings());
            if (criterion.isEmpty()) {
                finding.doesNotApply("Nothing opens.");
                continue;
            }
            finding.given(room.openings().total()).requires(criterion.get());
            if (finding.verdict() == FAIL && room.route() == Route.OPENINGS) {
                boolean commercial = coverage.buildingClass().is(BuildingClass.NONRESIDENTIAL);
                finding.remedy("It would pass with " + criterion.get().target(INCH_POUND)
                        + ", or with a ceiling fan outlet for each 400 ft²"
                        + (commercial ? ", or if it were sealed against air leakage." : "."));
                if (room.fans().isEmpty()) {
                    finding.given(Value.assumed(true, "A room has no ceiling-fan-outlets unless they are entered."));
                }
            }
            qualify(finding, room, Route.OPENINGS);
        }
    }

    /** Only the findings of the route that a room takes count towards the verdict. */
    private static void qualify(Draft finding, Room room, Route route) {
        room.subject().grounds().forEach(finding::given);
        finding.alternative(Choice.word(route), room.route() == route);
        String instead = "The room relies on "
                + switch (room.route()) {
                    case OPENINGS -> "its openings";
                    case CEILING_FANS -> "ceiling fans";
                    case INNOVATIVE -> "an approved scheme";
                }
                + " instead.";
        if (finding.verdict() == FAIL && !room.subject().is(true)) {
            finding.inDoubt("It is not known whether this room needs comfort ventilation.");
        }
        if (room.route() != route && finding.verdict() == UNDETERMINED) {
            finding.doesNotApply(instead);
        } else if (room.route() != route && finding.verdict() == FAIL) {
            finding.remarking(instead);
        }
    }

    private boolean mayLackRooms() {
        boolean wouldBeSubject = !coverage.hasCooling()
                || coverage.buildingClass().cases().stream().anyMatch(BuildingClass::isResidential);
        return wouldBeSubject
                && (design.rooms().isEmpty() || !Rooms.areComplete(design).isKnown());
    }

    private OneOf<Boolean> isSubject(Space room) {
        if (Uses.is(design, room, SpaceUse.KITCHEN) || coverage.isSealedWithoutCooling(room)) {
            return OneOf.just(false);
        }
        return coverage.buildingClass()
                .flatMap(kind -> kind.isResidential() ? OneOf.just(true) : isUncooled(room))
                .flatMap(required -> required ? Uses.isHabitable(design, room) : OneOf.just(false));
    }

    /** A naturally ventilated room escapes the outdoor air rule, so cooling that is only assumed must not excuse it here too. */
    private OneOf<Boolean> isUncooled(Space room) {
        Value<Conditioning> stated = design.value(room, Inputs.CONDITIONING);
        return coverage.isAirConditioned(room) && !stated.isKnown() && OutdoorAirLimit.isNatural(design, room)
                ? OneOf.of(List.of(true, false), stated)
                : OneOf.just(!coverage.isAirConditioned(room));
    }

    private Optional<Criterion<Count>> fans(Space room) {
        return design.value(room, FAN_OUTLETS)
                .known()
                .map(outlets -> Figure.of("number of ceiling fan outlets", outlets, Count.DIMENSION)
                        .assuming("The ceiling fan outlets are evenly spread, and wired for wall controls.")
                        .atLeast(Figure.of("floor area", Rooms.floorArea(design, room), Area.DIMENSION)
                                .map(
                                        "required outlets",
                                        "1 for each 400 ft²",
                                        floor -> Figures.roundedUp(floor.over(AREA_PER_FAN)))));
    }

    private Route route(Space room, CrossVentilation openings, Optional<Criterion<Count>> fans) {
        Verdict byFans = fans.map(Criterion::verdict).orElse(FAIL);
        if (byFans == PASS || byFans == UNDETERMINED && openings.verdict() == FAIL) {
            return Route.CEILING_FANS;
        }
        return openings.verdict() != PASS && Claims.isMade(design, room, INNOVATIVE)
                ? Route.INNOVATIVE
                : Route.OPENINGS;
    }
}
