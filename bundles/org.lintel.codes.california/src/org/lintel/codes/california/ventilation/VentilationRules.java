package org.lintel.codes.california.ventilation;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.model.values.Ventilation;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;

/** Each conditioned room that people stay in gets outdoor air, through openings or from a fan. */
final class VentilationRules {
    private static final String NATURAL = Choice.word(Ventilation.NATURAL);

    private VentilationRules() {}

    static void provided(Inspection check) {
        Design design = check.design();
        AirSupply supply = AirSupply.of(check);
        for (RoomAir room : supply.rooms()) {
            Draft finding = start(check, room);
            if (!room.occupied().mayHold()) {
                room.occupied().excusing().conclude(finding, check.units());
                continue;
            }
            if (room.ways().cases().size() == 1) {
                finding.given(Inputs.VENTILATION, design.value(room.space(), Inputs.VENTILATION));
            }
            Proviso either = eitherWay(supply, room);
            (either.mayHold() || room.occupied().holds()
                            ? either
                            : either.where(room.occupied())
                                    .worded(units -> either.account(units) + " "
                                            + room.occupied().account(units)))
                    .conclude(finding, check.units());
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

    static void naturalArea(Inspection check) {
        for (RoomAir room : AirSupply.of(check).rooms()) {
            Draft finding = natural(check, room, () -> Proviso.of(room.openableArea()));
            if (room.hasShape() && finding.verdict() != Verdict.NOT_APPLICABLE) {
                room.openings().whySealed().ifPresent(finding::remarking);
            }
        }
    }

    static void naturalDistance(Inspection check) {
        for (RoomAir room : AirSupply.of(check).rooms()) {
            natural(
                    check,
                    room,
                    () -> room.openings()
                            .whySealed()
                            .map(why -> Proviso.stated(Verdict.FAIL, why)
                                    .remediedBy("an operable opening within 20 ft of every point"))
                            .orElseGet(() -> Proviso.of(room.distance())));
        }
    }

    static void occupants(Inspection check) {
        AirSupply.of(check)
                .rooms()
                .forEach(room -> start(check, room).states(room.rate().people()));
    }

    static void requiredRate(Inspection check) {
        Design design = check.design();
        AirSupply supply = AirSupply.of(check);
        for (RoomAir room : supply.rooms()) {
            Draft finding = start(check, room)
                    .alternative(Choice.word(Ventilation.MECHANICAL), false)
                    .requires(room.ownOutdoorAir());
            boolean own = design.value(room.space(), Inputs.OUTDOOR_AIR).isKnown();
            boolean unasked = !own
                    && design.value(room.space(), Inputs.VENTILATION).isEntered()
                    && room.ways().is(Ventilation.NATURAL);
            supply.systemOf(room)
                    .filter(system -> !own)
                    .ifPresent(system -> finding.given(system.outdoorAirTo(room))
                            .doesNotApply("The room's rate is part of the sum that air system '"
                                    + system.item().getName() + "' must take in."));
            if (!own
                    && !room.ways().is(Ventilation.MECHANICAL)
                    && room.natural().holds()) {
                finding.doesNotApply("The room is ventilated by its openings.");
            }
            excuse(check, room, unasked, finding);
        }
        for (Space room : Rooms.of(design, Conditioning.SEMI_CONDITIONED, Conditioning.UNCONDITIONED)) {
            check.finding(room)
                    .given(design.conditioning(room))
                    .doesNotApply("The room is not conditioned, so the code asks no outdoor air for it.");
        }
    }

    static Draft start(Inspection check, RoomAir room) {
        return check.finding(room.space()).given(check.design().conditioning(room.space()));
    }

    /** A test of the natural way counts by itself only where the room has no other. */
    private static Draft natural(Inspection check, RoomAir room, Supplier<Proviso> test) {
        Draft finding = start(check, room)
                .alternative(
                        NATURAL,
                        room.ways().is(Ventilation.NATURAL) && room.occupied().holds());
        (room.hasShape() ? test.get() : room.noShape()).conclude(finding, check.units());
        excuse(check, room, room.ways().is(Ventilation.MECHANICAL), finding);
        return finding;
    }

    private static Proviso eitherWay(AirSupply supply, RoomAir room) {
        List<Proviso> ways = room.ways().cases().stream()
                .map(way -> way == Ventilation.NATURAL
                        ? named("Natural", room.natural())
                        : named("Mechanical", supply.mechanical(room)))
                .toList();
        Proviso any = Proviso.any(ways);
        // A way that has failed is told too, though what it lacks would settle nothing.
        return any.holds()
                ? any
                : any.worded(
                        units -> ways.stream().map(way -> way.account(units)).collect(Collectors.joining(" ")));
    }

    private static Proviso named(String name, Proviso way) {
        String lead = way.holds()
                ? " ventilation complies. "
                : way.mayHold() ? " ventilation is not shown. " : " ventilation falls short. ";
        return way.worded(units -> name + lead + way.account(units));
    }

    /** The test of one way does not apply to a room that needs no air, or that gets it the other way. */
    private static void excuse(Inspection check, RoomAir room, boolean otherWay, Draft finding) {
        if (!room.occupied().mayHold()) {
            room.occupied().excusing().conclude(finding, check.units());
        } else if (otherWay) {
            finding.given(Inputs.VENTILATION, check.design().value(room.space(), Inputs.VENTILATION))
                    .doesNotApply(
                            "The room has " + Choice.word(room.ways().cases().get(0)) + " ventilation.");
        }
    }
}
