package org.lintel.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Between shapes in space and JTS polygons in a plane's coordinates. */
public final class Outlines {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    /** Snap rounding cannot fail, and a hundredth of a millimetre loses nothing. */
    private static final PrecisionModel GRID = new PrecisionModel(1e5);

    private static final double STRAIGHT = 3e-5;
    private static final double SPECK = 1e-9;

    private Outlines() {}

    /** The area that the facets cover when seen along the plane's normal. */
    public static Geometry shadow(List<Facet> facets, Plane plane) {
        return union(facets.stream()
                .map(facet -> hull(facet.corners().stream().map(plane::project).toArray(Coordinate[]::new)))
                .toList());
    }

    public static Geometry hull(Mesh mesh, Plane plane) {
        return hull(IntStream.range(0, mesh.vertexCount())
                .mapToObj(i -> plane.project(mesh.vertex(i)))
                .toArray(Coordinate[]::new));
    }

    private static Geometry hull(Coordinate[] points) {
        return new ConvexHull(points, FACTORY).getConvexHull();
    }

    /** The area that a shell covers in plan. */
    public static Geometry footprint(Shell shell) {
        if (shell.isConvex()) {
            Mesh mesh = shell.mesh();
            return tidy(IntStream.range(0, mesh.vertexCount()).mapToObj(i -> Plane.PLAN.project(mesh.vertex(i))));
        }
        return shadow(
                shell.faces().stream()
                        .filter(face -> face.areaVector().z < -1e-9)
                        .toList(),
                Plane.PLAN);
    }

    /** The convex hull as a union would give it, which takes many times as long. */
    private static Geometry tidy(Stream<Coordinate> points) {
        Geometry hull = hull(points.map(point -> new Coordinate(GRID.makePrecise(point.x), GRID.makePrecise(point.y)))
                .toArray(Coordinate[]::new));
        if (hull.getArea() <= SPECK) {
            return FACTORY.createPolygon();
        }
        return hull.getNumPoints() <= 5 ? hull : DouglasPeuckerSimplifier.simplify(hull, STRAIGHT);
    }

    /** The area of the plane that is inside the shells. */
    public static Geometry section(List<Shell> shells, Plane plane) {
        List<Geometry> areas = new ArrayList<>();
        for (Shell shell : shells) {
            List<LineSegment> segments = shell.section(plane);
            if (shells.size() == 1 && shell.isConvex()) {
                return tidy(segments.stream().flatMap(line -> Stream.of(line.p0, line.p1)));
            }
            Geometry lines = FACTORY.buildGeometry(
                    segments.stream().map(line -> line.toGeometry(FACTORY)).toList());
            if (!segments.isEmpty()) {
                Polygonizer rings = new Polygonizer(true);
                rings.add(OverlayNG.overlay(lines, FACTORY.createLineString(), OverlayNG.UNION, GRID));
                areas.addAll(polygons(rings.getGeometry()));
            }
        }
        return union(areas);
    }

    public static Geometry union(List<Geometry> shapes) {
        List<Geometry> areas =
                shapes.stream().filter(shape -> shape.getArea() > SPECK).toList();
        if (areas.isEmpty()) {
            return FACTORY.createPolygon();
        }
        Geometry united = FACTORY.buildGeometry(polygons(UnaryUnionNG.union(areas, GRID)));
        return DouglasPeuckerSimplifier.simplify(united, STRAIGHT);
    }

    public static List<Polygon> polygons(Geometry shape) {
        List<Polygon> polygons = new ArrayList<>();
        PolygonExtracter.getPolygons(shape, polygons);
        polygons.removeIf(Polygon::isEmpty);
        return polygons;
    }

    /** The outline swept along the plane's normal between two heights. */
    public static Mesh prism(Geometry outline, Plane plane, double back, double front) {
        List<Vector3d> corners = new ArrayList<>();
        for (Polygon polygon : polygons(outline.norm())) {
            // JTS winds shells and triangles clockwise, which is outwards at the back.
            for (Polygon triangle :
                    polygons(PolygonTriangulator.triangulate(polygon).norm())) {
                Coordinate[] at = triangle.getCoordinates();
                List.of(0, 1, 2).forEach(i -> corners.add(lift(plane, at[i], back)));
                List.of(2, 1, 0).forEach(i -> corners.add(lift(plane, at[i], front)));
            }
            Geometry rings = polygon.getBoundary();
            for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
                Coordinate[] at = rings.getGeometryN(ring).getCoordinates();
                for (int i = 1; i < at.length; i++) {
                    Vector3d low = lift(plane, at[i - 1], back);
                    Vector3d high = lift(plane, at[i], front);
                    corners.addAll(
                            List.of(low, high, lift(plane, at[i], back), low, lift(plane, at[i - 1], front), high));
                }
            }
        }
        double[] coordinates = new double[3 * corners.size()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = corners.get(i / 3).get(i % 3);
        }
        return Shells.welded(
                new Mesh(coordinates, IntStream.range(0, corners.size()).toArray()));
    }

    private static Vector3d lift(Plane plane, Coordinate point, double height) {
        return plane.at(point.x, point.y).fma(height, plane.normal());
    }
}
