package org.lintel.codes.california.ventilation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lintel.codes.california.Occupancy;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Dimension;
import org.lintel.units.Quantity;

/** An air system that the reviewer defined, with the conditioned rooms that name it. */
public final class AirSystem {
    private final Design design;
    private final Item item;
    private final List<RoomAir> rooms;
    private final List<Need> unassigned;
    private final List<Need> waiting;
    private final Figure<Airflow> required;
    private final Figure<Airflow> outdoorAir;
    private final Figure<Airflow> supplyAir;
    private final Proviso enoughInBrief;

    /**
     * @param unassigned asks for the system of each room that names none
     * @param waiting those of them that are for rooms which may need a fan, and so may draw on this system
     */
    AirSystem(Design design, Item item, List<RoomAir> rooms, List<Need> unassigned, List<Need> waiting) {
        this.waiting = waiting;
        this.design = design;
        this.item = item;
        this.rooms = rooms;
        this.unassigned = unassigned;
        required = overRooms("outdoor air required by its rooms", RoomAir::demand, Airflow.DIMENSION);
        outdoorAir = orSumOfRooms("the system's outdoor air", HvacAir.OUTDOOR_AIR, Inputs.OUTDOOR_AIR);
        supplyAir = orSumOfRooms("supply air", HvacAir.SUPPLY_AIR, HvacAir.ROOM_SUPPLY_AIR);
        enoughInBrief = Proviso.of(brief(outdoorAir).atLeast(brief(required)));
    }

    public Item item() {
        return item;
    }

    public List<RoomAir> rooms() {
        return rooms;
    }

    public List<Space> spaces() {
        return rooms.stream().map(RoomAir::space).toList();
    }

    public Figure<Airflow> required() {
        return required;
    }

    public Figure<Airflow> outdoorAir() {
        return outdoorAir;
    }

    public Figure<Airflow> supplyAir() {
        return supplyAir;
    }

    public Figure<Area> floorArea() {
        return overRooms(
                "area served",
                room -> Figure.of(
                        "floor area of " + Rooms.name(room.space()),
                        Rooms.floorArea(design, room.space()),
                        Area.DIMENSION),
                Area.DIMENSION);
    }

    /** That its rooms are known: open while no room names it and some name no system at all. */
    public Proviso servesRooms() {
        return !rooms.isEmpty()
                ? Proviso.stated(Verdict.PASS, "")
                : Proviso.stated(
                                unassigned.isEmpty() ? Verdict.FAIL : Verdict.UNDETERMINED,
                                "No conditioned room names it as its air-system.")
                        .given(new Value.Unknown<>(unassigned));
    }

    /** That the air to its zones varies. */
    public Proviso hasVavZones() {
        return Proviso.is(
                design, item, HvacAir.AIR_VOLUME, List.of(HvacAir.AirVolume.VARIABLE, HvacAir.AirVolume.BYPASS));
    }

    /** That it serves guest rooms or dwellings and nothing else. */
    public Proviso servesLivingQuarters() {
        return rooms.isEmpty()
                ? Proviso.stated(Verdict.FAIL, "")
                : Proviso.all(rooms.stream()
                        .map(room -> Proviso.of(
                                Occupancy.livingQuarters(design, room.space()),
                                "It serves only guest rooms or dwellings.",
                                "",
                                "It may serve only guest rooms or dwellings."))
                        .toList());
    }

    public Proviso servesGuestRooms() {
        return Proviso.all(
                servesLivingQuarters(),
                Proviso.of(
                        Occupancy.building(design).map(use -> use == BuildingUse.HOTEL),
                        "The building is a hotel or a motel.",
                        "",
                        "The building's use is not known."));
    }

    /** What a room is supplied with: no less than its own outdoor air, and all of the system's if it is the only room. */
    public Figure<Airflow> supplyTo(RoomAir room) {
        Value<Airflow> own = design.value(room.space(), HvacAir.ROOM_SUPPLY_AIR);
        Value<Airflow> whole = design.value(item, HvacAir.SUPPLY_AIR);
        boolean alone = rooms.size() == 1 && waiting.isEmpty();
        Airflow least = alone
                ? outdoorAir.least()
                : design.value(room.space(), Inputs.OUTDOOR_AIR).optional().orElse(Airflow.ZERO);
        return Figure.within(
                "supply air",
                !own.isKnown() && alone && whole.isKnown() ? whole : own,
                least,
                Airflow.CFM.of(Double.POSITIVE_INFINITY));
    }

    /** The outdoor air that reaches a room: its own, or else the system's in proportion to supply air. */
    Figure<Airflow> outdoorAirTo(RoomAir room) {
        return design.value(room.space(), Inputs.OUTDOOR_AIR).isKnown()
                ? room.ownOutdoorAir().actual()
                : supplyTo(room)
                        .against(brief(supplyAir), "share of the supply", "", Airflow::over)
                        .with(
                                brief(outdoorAir),
                                "share of outdoor air",
                                "in proportion to supply air",
                                (share, air) -> air.times(Math.min(1, share.base())));
    }

    Proviso reliedOn() {
        return rooms.isEmpty()
                ? servesRooms()
                : Proviso.any(rooms.stream().map(RoomAir::reliesOnFan).toList());
    }

    Proviso hasEnoughOutdoorAir() {
        return Proviso.of(outdoorAir.atLeast(required));
    }

    /** For the finding on a room, which need not list all the others. */
    Proviso hasEnoughInBrief() {
        return enoughInBrief;
    }

    /** Recirculated and transfer air count in full. */
    Proviso suppliesEnough(RoomAir room) {
        return Proviso.of(room.withTransfer(supplyTo(room)).atLeast(room.required()));
    }

    <Q extends Quantity<Q>> Figure<Q> overRooms(
            String name, Function<RoomAir, Figure<Q>> term, Dimension<Q> dimension) {
        if (servesRooms().verdict() == Verdict.UNDETERMINED) {
            return Figure.of(name, new Value.Unknown<>(unassigned), dimension);
        }
        List<Figure<Q>> terms = new ArrayList<>(rooms.stream().map(term).toList());
        if (!waiting.isEmpty()) {
            terms.add(Figure.of("that of rooms which name no air system", new Value.Unknown<>(waiting), dimension));
        }
        Figure<Q> sum = Figure.sum(name, terms, dimension);
        return unassigned.size() == waiting.size()
                ? sum
                : sum.assuming("A room that needs no fan is served only by an air-system that it names.");
    }

    private Figure<Airflow> brief(Figure<Airflow> figure) {
        return figure.inBrief("air system " + item.getName());
    }

    private Figure<Airflow> orSumOfRooms(String name, Input<Airflow> ofSystem, Input<Airflow> ofRoom) {
        Value<Airflow> entered = design.value(item, ofSystem);
        Figure<Airflow> sum = overRooms(
                name,
                room -> Figure.of(
                        ofRoom.key() + " of " + Rooms.name(room.space()),
                        design.value(room.space(), ofRoom),
                        Airflow.DIMENSION),
                Airflow.DIMENSION);
        return !entered.isKnown() && !rooms.isEmpty() && sum.isExact()
                ? sum
                : Figure.within(name, entered, sum.least(), Airflow.CFM.of(Double.POSITIVE_INFINITY));
    }
}
