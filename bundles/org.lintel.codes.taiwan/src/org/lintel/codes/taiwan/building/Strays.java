package org.lintel.codes.taiwan.building;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.model.values.SpaceUse;

/** Finds rooms with no group of their own whose uses point to a part that another index would check. */
public final class Strays {
    private static final Set<SpaceUse> TRADE = EnumSet.of(SpaceUse.RETAIL, SpaceUse.OFFICE, SpaceUse.BAR);
    private static final Set<SpaceUse> BEDROOMS = EnumSet.of(SpaceUse.BEDROOM);
    private static final Set<SpaceUse> LIVING_ROOMS = EnumSet.of(SpaceUse.LIVING);
    private static final Set<UseGroup> WITH_BEDS = EnumSet.of(
            UseGroup.B_4, UseGroup.F_1, UseGroup.F_2, UseGroup.F_3, UseGroup.F_4, UseGroup.H_1, UseGroup.H_2);

    private Strays() {}

    public static List<Room> among(Uses uses) {
        List<Room> open = uses.rooms().stream()
                .filter(room -> !room.value(TaiwanInputs.ROOM_USE_GROUP).isKnown())
                .toList();
        return uses.group()
                .optional()
                .map(group -> Stream.concat(trade(uses, group, open).stream(), dwellings(group, open).stream())
                        .toList())
                .orElse(List.of());
    }

    /** Rooms that would be air-conditioned uses by themselves, and are large enough for ENVLOAD. */
    private static List<Room> trade(Uses uses, UseGroup group, List<Room> open) {
        List<Room> rooms = open.stream().filter(room -> mayTrade(group, room)).toList();
        // Where they are the whole building there is no mix, and the reviewer has named its index.
        boolean whole = group.category().isAlwaysCovered()
                && uses.floors(room -> !rooms.contains(room)).isEmpty();
        return whole || uses.size(rooms::contains).isAtMost(Uses.THRESHOLD) ? List.of() : rooms;
    }

    /** A school's own offices stay with it (5.2.3). A group with no index of its own must not shelter one that has. */
    private static boolean mayTrade(UseGroup group, Room room) {
        return switch (group.category()) {
            case AIR_CONDITIONED -> group.isWorks() && !room.use().isKnown();
            case RESIDENTIAL, LARGE_SPACE -> room.isOneOf(TRADE);
            case SCHOOL -> false;
            case OTHER -> room.ownZone().isPresent();
        };
    }

    /** A bedroom alone may be a duty room, except in a school, where it is a dormitory. */
    private static List<Room> dwellings(UseGroup group, List<Room> open) {
        List<Room> beds = open.stream().filter(room -> room.isOneOf(BEDROOMS)).toList();
        List<Room> living =
                open.stream().filter(room -> room.isOneOf(LIVING_ROOMS)).toList();
        boolean homes = !beds.isEmpty() && (!living.isEmpty() || group.category() == Category.SCHOOL);
        return homes && !WITH_BEDS.contains(group)
                ? Stream.concat(beds.stream(), living.stream()).toList()
                : List.of();
    }
}
