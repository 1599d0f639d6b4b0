package org.lintel.codes.california.ventilation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Need;
import org.lintel.model.values.Ventilation;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;

/** The conditioned rooms of a design and the air systems that serve them, worked out once in a check. */
public final class AirSupply {
    private final Design design;
    private final List<RoomAir> rooms;
    private final Map<Item, AirSystem> systems = new LinkedHashMap<>();

    private AirSupply(Design design) {
        this.design = design;
        Map<Space, List<Surface>> outside = design.surfaces().stream()
                .filter(surface -> surface.getRoom() != null && surface.getFacing() == Facing.OUTDOORS)
                .collect(Collectors.groupingBy(Surface::getRoom));
        rooms = Rooms.of(design, Conditioning.CONDITIONED).stream()
                .map(room -> new RoomAir(
                        design,
                        room,
                        Ventilation1998.OUTDOOR_AIR.rate(design, room),
                        new RoomOpenings(design, room, outside.getOrDefault(room, List.of()))))
                .toList();
        List<Need> unassigned = rooms.stream()
                .flatMap(room -> design.value(room.space(), HvacAir.ROOM_SYSTEM).needs().stream())
                .toList();
        List<Item> items = design.items().of(HvacAir.AIR_SYSTEM);
        List<Need> waiting = rooms.stream()
                .filter(room -> !items.isEmpty() && room.reliesOnFan().mayHold())
                .flatMap(room -> design.value(room.space(), HvacAir.ROOM_SYSTEM).needs().stream())
                .toList();
        for (Item item : items) {
            systems.put(
                    item,
                    new AirSystem(
                            design,
                            item,
                            rooms.stream()
                                    .filter(room -> room.system().equals(Optional.of(item)))
                                    .toList(),
                            unassigned,
                            waiting));
        }
    }

    public static AirSupply of(Inspection check) {
        return check.shared(AirSupply.class, AirSupply::new);
    }

    /** Those that the permit builds or alters. The others still draw on their systems. */
    public List<RoomAir> rooms() {
        return rooms.stream().filter(room -> !room.isExisting()).toList();
    }

    public List<AirSystem> systems() {
        return List.copyOf(systems.values());
    }

    public AirSystem system(Item item) {
        return systems.get(item);
    }

    Optional<AirSystem> systemOf(RoomAir room) {
        return room.system().map(systems::get);
    }

    /** A room has its rate of its own, or its system has the rates of all its rooms and supplies this one enough. */
    Proviso mechanical(RoomAir room) {
        Proviso own = Proviso.of(room.ownOutdoorAir());
        Optional<AirSystem> system = systemOf(room);
        if (system.isPresent() && !own.holds()) {
            return Proviso.all(system.get().suppliesEnough(room), system.get().hasEnoughInBrief());
        }
        return systems.isEmpty() ? own : own.given(design.value(room.space(), HvacAir.ROOM_SYSTEM));
    }

    boolean mayRelyOnOpenings(RoomAir room) {
        if (!room.occupied().mayHold() || room.ways().is(Ventilation.MECHANICAL)) {
            return false;
        }
        return !room.reliesOnFan().mayHold()
                || room.natural().mayHold() && !mechanical(room).holds();
    }
}
