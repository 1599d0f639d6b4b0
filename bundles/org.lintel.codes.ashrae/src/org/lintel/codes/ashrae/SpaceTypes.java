package org.lintel.codes.ashrae;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.SpaceUse;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;

/** The rows of the space-by-space table that a room may take. Those for offices and stores go by its size. */
record SpaceTypes(RoomCategories categories) {
    private static final Set<SpaceUse> OF_A_DWELLING =
            EnumSet.of(SpaceUse.BEDROOM, SpaceUse.LIVING, SpaceUse.BATHROOM, SpaceUse.KITCHEN, SpaceUse.DINING);

    private static final Map<String, Predicate<Area>> SIZES = Map.of(
            "office-enclosed-to-250-ft2", area -> isAtMost(area, 250),
            "office-enclosed-over-250-ft2", area -> !isAtMost(area, 250),
            "office-open-plan", area -> !isAtMost(area, 250),
            "office-enclosed-to-150-ft2", area -> isAtMost(area, 150),
            "office-enclosed-over-150-ft2-to-300-ft2", area -> !isAtMost(area, 150) && isAtMost(area, 300),
            "office-over-300-ft2", area -> !isAtMost(area, 300),
            "storage-room-under-50-ft2", area -> !area.isAtLeast(Area.SQUARE_FEET.of(50)),
            "storage-room-from-50-ft2", area -> area.isAtLeast(Area.SQUARE_FEET.of(50)));

    /** Whether a room is in a dwelling unit, for whose lighting the tables have no row. */
    static OneOf<Boolean> isDwelling(Design design, Space room) {
        return OneOf.from(
                        design.setting(Settings.BUILDING_USE).map(use -> use == BuildingUse.RESIDENTIAL),
                        List.of(true, false))
                .flatMap(flats -> flats
                        ? OneOf.from(
                                        design.value(room, Inputs.SPACE_USE).map(OF_A_DWELLING::contains),
                                        List.of(true, false))
                                .assuming("The lighting of dwelling units is left out, and not checked.")
                        : OneOf.just(false));
    }

    Table table() {
        return categories.table();
    }

    OneOf<String> rows(Design design, Space room) {
        OneOf<String> rows = categories.rows(design, room);
        Optional<Area> area = Rooms.floorArea(design, room).optional();
        if (area.isEmpty() || design.value(room, categories.input()).isKnown()) {
            return rows;
        }
        return new OneOf<>(
                rows.cases().stream()
                        .filter(row -> SIZES.getOrDefault(row, any -> true).test(area.get()))
                        .toList(),
                rows.grounds());
    }

    private static boolean isAtMost(Area area, double squareFeet) {
        return area.isAtMost(Area.SQUARE_FEET.of(squareFeet));
    }
}
