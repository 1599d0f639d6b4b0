package org.lintel.rules.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lintel.design.Design;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Facing;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Wall;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Inspection;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

/** The glazing of each room, and the floor that it lights. The code says how far. */
public final class DaylitAreas {
    private static final Ratio HALF = Ratio.PERCENT.of(50);
    private static final Length PARTITION_HEIGHT = Length.INCHES.of(60);
    /** In metres: a wall this near the edge of a room bounds it, and one this near its floor stands on it. */
    private static final double CLEAR = 0.3;

    private final Design design;
    private final Map<Space, List<Surface>> exterior = new HashMap<>();
    private final Map<Wall, Box> walls = new LinkedHashMap<>();

    private DaylitAreas(Design design) {
        this.design = design;
        for (Surface surface : design.surfaces()) {
            if (surface.getRoom() != null && surface.getFacing() == Facing.OUTDOORS) {
                add(surface);
            }
        }
        Map<Space, Conditioning> conditioning = new HashMap<>();
        design.elements(Space.class)
                .forEach(space ->
                        conditioning.put(space, design.conditioning(space).value()));
        for (Boundary boundary : design.building().getBoundaries()) {
            boolean outdoors = boundary.getExposure() == Exposure.OPEN_AIR
                    || conditioning.get(boundary.getFront()) == Conditioning.OUTDOORS;
            if (outdoors && isOffTheEnvelope(conditioning.get(boundary.getRoom()))) {
                add(offTheEnvelope(boundary));
            }
        }
    }

    public static DaylitAreas of(Inspection check) {
        return check.shared(DaylitAreas.class, DaylitAreas::new);
    }

    /** A room's surfaces to outdoors that are of these kinds. */
    public List<Surface> exterior(Space room, SurfaceKind... kinds) {
        List<SurfaceKind> wanted = List.of(kinds);
        return exterior.getOrDefault(room, List.of()).stream()
                .filter(surface -> wanted.contains(surface.getKind()))
                .toList();
    }

    /** With the doors that are more than half glass. */
    public List<Surface> windows(Space room) {
        return exterior(room, SurfaceKind.WINDOW, SurfaceKind.DOOR).stream()
                .filter(surface -> surface.getKind() == SurfaceKind.WINDOW
                        || !design.value(surface, Inputs.GLAZED_FRACTION)
                                .optional()
                                .orElse(Ratio.ZERO)
                                .isAtMost(HALF))
                .toList();
    }

    public List<Surface> skylights(Space room) {
        return exterior(room, SurfaceKind.SKYLIGHT);
    }

    /** The mean height of a room: its volume over its footprint. */
    public Value<Length> ceilingHeight(Space room) {
        double floor = room.getFootprint() == null ? 0 : room.getFootprint().getArea();
        return design.value(room, Inputs.VOLUME)
                .flatMap(volume -> floor > 0 && volume.base() > 0
                        ? Value.of(Length.METRES.of(volume.base() / floor), Source.calculation("volume ÷ floor area"))
                        : Value.missing(Inputs.VOLUME, room));
    }

    /**
     * @param depth into the room, from the inside face of the wall
     * @param side past each jamb
     */
    public DaylitZone besideWindows(Space room, Length depth, Length side) {
        return plan(room).besideWindows(depth, side);
    }

    /** @param spread past each edge of a skylight; towards a window it stops half way */
    public DaylitZone underSkylights(Space room, Length spread) {
        return plan(room).underSkylights(spread);
    }

    private DaylightPlan plan(Space room) {
        return DaylightPlan.of(room, panes(windows(room)), panes(skylights(room)), () -> partitions(room));
    }

    /** One for each element and direction, since a corner window looks two ways. */
    private static List<DaylightPlan.Pane> panes(List<Surface> surfaces) {
        record Key(Element element, Boundary upright) {}
        Map<Key, DaylightPlan.Pane> panes = new LinkedHashMap<>();
        for (Surface surface : surfaces) {
            Boundary boundary = surface.getBoundary();
            panes.merge(
                    new Key(boundary.getElement(), surface.getKind() == SurfaceKind.SKYLIGHT ? null : boundary),
                    new DaylightPlan.Pane(List.copyOf(surface.getFacets()), boundary.getNormal()),
                    DaylightPlan.Pane::joined);
        }
        return List.copyOf(panes.values());
    }

    private void add(Surface surface) {
        exterior.computeIfAbsent(surface.getRoom(), room -> new ArrayList<>()).add(surface);
    }

    /** The faces of walls that stand inside a room and are high enough to stop daylight. */
    private List<Facet> partitions(Space room) {
        if (room.getBody() == null) {
            return List.of();
        }
        if (walls.isEmpty()) {
            design.elements(Wall.class).stream()
                    .filter(wall -> wall.getBody() != null)
                    .forEach(wall -> walls.put(wall, wall.getBody().bounds()));
        }
        Box space = room.getBody().bounds();
        DaylitZone inside = new DaylitZone(room.getFootprint().buffer(-CLEAR, 1));
        List<Facet> faces = new ArrayList<>();
        walls.forEach((wall, box) -> {
            if (box.meets(space)
                    && box.minZ() < space.minZ() + CLEAR
                    && Length.METRES.of(box.maxZ() - space.minZ()).isAtLeast(PARTITION_HEIGHT)) {
                IntStream.range(0, wall.getBody().triangleCount())
                        .mapToObj(wall.getBody()::triangle)
                        .filter(face -> Math.abs(face.areaVector().z()) < face.area() / 2)
                        .filter(face -> inside.reaches(face.centre(), Length.ZERO))
                        .forEach(faces::add);
            }
        });
        return faces;
    }

    private static boolean isOffTheEnvelope(Conditioning room) {
        return room == Conditioning.SEMI_CONDITIONED || room == Conditioning.UNCONDITIONED;
    }

    /** A room that is not conditioned has no envelope, but its lighting or its skylights may be regulated. */
    private static Surface offTheEnvelope(Boundary boundary) {
        Surface surface = ModelFactory.eINSTANCE.createSurface();
        surface.setName(boundary.getElement().getName());
        surface.setBoundary(boundary);
        surface.setKind(boundary.getKind());
        surface.setFacing(Facing.OUTDOORS);
        surface.setRoom(boundary.getRoom());
        surface.setArea(Area.SQUARE_METRES.of(
                boundary.getFacets().stream().mapToDouble(Facet::area).sum()));
        surface.getFacets().addAll(boundary.getFacets());
        return surface;
    }
}
