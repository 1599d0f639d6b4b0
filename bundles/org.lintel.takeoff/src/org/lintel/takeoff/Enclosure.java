package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Vectors;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.units.Ratio;

/** Measures how much of each room's boundary is closed, and reports the holes. */
final class Enclosure {
    /** How far outside a space its wall may stand. */
    private static final double SLACK = 0.6;
    /** A slit narrower than this is loose modelling, not a missing element. */
    private static final double NARROWEST_HOLE = 0.1;

    private static final double SMALLEST_HOLE = 0.2;

    /**
     * @param open all that is not closed
     * @param holes the part of that which is wide enough to be a missing wall, window or roof
     * @param floorless the part that lies on the ground with no floor
     */
    private record Tally(double area, double open, double holes, double floorless) {
        static final Tally NONE = new Tally(0, 0, 0, 0);

        Tally plus(Tally other) {
            return new Tally(area + other.area, open + other.open, holes + other.holes, floorless + other.floorless);
        }
    }

    private final Scene scene;
    private final AirFinder air;
    private final Problems problems;

    Enclosure(Scene scene, AirFinder air, Problems problems) {
        this.scene = scene;
        this.problems = problems;
        this.air = air;
    }

    void measure(Parallel parallel) {
        List<Room> rooms = scene.rooms().all();
        List<Tally> tallies = parallel.map(rooms, this::tally);
        Map<Space, Tally> bySpace = new LinkedHashMap<>();
        for (int i = 0; i < rooms.size(); i++) {
            bySpace.merge(rooms.get(i).space(), tallies.get(i), Tally::plus);
        }
        List<Space> floorless = new ArrayList<>();
        bySpace.forEach((space, tally) -> {
            if (tally.area > 0) {
                space.setEnclosure(new Ratio(1 - tally.open / tally.area));
            }
            if (tally.holes > 0) {
                problems.blocking(
                        space,
                        "'" + Problems.label(space) + "' is open to outdoors over " + Problems.area(tally.holes)
                                + ": a wall, window, roof or floor is missing from the model, or the space is not a room.");
            }
            if (tally.floorless > 0) {
                floorless.add(space);
            }
        });
        problems.noteAll(floorless, "no floor is modelled over the ground, so none is in the take-off.");
    }

    private Tally tally(Room room) {
        Tally total = Tally.NONE;
        for (Face face : Faces.of(List.of(room.shell()))) {
            Plane plane = face.plane();
            double area = 0;
            List<Facet> open = new ArrayList<>();
            for (Facet cell : new Cutter(scene, Column.CONTACT, SLACK, 0, 0).cells(face, region -> true)) {
                Vector3d probe = cell.probe();
                if (face.contains(probe)) {
                    area += cell.area();
                    if (isOpen(room, probe, plane)) {
                        open.add(cell);
                    }
                }
            }
            double wide = open.isEmpty() ? 0 : wideArea(open, plane);
            boolean onGround = SurfaceKinds.bySlope(plane.normal()) == SurfaceKind.FLOOR
                    && plane.origin().z() <= scene.grade() + SLACK;
            double openArea = open.stream().mapToDouble(Facet::area).sum();
            total = total.plus(new Tally(area, openArea, onGround ? 0 : wide, onGround ? wide : 0));
        }
        return total;
    }

    private boolean isOpen(Room room, Vector3d point, Plane plane) {
        if (!scene.solids()
                .along(new Ray(point, plane.normal(), -Column.CONTACT, SLACK))
                .isEmpty()) {
            return false;
        }
        Ray down = new Ray(point, Vectors.DOWN, Column.CONTACT, Double.POSITIVE_INFINITY);
        if (SurfaceKinds.bySlope(plane.normal()) == SurfaceKind.FLOOR
                && !scene.solids().block(down, solid -> !solid.isFooting())
                && !scene.rooms().block(down)) {
            return !isBeyondItsWalls(room, point, plane);
        }
        return air.unsizedAt(Vectors.along(point, plane.normal(), SLACK / 2), plane)
                        .isOutside()
                && !isBeyondItsWalls(room, point, plane);
    }

    /** A space that runs out through glazing or a roof has a boundary in the open, and no hole. */
    private boolean isBeyondItsWalls(Room room, Vector3d point, Plane plane) {
        Vector3d within = Vectors.along(point, plane.normal(), -Column.CONTACT);
        double depth = room.shell().chordThrough(within, plane.normal());
        Ray inwards = new Ray(within, Vectors.opposite(plane.normal()), 0, Math.min(SLACK, depth / 2));
        if (scene.solids().block(inwards)) {
            return true;
        }
        // Farther out it is an overshoot only if no straight way leads in from here either.
        Vector3d deeper = inwards.at(Math.min(2 * SLACK, depth / 2));
        return air.overshoots(room, within)
                && (scene.solids().block(Ray.between(within, deeper))
                        || air.overshoots(room, deeper)
                        || isAboveRoof(room, within));
    }

    private boolean isAboveRoof(Room room, Vector3d point) {
        return scene.solids()
                .block(new Ray(point, Vectors.DOWN, 0, point.z() - room.heart().z()));
    }

    private static double wideArea(List<Facet> open, Plane plane) {
        return Outlines.polygons(Outlines.shadow(open, plane)).stream()
                .filter(hole -> hole.getArea() >= SMALLEST_HOLE
                        && !hole.buffer(-NARROWEST_HOLE / 2).isEmpty())
                .mapToDouble(hole -> hole.getArea())
                .sum();
    }
}
