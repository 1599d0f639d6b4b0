package org.lintel.codes.taiwan.plans;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Space;
import org.lintel.model.Storey;
import org.lintel.model.Surface;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.UnitSystem;
import org.locationtech.jts.geom.Geometry;

/** Measures each floor, and the part of it that is near an outside wall, under a roof or over outdoor air. */
public final class FloorPlans {
    private static final Length PERIMETER_DEPTH = Length.METRES.of(5);
    /** Floors that are closer together than this are one level. */
    private static final double STEP = 1;
    /** A basement wall that shows less than this above the ground makes no perimeter zone. */
    private static final double LEAST_EXPOSURE = 0.5;

    private static final double DEEPEST_FLOOR = 1.5;

    private record Exposed(Boundary boundary, List<Facet> facets) {}

    /** All that the plans depend on. Few entries change it, so the last result serves most re-checks. */
    private record Layout(Building building, List<Space> rooms, List<Exposed> envelope) {}

    private record Result(Layout layout, List<Floor> floors) {}

    private static volatile SoftReference<Result> last = new SoftReference<>(null);

    private final Layout layout;
    /** The roof that has yet to find the floor beneath it, as the levels are taken from the top down. */
    private Geometry overhead = Shapes.NONE;

    private FloorPlans(Layout layout) {
        this.layout = layout;
    }

    /**
     * From the lowest level up. A room with no shape has no floor here.
     *
     * @param envelope the surfaces that face outdoors
     */
    public static List<Floor> of(Building building, List<Space> rooms, List<Surface> envelope) {
        Layout layout = new Layout(
                building,
                rooms.stream().filter(room -> room.getFootprint() != null).toList(),
                envelope.stream()
                        .map(surface -> new Exposed(surface.getBoundary(), List.copyOf(surface.getFacets())))
                        .toList());
        Result result = last.get();
        if (result == null || !result.layout().equals(layout)) {
            result = new Result(layout, new FloorPlans(layout).measure());
            last = new SoftReference<>(result);
        }
        return result.floors();
    }

    private List<Floor> measure() {
        List<Floor> floors = new ArrayList<>();
        double ceiling = Double.POSITIVE_INFINITY;
        for (Map.Entry<Double, List<Space>> level : levels().descendingMap().entrySet()) {
            LevelPlan plan = new LevelPlan(layout.building(), level.getKey(), level.getValue());
            Geometry zone = Shapes.union(List.of(nearWalls(plan), underRoofs(plan, ceiling), overOutdoorAir(plan)));
            floors.addAll(0, floors(plan, zone));
            ceiling = plan.elevation() + STEP;
        }
        return List.copyOf(floors);
    }

    /** Where rooms have their floors, and the storeys that have no rooms. */
    private NavigableMap<Double, List<Space>> levels() {
        NavigableMap<Double, List<Space>> levels = new TreeMap<>();
        for (Space room : layout.rooms().stream()
                .sorted(Comparator.comparingDouble(FloorPlans::elevation))
                .toList()) {
            if (levels.isEmpty() || elevation(room) > levels.lastKey() + STEP) {
                levels.put(elevation(room), new ArrayList<>());
            }
            levels.lastEntry().getValue().add(room);
        }
        for (Storey storey : layout.building().getStoreys()) {
            double elevation = storey.getElevation().in(Length.METRES);
            if (levels.subMap(elevation - STEP, true, elevation + STEP, true).isEmpty()) {
                levels.put(elevation, List.of());
            }
        }
        return levels;
    }

    private static double elevation(Space room) {
        return room.getBody() == null ? 0 : room.getBody().bounds().minZ();
    }

    /** 9.1.7.2 and 9.1.7.8: party walls and buried walls are not on the envelope, so they make no zone. */
    private Geometry nearWalls(LevelPlan plan) {
        CentreLines lines = new CentreLines();
        for (Exposed wall : layout.envelope()) {
            if (Plate.isUpright(wall.boundary())) {
                boolean own = plan.shares().containsKey(wall.boundary().getRoom());
                lines.add(
                        wall.boundary(),
                        wall.facets().stream()
                                .filter(facet -> Plate.stands(facet, plan.elevation())
                                        || own && facet.bounds().size().z() >= LEAST_EXPOSURE)
                                .toList());
            }
        }
        return lines.within(PERIMETER_DEPTH);
    }

    /** 9.1.7.5 and 9.1.7.7: a roof or skylight belongs to the first floor beneath it, however far down that is. */
    private Geometry underRoofs(LevelPlan plan, double ceiling) {
        Geometry roofs = Shapes.union(List.of(overhead, flat(Vectors.UP, plan.elevation() + STEP, ceiling)));
        overhead = roofs.isEmpty() ? roofs : Shapes.withoutSlivers(Shapes.without(roofs, plan.floor()));
        return roofs;
    }

    /** 9.1.7.6. */
    private Geometry overOutdoorAir(LevelPlan plan) {
        return flat(Vectors.DOWN, plan.elevation() - DEEPEST_FLOOR, plan.elevation() + STEP);
    }

    private Geometry flat(Vector3dc facing, double above, double upTo) {
        return Shapes.shadow(layout.envelope().stream()
                .filter(part -> !Plate.isUpright(part.boundary())
                        && part.boundary().getNormal().dot(facing) > 0)
                .flatMap(part -> part.facets().stream())
                .filter(facet -> facet.centre().z() > above && facet.centre().z() <= upTo)
                .toList());
    }

    private List<Floor> floors(LevelPlan plan, Geometry zone) {
        Length elevation = Length.METRES.of(plan.elevation());
        String name = layout.building().getStoreys().stream()
                .min(Comparator.comparingDouble(storey ->
                        Math.abs(storey.getElevation().minus(elevation).base())))
                .map(Storey::getName)
                .orElse(elevation.format(UnitSystem.SI));
        Floor.Level level = new Floor.Level(name, elevation);
        List<Floor> floors = new ArrayList<>();
        plan.shares().forEach((room, share) -> floors.add(floor(room, level, share, zone)));
        if (!plan.roomless().isEmpty()) {
            floors.add(floor(null, level, plan.roomless(), zone));
        }
        return floors;
    }

    private static Floor floor(Space room, Floor.Level level, Geometry shape, Geometry zone) {
        return new Floor(
                room,
                level,
                Area.SQUARE_METRES.of(shape.getArea()),
                Area.SQUARE_METRES.of(Shapes.common(shape, zone).getArea()));
    }
}
