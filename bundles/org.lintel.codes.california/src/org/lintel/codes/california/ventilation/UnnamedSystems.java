package org.lintel.codes.california.ventilation;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Space;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.HvacAir;

/**
 * Rooms that may rely on a fan and name no air system. The rules of systems still apply to them. A permit that covers
 * or defines air systems must name theirs; in any other the reviewer may attest the rule.
 */
final class UnnamedSystems {
    private UnnamedSystems() {}

    static List<RoomAir> rooms(AirSupply supply) {
        return supply.rooms().stream()
                .filter(room -> room.system().isEmpty() && room.reliesOnFan().mayHold())
                .toList();
    }

    /** @param duty what the reviewer attests, as it follows "attest that" */
    static void check(Inspection check, String name, Predicate<RoomAir> subject, String duty) {
        Design design = check.design();
        AirSupply supply = AirSupply.of(check);
        boolean described = !supply.systems().isEmpty() || design.permits(BuildingSystem.MECHANICAL);
        Map<Boolean, List<Space>> mustName = rooms(supply).stream()
                .filter(subject)
                .map(RoomAir::space)
                .collect(Collectors.partitioningBy(room ->
                        described && !design.value(room, HvacAir.ROOM_SYSTEM).isKnown()));
        List<Space> unnamed = mustName.get(true);
        if (!unnamed.isEmpty()) {
            Draft finding = check.finding().part("air-system").listing(unnamed).undetermined(nameNone(unnamed));
            unnamed.forEach(room -> finding.given(design.value(room, HvacAir.ROOM_SYSTEM)));
        }
        List<Space> attested = mustName.get(false);
        if (!attested.isEmpty()) {
            Rule.attestInstead(
                    check.finding().listing(attested),
                    Ventilation1998.ID + name,
                    design,
                    nameNone(attested) + " Enter air-system to have this calculated, or attest that " + duty + ".");
        }
    }

    private static String nameNone(List<Space> rooms) {
        return (rooms.size() == 1
                        ? "1 room that may rely on a fan names"
                        : rooms.size() + " rooms that may rely on a fan name")
                + " no air system.";
    }
}
