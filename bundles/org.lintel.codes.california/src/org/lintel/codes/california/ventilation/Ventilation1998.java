package org.lintel.codes.california.ventilation;

import static org.lintel.model.BuildingSystem.VENTILATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Rooms;

/** The ventilation rules of 1998. All are mandatory. */
public final class Ventilation1998 implements Chapter {
    static final OutdoorAir OUTDOOR_AIR = new OutdoorAir(RoomCategories.of(
            Edition1998.table("ventilation"),
            "ventilation-category",
            "Use for ventilation",
            Edition1998.table("room-uses")));

    static final String ID = "ca1998.vent.";

    @Override
    public List<Input<?>> declared() {
        List<Input<?>> inputs = new ArrayList<>(List.of(
                Title24Inputs.NORMALLY_OCCUPIED,
                Title24Inputs.FIXED_SEATS,
                Rooms.ALL_ROOMS_MODELLED,
                OUTDOOR_AIR.categories().input()));
        inputs.addAll(VentilationInputs.ALL);
        return inputs;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                computed("provided", "§121(a)1", "Ventilation", VentilationRules::provided),
                computed("natural-area", "§121(b)1", "Openable area", VentilationRules::naturalArea),
                computed("natural-distance", "§121(b)1", "Distance to an opening", VentilationRules::naturalDistance),
                attested(
                        "natural-access",
                        "§121(b)1",
                        "Occupants can work the openings at all times",
                        "No room relies on its openings.",
                        (design, air) -> air.rooms().stream().anyMatch(air::mayRelyOnOpenings)),
                Rule.derived(
                        ID + "occupants", "§121(b)2", "Design occupants", VENTILATION, VentilationRules::occupants),
                Rule.derived(
                        ID + "required-rate",
                        "§121(b)2",
                        "Outdoor air rate",
                        VENTILATION,
                        VentilationRules::requiredRate),
                ofSystems("system-outdoor-air", "§121(b)2", "Outdoor air of a system", AirSystemRules::outdoorAir),
                ofSystems(
                        "space-supply",
                        "§121(b)2 exception",
                        "Supply and transfer air of a room",
                        AirSystemRules::spaceSupply),
                attested(
                        "transfer-source",
                        "§121(b)2 exception",
                        "Transfer air comes from rooms with no unusual contaminants",
                        "No transfer-air is entered.",
                        Ventilation1998::transfersAir),
                computed("vav-minimum", "§121(c)1", "Minimum air of a VAV zone", AirSystemRules::vavMinimum),
                attested(
                        "vav-control",
                        "§121(c)1",
                        "A VAV system holds its outdoor air at the least fan flow, with pressure-independent boxes",
                        "No room relies on a variable-volume air system.",
                        (design, air) -> !UnnamedSystems.rooms(air).isEmpty()
                                || air.systems().stream()
                                        .anyMatch(system -> system.hasVavZones().mayHold()
                                                && system.reliedOn().mayHold())),
                computed("continuity", "§121(c)1 exception 2", "Fan cycling", AirSystemRules::continuity),
                computed("demand-control", "§121(c)1 exception 1", "Demand control ventilation", DemandControl::check),
                computed("purge", "§121(c)2", "Purge before occupancy", AirSystemRules::purge),
                computed("zonal-unit", "§121(d)", "Outdoor air to a unit in a plenum", AirSystemRules::zonalUnits),
                attested(
                        "adjustable",
                        "§121(e)",
                        "Outdoor air can be turned down to the required rate",
                        "No fan brings in more than the required outdoor air.",
                        Ventilation1998::mayOverVentilate),
                attested(
                        "completion",
                        "§121(f)",
                        "Outdoor air is balanced, certified or metered",
                        "No room relies on a fan.",
                        (design, air) -> mayRelyOnFans(air)),
                attested(
                        "dampers",
                        "§122(f)",
                        "Intake and exhaust dampers close when the fan stops",
                        "No room relies on a fan, and no air system is defined.",
                        (design, air) -> mayRelyOnFans(air) || !air.systems().isEmpty()));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return List.of(VentilationSheet.of(check));
    }

    private static Rule computed(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.computed(ID + name, clause, title, VENTILATION, test);
    }

    private static Rule ofSystems(String name, String clause, String title, Consumer<Inspection> test) {
        return computed(name, clause, title, test)
                .unless(check -> Optional.of(
                                "No air system is defined, so each room must have its own outdoor air or openings.")
                        .filter(reason -> AirSupply.of(check).systems().isEmpty()));
    }

    private static Rule attested(
            String name, String clause, String title, String otherwise, BiPredicate<Design, AirSupply> applies) {
        return Rule.attestation(ID + name, clause, title, VENTILATION)
                .unless(check ->
                        Optional.of(otherwise).filter(reason -> !applies.test(check.design(), AirSupply.of(check))));
    }

    private static boolean mayRelyOnFans(AirSupply air) {
        return air.rooms().stream().anyMatch(room -> room.reliesOnFan().mayHold());
    }

    private static boolean transfersAir(Design design, AirSupply air) {
        return air.rooms().stream()
                .flatMap(room -> design.value(room.space(), HvacAir.ROOM_TRANSFER_AIR).optional().stream())
                .anyMatch(flow -> flow.base() > 0);
    }

    private static boolean mayOverVentilate(Design design, AirSupply air) {
        return Stream.concat(
                        air.systems().stream()
                                .filter(system -> system.reliedOn().mayHold())
                                .map(system -> system.outdoorAir().atMost(system.required())),
                        air.rooms().stream()
                                .filter(room -> room.system().isEmpty()
                                        && room.reliesOnFan().mayHold())
                                .map(room -> room.ownOutdoorAir().actual().atMost(room.required())))
                .anyMatch(within -> within.verdict() != Verdict.PASS);
    }
}
