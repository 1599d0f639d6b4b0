package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Remoteness;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Exposure;
import org.lintel.model.Fixture;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Gives each room what belongs to it: its luminaires and air terminals, its neighbours and its depth. */
final class Occupancy {
    /** How far a wall light may sit outside its space. */
    private static final double WALL_DEPTH = 0.25;
    /** How far above a space's top its lights may hang. */
    private static final double PLENUM = 3;

    private static final double HALF_SLAB = 0.06;

    private final Scene scene;
    private final Problems problems;

    Occupancy(Scene scene, Problems problems) {
        this.scene = scene;
        this.problems = problems;
    }

    void relate(Building building, Parallel parallel) {
        List<Fixture> stray = new ArrayList<>();
        building.getElements().stream()
                .filter(Fixture.class::isInstance)
                .map(Fixture.class::cast)
                .forEach(fixture -> {
                    Optional.ofNullable(fixture.getPosition())
                            .flatMap(this::roomAt)
                            .ifPresent(fixture::setSpace);
                    if (fixture.getSpace() == null) {
                        stray.add(fixture);
                    }
                });
        problems.noteAll(
                stray.stream().filter(Luminaire.class::isInstance).toList(),
                "this light is in no room; its power is still counted.");
        problems.noteAll(
                stray.stream()
                        .filter(fixture -> !(fixture instanceof Luminaire))
                        .toList(),
                "this air terminal is in no room.");

        Map<Space, List<Facet>> windows = new LinkedHashMap<>();
        for (Boundary boundary : building.getBoundaries()) {
            Space room = boundary.getRoom();
            if (room != null && boundary.getFront() != null) {
                room.getNeighbours().add(boundary.getFront());
                boundary.getFront().getNeighbours().add(room);
            } else if (room != null
                    && boundary.getKind() == SurfaceKind.WINDOW
                    && boundary.getExposure() == Exposure.OPEN_AIR) {
                windows.computeIfAbsent(room, absent -> new ArrayList<>()).addAll(boundary.getFacets());
            }
        }
        List<Space> daylit = List.copyOf(windows.keySet());
        List<Length> depths = parallel.map(daylit, room -> depth(room.getFootprint(), windows.get(room)));
        for (int i = 0; i < daylit.size(); i++) {
            daylit.get(i).setDepth(depths.get(i));
        }
    }

    /** A recessed light is in the slab or the plenum over its room, and must not go to the room above. */
    private Optional<Space> roomAt(Vector3dc position) {
        Vector3d point = new Vector3d(position).add(1.3e-4, 0.7e-4, -HALF_SLAB);
        return roomAtOrUnder(point)
                .or(() -> scene.rooms().meeting(Box.at(point).grown(WALL_DEPTH)).stream()
                        .filter(room -> distance(room, point) <= WALL_DEPTH)
                        .min(Comparator.comparingDouble(room -> distance(room, point))))
                .map(Room::space);
    }

    private Optional<Room> roomAtOrUnder(Vector3d point) {
        // Only the construction that the fixture is set into may lie between.
        double reach = scene.solids().along(new Ray(point, Vectors.DOWN, 0, PLENUM)).stream()
                .filter(span -> span.from() > WALL_DEPTH && !span.owner().isCeiling())
                .mapToDouble(Span::from)
                .min()
                .orElse(PLENUM);
        return scene.rooms().along(new Ray(point, Vectors.DOWN, 0, reach)).stream()
                .min(Comparator.<Span<Room>>comparingDouble(span -> Math.max(0, span.from()))
                        .thenComparingDouble(span -> span.owner().shell().volume()))
                .map(Span::owner);
    }

    private static double distance(Room room, Vector3dc point) {
        return room.shell().faces().stream()
                .filter(face -> face.area() > 1e-8)
                .mapToDouble(face -> face.distanceTo(point))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Measured from the inside face of the wall, which is where the footprint is nearest to each window. */
    private static Length depth(Geometry footprint, List<Facet> windows) {
        GeometryFactory factory = footprint.getFactory();
        List<Geometry> sills = new ArrayList<>();
        for (Facet window : windows) {
            Geometry outside = plan(window, 0, factory);
            sills.add(plan(window, outside.distance(footprint), factory).convexHull());
        }
        return Length.CENTIMETRES.of(
                Math.round(Remoteness.of(footprint, sills.stream().distinct().toList()) * 100));
    }

    private static Geometry plan(Facet window, double inwards, GeometryFactory factory) {
        Vector3d normal = window.areaVector().normalize();
        return factory.createLineString(window.corners().stream()
                .map(corner -> new Coordinate(corner.x() - inwards * normal.x, corner.y() - inwards * normal.y))
                .toArray(Coordinate[]::new));
    }
}
