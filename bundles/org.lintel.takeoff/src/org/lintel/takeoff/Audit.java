package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Filling;
import org.lintel.model.Roof;
import org.lintel.model.Slab;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Wall;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Inputs;
import org.lintel.units.Area;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Cross-checks the finished take-off against itself and against what the export claims. */
final class Audit {
    private static final double AREA_TOLERANCE = 0.15;

    private final Scene scene;
    private final Problems problems;

    Audit(Scene scene, Problems problems) {
        this.scene = scene;
        this.problems = problems;
    }

    void check(Building building) {
        List<Boundary> outer = building.getBoundaries().stream()
                .filter(boundary -> boundary.getExposure() != Exposure.INDOORS)
                .toList();
        Set<Element> onEnvelope = new HashSet<>();
        for (Boundary boundary : outer) {
            // A floor on the ground is exported as internal so often that it tells nothing.
            if (boundary.getKind() != SurfaceKind.FLOOR) {
                onEnvelope.addAll(boundary.getLayers());
            }
        }
        partsWithoutSpaces(outer);
        fillingsInTheOpen(onEnvelope);
        overlappingRooms();
        hints(building, onEnvelope);
        statedAreas(building);
    }

    /** With no space to hold against its walls, a hole shows only as a skin that does not close. */
    private void partsWithoutSpaces(List<Boundary> outer) {
        double spaceless = 0;
        double total = 0;
        Vector3d imbalance = new Vector3d();
        for (Boundary boundary : outer) {
            double area = boundary.getFacets().stream()
                    .mapToDouble(facet -> facet.area())
                    .sum();
            spaceless += boundary.getRoom() == null ? area : 0;
            total += area;
            imbalance.fma(area, boundary.getNormal());
        }
        if (spaceless < 2) {
            return;
        }
        problems.note(
                null,
                Problems.area(spaceless)
                        + " of the envelope encloses parts of the building that have no IfcSpace; they count as conditioned.");
        double noise = Math.max(1, 0.02 * total);
        double sideways = Math.hypot(imbalance.x, imbalance.y);
        if (sideways > noise || -imbalance.z > noise) {
            problems.blocking(
                    null,
                    "The envelope does not close: at least " + Problems.area(Math.max(sideways, -imbalance.z)) + " of "
                            + (sideways > -imbalance.z ? "wall" : "roof") + " is missing from the model.");
        }
        if (imbalance.z > noise) {
            problems.note(
                    null,
                    "The envelope does not close below: about " + Problems.area(imbalance.z)
                            + " of floor is missing from the model.");
        }
    }

    /** A window with outdoors on both sides usually means that a storey has lost its roof. */
    private void fillingsInTheOpen(Set<Element> onEnvelope) {
        AirFinder air = new AirFinder(scene);
        List<Filling> windows = new ArrayList<>();
        List<Filling> doors = new ArrayList<>();
        for (Solid solid : scene.solids().all()) {
            Plug plug = solid.plug();
            if (plug != null
                    && !onEnvelope.contains(plug.filling())
                    && isOpenAir(plug, air, 1)
                    && isOpenAir(plug, air, -1)) {
                (plug.filling() instanceof Door ? doors : windows).add(plug.filling());
            }
        }
        problems.noteAll(doors, "there is open air on both sides, so this door is left out.");
        if (!windows.isEmpty()) {
            String others = windows.size() == 1 ? " has" : " and " + (windows.size() - 1) + " more windows have";
            problems.blocking(
                    windows.get(0),
                    "'" + Problems.label(windows.get(0)) + "'" + others
                            + " open air on both sides. Such windows are left out; if rooms lie behind them, a roof or a wall is missing from the model.");
        }
    }

    private boolean isOpenAir(Plug plug, AirFinder air, int side) {
        Point middle = plug.outline().getInteriorPoint();
        Vector3d centre = plug.plane().at(middle.getX() + 0.0131, middle.getY() + 0.0073);
        Plane face = Plane.through(centre, Vectors.scaled(plug.plane().normal(), -side));
        Air beyond = new Column(scene, air, face, centre).bore().beyond();
        return Air.OUTDOORS.equals(beyond);
    }

    /** Floor area that is counted twice earns a lighting allowance twice. */
    private void overlappingRooms() {
        Map<Space, Space> within = new LinkedHashMap<>();
        for (Room room : scene.rooms().all()) {
            for (Room other : scene.rooms().meeting(room.shell().bounds().grown(-0.05))) {
                boolean larger = other.shell().volume() >= room.shell().volume();
                if (other.space() != room.space()
                        && larger
                        && within.get(other.space()) != room.space()
                        && overlaps(room, other)) {
                    within.putIfAbsent(room.space(), other.space());
                }
            }
        }
        Set<Space> reported = new HashSet<>();
        within.forEach((smaller, larger) -> {
            if (reported.add(larger)) {
                problems.add(
                        larger,
                        "'" + Problems.label(larger) + "' overlaps '" + Problems.label(smaller)
                                + "', so their floor area is counted twice. Enter the floor-area of a space that is no room as 0.",
                        List.of(BuildingSystem.LIGHTING));
            }
        });
    }

    private static boolean overlaps(Room smaller, Room larger) {
        Box small = smaller.shell().bounds();
        Box large = larger.shell().bounds();
        // A gallery stands on a floor of its own.
        return Math.abs(small.minZ() - large.minZ()) < 1
                && OverlayNGRobust.overlay(
                                        smaller.space().getFootprint(),
                                        larger.space().getFootprint(),
                                        OverlayNG.INTERSECTION)
                                .getArea()
                        > 0.25 * smaller.space().getFootprint().getArea();
    }

    private void hints(Building building, Set<Element> onEnvelope) {
        List<Element> judged = building.getElements().stream()
                .filter(element -> element instanceof Wall
                        || element instanceof Slab
                        || element instanceof Roof
                        || element instanceof Filling)
                .filter(Plugs::hasBody)
                .toList();
        List<Element> outside = judged.stream().filter(onEnvelope::contains).toList();
        List<Element> inside = judged.stream()
                .filter(element -> !onEnvelope.contains(element) && !(element instanceof Slab))
                .toList();
        problems.noteAll(
                outside.stream()
                        .filter(element -> Boolean.FALSE.equals(element.getStatedExternal()))
                        .toList(),
                "exported with IsExternal false, but on the envelope by its geometry, which is used.");
        problems.noteAll(
                inside.stream()
                        .filter(element -> Boolean.TRUE.equals(element.getStatedExternal()))
                        .toList(),
                "exported with IsExternal true, but not between a room and outdoors by its geometry, which is used.");
        problems.noteAll(
                outside.stream()
                        .filter(element -> Boolean.FALSE.equals(element.getBoundedExternally()))
                        .toList(),
                "internal by the exported space boundaries, but on the envelope by its geometry, which is used.");
        problems.noteAll(
                inside.stream()
                        .filter(element -> Boolean.TRUE.equals(element.getBoundedExternally()))
                        .toList(),
                "external by the exported space boundaries, but not by its geometry, which is used.");
    }

    private void statedAreas(Building building) {
        List<Element> differing = building.getElements().stream()
                .filter(space -> space instanceof Space && space.getStatedArea() != null)
                .filter(space -> Fact.of(space, Inputs.FLOOR_AREA)
                        .filter(area -> differ(area.value(), space.getStatedArea()))
                        .isPresent())
                .toList();
        problems.noteAll(differing, "the exported floor area is more than 15 % off the geometry's, which is used.");
    }

    private static boolean differ(Area measured, Area stated) {
        return Math.abs(stated.over(measured).base() - 1) > AREA_TOLERANCE;
    }
}
