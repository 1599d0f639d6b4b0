package org.lintel.codes.california.ventilation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.lintel.codes.california.Occupancy;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Verdict;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Airflow;
import org.lintel.units.Length;
import org.lintel.units.Speed;
import org.lintel.units.TimeSpan;
import org.lintel.units.Volume;

/** What §121 asks of a system that brings outdoor air to its rooms. */
final class AirSystemRules {
    private static final TimeSpan HOUR = TimeSpan.HOURS.of(1);
    private static final Figure<TimeSpan> LONGEST_OFF =
            Figure.exactly("time off allowed", TimeSpan.MINUTES.of(5), Source.code("§121(c)1"));
    private static final int PURGE_AIR_CHANGES = 3;
    private static final Value<TimeSpan> UNCYCLED =
            Value.assumed(TimeSpan.ZERO, "A system ventilates throughout occupied hours unless off-time is entered.");

    private AirSystemRules() {}

    static void outdoorAir(Inspection check) {
        for (AirSystem system : AirSupply.of(check).systems()) {
            conclude(check, system, system.hasEnoughOutdoorAir());
        }
    }

    static void spaceSupply(Inspection check) {
        forServedRooms(check, AirSystem::suppliesEnough);
    }

    static void vavMinimum(Inspection check) {
        Design design = check.design();
        forServedRooms(check, (system, room) -> boxMinimum(design, room).where(system.hasVavZones()));
        Predicate<RoomAir> hasBox =
                room -> design.value(room.space(), HvacAir.ROOM_MINIMUM_AIR).isKnown();
        UnnamedSystems.rooms(AirSupply.of(check)).stream()
                .filter(hasBox)
                .forEach(room -> boxMinimum(design, room)
                        .where(room.reliesOnFan())
                        .conclude(VentilationRules.start(check, room), check.units()));
        UnnamedSystems.check(
                check, "vav-minimum", hasBox.negate(), "no VAV box turns down below its room's required rate");
    }

    static void continuity(Inspection check) {
        if (AirSupply.of(check).systems().isEmpty()
                && !UnnamedSystems.rooms(AirSupply.of(check)).isEmpty()) {
            check.finding().given(UNCYCLED).doesNotApply("The exception for cycling a fan off is not claimed.");
        }
        for (AirSystem system : AirSupply.of(check).systems()) {
            Value<TimeSpan> entered = check.design().value(system.item(), VentilationInputs.OFF_TIME);
            if (entered.optional().filter(time -> time.base() > 0).isEmpty()) {
                check.finding(system.item())
                        .given(entered.or(() -> UNCYCLED))
                        .doesNotApply("It is not cycled off while its rooms are occupied.");
                continue;
            }
            Figure<TimeSpan> off = Figure.of("time off in an hour", entered, TimeSpan.DIMENSION);
            Figure<Airflow> mean = system.outdoorAir()
                    .against(
                            off,
                            "mean outdoor air over the hour",
                            "× the share of the hour that it runs",
                            (air, time) -> air.times(HOUR.minus(time).over(HOUR)));
            conclude(
                    check,
                    system,
                    Proviso.all(Proviso.of(off.atMost(LONGEST_OFF)), Proviso.of(mean.atLeast(system.required()))));
        }
    }

    static void purge(Inspection check) {
        Design design = check.design();
        AirSupply supply = AirSupply.of(check);
        for (AirSystem system : supply.systems()) {
            Value<VentilationInputs.Operation> operation = design.value(system.item(), VentilationInputs.OPERATION);
            Proviso scheduled = operation.isKnown()
                    ? Proviso.is(
                            design,
                            system.item(),
                            VentilationInputs.OPERATION,
                            List.of(VentilationInputs.Operation.SCHEDULED))
                    : Proviso.stated(Verdict.PASS, "")
                            .given(Value.assumed(true, "A system runs to a schedule unless its operation is entered."));
            conclude(
                    check,
                    system,
                    purged(design, system)
                            .where(Proviso.all(
                                    scheduled, system.servesGuestRooms().negated())));
        }
        UnnamedSystems.check(
                check,
                "purge",
                room -> !isGuestRoom(design, room),
                "the hour before occupancy brings the required rate or three air changes");
    }

    static void zonalUnits(Inspection check) {
        Design design = check.design();
        Source clause = Source.code("§121(d)");
        for (Item unit : design.items().of(HvacPlant.EQUIPMENT)) {
            Value<Length> entered = design.value(unit, VentilationInputs.DISCHARGE_DISTANCE);
            if (design.value(unit, VentilationInputs.PLENUM_UNIT).optional().orElse(entered.isKnown())) {
                Figure<Length> distance = Figure.of("distance to the discharge", entered, Length.DIMENSION);
                Proviso near =
                        Proviso.of(distance.atMost(Figure.exactly("distance allowed", Length.FEET.of(5), clause)));
                Proviso thrown = Proviso.all(
                        Proviso.of(distance.atMost(
                                Figure.exactly("distance allowed to an aimed discharge", Length.FEET.of(15), clause))),
                        Proviso.yes(design, unit, VentilationInputs.DISCHARGE_AIMED),
                        Proviso.of(Figure.of(
                                        "discharge speed",
                                        design.value(unit, VentilationInputs.DISCHARGE_SPEED),
                                        Speed.DIMENSION)
                                .atLeast(Figure.exactly("least speed", Speed.FEET_PER_MINUTE.of(500), clause))));
                (entered.isKnown() ? Proviso.any(near, thrown) : near).conclude(check.finding(unit), check.units());
            }
        }
    }

    private static Proviso boxMinimum(Design design, RoomAir room) {
        Figure<Airflow> minimum = Figure.of(
                "minimum supply air", design.value(room.space(), HvacAir.ROOM_MINIMUM_AIR), Airflow.DIMENSION);
        return Proviso.of(room.withTransfer(minimum)
                .atLeast(room.hasDemandControl() ? DemandControl.leastRate(room) : room.required()));
    }

    /** The lesser of an hour at the required rate and three air changes, in the hour before occupancy. */
    private static Proviso purged(Design design, AirSystem system) {
        Figure<Volume> volume = system.overRooms(
                "volume of its rooms",
                room -> Figure.of(
                        "volume of " + Rooms.name(room.space()),
                        design.value(room.space(), Inputs.VOLUME),
                        Volume.DIMENSION),
                Volume.DIMENSION);
        Figure<Volume> needed = system.required()
                .with(
                        volume,
                        "purge required",
                        "the lesser of an hour at the required rate and three air changes",
                        (air, rooms) -> moved(air, HOUR).min(rooms.times(PURGE_AIR_CHANGES)));
        Value<Airflow> entered = design.value(system.item(), VentilationInputs.PURGE_AIR);
        Figure<Airflow> air = entered.isKnown()
                ? Figure.of("outdoor air during the purge", entered, Airflow.DIMENSION)
                : system.outdoorAir().assuming("A purge runs at the design outdoor air unless purge-air is entered.");
        Figure<TimeSpan> time =
                Figure.of("purge time", design.value(system.item(), VentilationInputs.PURGE_TIME), TimeSpan.DIMENSION);
        return Proviso.of(air.with(
                        time,
                        "outdoor air in the hour before occupancy",
                        "rate × time",
                        (rate, span) -> moved(rate, span.min(HOUR)))
                .atLeast(needed));
    }

    private static Volume moved(Airflow air, TimeSpan time) {
        return Volume.CUBIC_FEET.of(air.in(Airflow.CFM) * time.in(TimeSpan.MINUTES));
    }

    private static boolean isGuestRoom(Design design, RoomAir room) {
        return Occupancy.building(design).is(BuildingUse.HOTEL)
                && Occupancy.livingQuarters(design, room.space()).is(true);
    }

    private static void conclude(Inspection check, AirSystem system, Proviso test) {
        Proviso reliedOn = system.reliedOn();
        // While some rooms may do without the fan, the sums are ranges and speak for themselves.
        Proviso applying = reliedOn.mayHold() && !system.rooms().isEmpty() && test.mayHold()
                ? test
                : test.where(
                        system.rooms().isEmpty() || reliedOn.mayHold()
                                ? reliedOn
                                : reliedOn.saying("None of its rooms relies on it for outdoor air."));
        applying.conclude(check.finding(system.item()).listing(system.spaces()).total(), check.units());
    }

    private static void forServedRooms(Inspection check, BiFunction<AirSystem, RoomAir, Proviso> test) {
        AirSupply supply = AirSupply.of(check);
        for (RoomAir room : supply.rooms()) {
            supply.systemOf(room)
                    .ifPresent(system -> test.apply(system, room)
                            .where(room.reliesOnFan())
                            .conclude(VentilationRules.start(check, room), check.units()));
        }
    }
}
