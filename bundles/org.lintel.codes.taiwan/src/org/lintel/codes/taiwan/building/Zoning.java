package org.lintel.codes.taiwan.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.codes.taiwan.plans.Floor;
import org.lintel.model.values.Value;
import org.lintel.units.Area;

/** The ENVLOAD zone of each conditioned room, under clauses 9.1.5 and 9.1.6. */
public final class Zoning {
    private final Uses uses;
    private final Map<Room, Value.Known<Zone>> zones = new HashMap<>();
    private final Map<Zone, List<Floor>> floors = new EnumMap<>(Zone.class);

    public Zoning(Uses uses) {
        this.uses = uses;
        List<Floor> all = uses.floors(this::counts);
        Map<Floor.Level, Optional<Zone>> surroundings = all.stream()
                .collect(Collectors.groupingBy(
                        Floor::level, Collectors.collectingAndThen(Collectors.toList(), this::prevailing)));
        for (Floor floor : all) {
            Room room = uses.room(floor.room());
            Optional<Zone> around = room.space() == null ? prevailing(all) : surroundings.get(floor.level());
            Zone zone = zones.computeIfAbsent(room, key -> assign(key, around)).value();
            floors.computeIfAbsent(zone, key -> new ArrayList<>()).add(floor);
        }
    }

    /** Whether its floor and its envelope enter ENVLOAD. */
    public boolean counts(Room room) {
        return uses.isIn(room, Category.AIR_CONDITIONED) && room.cooled().value() && !uses.isSealed(room);
    }

    public Value.Known<Zone> zone(Room room) {
        return zones.computeIfAbsent(room, key -> assign(key, largest()));
    }

    public Map<Zone, List<Floor>> floors() {
        return floors;
    }

    /** The zone with the most perimeter floor. */
    public Optional<Zone> largest() {
        return floors.keySet().stream().max(Comparator.comparing(zone -> Floor.perimeter(floors.get(zone))));
    }

    private Value.Known<Zone> assign(Room room, Optional<Zone> around) {
        return room.ownZone().orElseGet(() -> {
            boolean setApart = room.value(TaiwanInputs.ROOM_USE_GROUP).isKnown();
            Zone main = room.group().optional().orElseThrow().mainZone();
            return Value.assumed(
                    setApart ? main : around.orElse(main),
                    "A room whose use names no ENVLOAD zone 耗能特性分區 joins the largest zone of its level, or else that of"
                            + " its use group, unless envload-zone is entered (9.1.5).");
        });
    }

    private Optional<Zone> prevailing(List<Floor> level) {
        Map<Zone, Area> areas = new EnumMap<>(Zone.class);
        level.forEach(floor -> uses.room(floor.room())
                .ownZone()
                .ifPresent(zone -> areas.merge(zone.value(), floor.area(), Area::plus)));
        return areas.keySet().stream().max(Comparator.comparing(areas::get));
    }
}
