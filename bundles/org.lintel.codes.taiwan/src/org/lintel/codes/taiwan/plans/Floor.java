package org.lintel.codes.taiwan.plans;

import java.util.List;
import java.util.Objects;
import org.lintel.model.Space;
import org.lintel.units.Area;
import org.lintel.units.Length;

/**
 * The floor of one room, to the centre lines of its walls.
 *
 * @param room null for the enclosed parts of a level that have no IfcSpace
 * @param perimeter the part of it that is in the perimeter zone
 */
public record Floor(Space room, Level level, Area area, Area perimeter) {
    /** Floors at about one height, named after the nearest storey. */
    public record Level(String name, Length elevation) {}

    public static Area area(List<Floor> floors) {
        return floors.stream().map(Floor::area).reduce(Area.ZERO, Area::plus);
    }

    public static Area perimeter(List<Floor> floors) {
        return floors.stream().map(Floor::perimeter).reduce(Area.ZERO, Area::plus);
    }

    public static List<Space> rooms(List<Floor> floors) {
        return floors.stream().map(Floor::room).filter(Objects::nonNull).toList();
    }
}
