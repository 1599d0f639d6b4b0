package org.lintel.rules.kit;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Area;

/** The rooms of a design, their areas, and the parts of the building that have none. */
public final class Rooms {
    /** A code that asks whether the rooms are complete declares this. */
    public static final Input<Boolean> ALL_ROOMS_MODELLED =
            Input.setting("all-rooms-modelled", "Parts with windows but no IfcSpace hold no room", Choice.YES_OR_NO);

    /** More glass than a sliver beside a ceiling void: people are likely to be behind it. */
    private static final Area TELLING_WINDOW_AREA = Area.SQUARE_METRES.of(2);

    private Rooms() {}

    public static List<Space> of(Design design, Conditioning... kinds) {
        return design.rooms().stream()
                .filter(room ->
                        List.of(kinds).contains(design.conditioning(room).value()))
                .toList();
    }

    /** The spaces that count as outdoors only because no roof was found over them, and that nobody has settled. */
    public static List<Space> roofless(Design design) {
        return design.problemsBlocking(BuildingSystem.ENVELOPE).stream()
                .map(Problem::getElement)
                .filter(Space.class::isInstance)
                .map(Space.class::cast)
                .filter(space ->
                        space.isOpenToSky() && design.conditioning(space).value() == Conditioning.OUTDOORS)
                .distinct()
                .toList();
    }

    public static String name(Element element) {
        String longName = element instanceof Space room ? room.getLongName() : null;
        String name = element.getName() == null || element.getName().isBlank() ? "" : element.getName();
        if (longName != null && !longName.isBlank() && !longName.equals(name)) {
            name = name.isEmpty() ? longName : name + " " + longName;
        }
        return "'" + (name.isEmpty() ? element.getGuid() : name) + "'";
    }

    /** An area of zero is one that nobody measured. */
    public static Value<Area> floorArea(Design design, Space room) {
        return design.value(room, Inputs.FLOOR_AREA)
                .known()
                .filter(area -> area.value().base() > 0)
                .<Value<Area>>map(area -> area)
                .orElseGet(() -> Value.missing(Inputs.FLOOR_AREA, room));
    }

    /**
     * Whether the rooms can stand for the whole building. It is unknown, until the reviewer says so, while a
     * part with windows has no IfcSpace.
     */
    public static Value<Boolean> areComplete(Design design) {
        List<Surface> roomless = design.surfaces().stream()
                .filter(surface ->
                        surface.getRoom() == null && !surface.getBoundary().isStrip())
                .toList();
        if (roomless.isEmpty()) {
            return Value.of(true, Source.geometry());
        }
        Area windows = Surfaces.area(roomless.stream()
                .filter(surface -> surface.getKind() == SurfaceKind.WINDOW && surface.getFacing() == Facing.OUTDOORS)
                .toList());
        if (windows.isAtMost(TELLING_WINDOW_AREA)
                || design.setting(ALL_ROOMS_MODELLED).optional().orElse(false)) {
            return Value.assumed(true, "An enclosed part of the building with no IfcSpace is taken to hold no room.");
        }
        return Value.missing(ALL_ROOMS_MODELLED, design.building());
    }
}
