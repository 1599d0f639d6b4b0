package org.lintel.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Vectors;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.SurfaceKind;
import org.lintel.units.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** The outside of the rooms, seen square on from one side. Parapets, eaves and shades enclose no room and are left out. */
public final class Elevation {

    /**
     * One flat face of an element, over all the rooms behind it and the slab edges that continue it.
     *
     * @param elements its layers, from the front inwards
     * @param area in metres: X to the right, and Y the model's elevation
     */
    public record Face(List<Element> elements, SurfaceKind kind, Geometry area) {}

    /** What boundaries on one face share; the direction is in degrees and the offset in decimetres. */
    private record Flat(List<Element> elements, SurfaceKind kind, long direction, long offset) {}

    /** Closes the hairlines between the parts of a face. */
    private static final double SEAM = 0.005;

    /** The cosine beyond which a face is seen edge on. */
    private static final double EDGE_ON = 0.05;

    private final Vector3dc side;
    private final List<Face> faces;

    private Elevation(Building building, Vector3dc side) {
        this.side = side;
        Plane plane = new Plane(new Vector3d(), side, new Vector3d(Vectors.UP).cross(side), Vectors.UP);
        Map<Flat, List<Facet>> flats = new LinkedHashMap<>();
        outside(building)
                .filter(boundary -> boundary.getNormal().dot(side) > EDGE_ON)
                .forEach(boundary -> flats.computeIfAbsent(flat(boundary), key -> new ArrayList<>())
                        .addAll(boundary.getFacets()));
        Map<Flat, Double> nearness = new HashMap<>();
        flats.forEach((flat, facets) -> nearness.put(flat, nearness(facets, plane)));
        faces = flats.keySet().stream()
                .sorted(Comparator.comparing(nearness::get))
                .map(flat -> new Face(
                        flat.elements(),
                        flat.kind(),
                        Outlines.shadow(flats.get(flat), plane).buffer(SEAM, 1)))
                .filter(face -> !face.area().isEmpty())
                .toList();
    }

    private static Flat flat(Boundary boundary) {
        Vector3dc normal = boundary.getNormal();
        double offset = boundary.getFacets().isEmpty()
                ? 0
                : normal.dot(boundary.getFacets().get(0).centre());
        return new Flat(
                boundary.getLayers().isEmpty() ? List.of(boundary.getElement()) : List.copyOf(boundary.getLayers()),
                boundary.getKind(),
                Math.round(Math.toDegrees(Math.atan2(normal.x(), normal.y()))),
                Math.round(offset * 10));
    }

    /** From four sides in turn, clockwise, square to the direction that most of the walls have. */
    public static List<Elevation> around(Building building) {
        double[] areas = new double[90];
        double[] bearings = new double[90];
        outside(building)
                .filter(boundary -> boundary.getKind() == SurfaceKind.WALL)
                .forEach(wall -> {
                    double bearing = Math.toDegrees(
                            Math.atan2(wall.getNormal().x(), wall.getNormal().y()));
                    int degree = Math.floorMod(Math.round(bearing), 90);
                    areas[degree] +=
                            wall.getFacets().stream().mapToDouble(Facet::area).sum();
                    bearings[degree] = bearing - 90 * Math.round(bearing / 90);
                });
        double first = bearings[
                IntStream.range(0, 90)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> areas[i]))
                        .orElseThrow()];
        return IntStream.range(0, 4)
                .mapToDouble(quarter -> Math.toRadians(first + 90 * quarter))
                .mapToObj(bearing -> new Elevation(building, new Vector3d(Math.sin(bearing), Math.cos(bearing), 0)))
                .filter(elevation -> !elevation.faces.isEmpty())
                .toList();
    }

    /** Which way this side looks, clockwise from the model's +Y axis. */
    public Angle bearing() {
        return Angle.RADIANS.of(Math.atan2(side.x(), side.y())).asBearing();
    }

    /** The farthest first. */
    public List<Face> faces() {
        return faces;
    }

    public Envelope extent() {
        Envelope extent = new Envelope();
        faces.forEach(face -> extent.expandToInclude(face.area().getEnvelopeInternal()));
        return extent;
    }

    /** A point inside the face, unless a nearer one hides that point. */
    public Optional<Coordinate> sight(Face face) {
        Point inside = face.area().getInteriorPoint();
        for (int i = faces.size() - 1; faces.get(i) != face; i--) {
            if (faces.get(i).area().contains(inside)) {
                return Optional.empty();
            }
        }
        return Optional.of(inside.getCoordinate());
    }

    private static Stream<Boundary> outside(Building building) {
        return building.getBoundaries().stream().filter(boundary -> boundary.getExposure() != Exposure.INDOORS);
    }

    /** A slope goes by its far edge, so that a dormer or a wall that stands on it is drawn over it. */
    private static double nearness(List<Facet> facets, Plane plane) {
        return facets.stream()
                .flatMap(facet -> facet.corners().stream())
                .mapToDouble(plane::height)
                .min()
                .orElse(0);
    }
}
