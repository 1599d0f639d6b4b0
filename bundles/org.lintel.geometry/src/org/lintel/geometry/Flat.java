package org.lintel.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** A flat face of a shell, of any outline: the triangles that join one another in one plane. */
public final class Flat {
    static final double EDGE_ON = 1e-10;

    /** Where an edge passes through a plane, and whether forwards or backwards. */
    private record Crossing(Coordinate point, int way) {}

    // Spelt out for the innermost loops.
    final double normalX;
    final double normalY;
    final double normalZ;
    final double[] coordinates;
    /** Where the coordinates of each edge's start and end are. */
    final int[] ends;
    /** What lies beyond each edge; null where the shell ends. */
    final Flat[] neighbours;

    /** Among its shell's. */
    final int number;

    boolean hasFreeEdge;

    final double offset;
    private final double area;
    private final Box bounds;
    /** The axis that it faces most squarely. */
    private final int axis;

    /** Its bounds as seen along that axis. */
    private final double leastU;

    private final double leastV;
    private final double greatestU;
    private final double greatestV;
    private final boolean fillsBounds;

    /** Laid out when a ray first comes. Two threads may both do so, and get the same. */
    private Rim rim;

    Flat(int number, double[] coordinates, int[] ends, Vector3dc areaVector) {
        this.number = number;
        this.coordinates = coordinates;
        this.ends = ends;
        neighbours = new Flat[ends.length / 2];
        area = areaVector.length();
        normalX = areaVector.x() / area;
        normalY = areaVector.y() / area;
        normalZ = areaVector.z() / area;
        axis = areaVector.maxComponent();
        bounds = Box.around(coordinates, ends);
        leastU = axis == 0 ? bounds.minY() : bounds.minX();
        greatestU = axis == 0 ? bounds.maxY() : bounds.maxX();
        leastV = axis == 2 ? bounds.minY() : bounds.minZ();
        greatestV = axis == 2 ? bounds.maxY() : bounds.maxZ();
        fillsBounds = neighbours.length == 4
                && Math.abs(areaVector.get(axis)) > (1 - 1e-9) * (greatestU - leastU) * (greatestV - leastV);
        offset = normalX * coordinates[ends[0]]
                + normalY * coordinates[ends[0] + 1]
                + normalZ * coordinates[ends[0] + 2];
    }

    /** As its triangles are wound, which need not be outwards. */
    public Vector3d normal() {
        return new Vector3d(normalX, normalY, normalZ);
    }

    public double area() {
        return area;
    }

    public Box bounds() {
        return bounds;
    }

    /** The point of its plane that is nearest to the middle of its bounds. */
    public Vector3d middle() {
        return foot(bounds.centre());
    }

    private Vector3d foot(Vector3dc point) {
        double depth = offset - (normalX * point.x() + normalY * point.y() + normalZ * point.z());
        return new Vector3d(point.x() + depth * normalX, point.y() + depth * normalY, point.z() + depth * normalZ);
    }

    public boolean isWithin(double distance, Plane plane) {
        for (int i = 0; i < ends.length; i += 2) {
            if (Math.abs(plane.height(coordinates, ends[i])) > distance) {
                return false;
            }
        }
        return true;
    }

    /** In the plane's coordinates. */
    public Envelope extent(Plane plane) {
        Envelope extent = new Envelope();
        for (int i = 0; i < ends.length; i += 2) {
            extent.expandToInclude(plane.x(coordinates, ends[i]), plane.y(coordinates, ends[i]));
        }
        return extent;
    }

    /** Whether the point is straight in front of it, on it or straight behind it. */
    public boolean covers(Vector3dc point) {
        Vector3d foot = foot(point);
        return holds(foot.x, foot.y, foot.z);
    }

    public boolean blocks(Ray ray) {
        return !Double.isNaN(distance(ray, ray.from(), ray.to()));
    }

    /** Where a stretch of the ray's line meets it; NaN for a miss. */
    double distance(Ray ray, double from, double to) {
        double cosine = normalX * ray.dx + normalY * ray.dy + normalZ * ray.dz;
        if (Math.abs(cosine) < EDGE_ON) {
            return Double.NaN;
        }
        double distance = (offset - (normalX * ray.x + normalY * ray.y + normalZ * ray.z)) / cosine;
        return distance >= from
                        && distance <= to
                        && holds(ray.x + distance * ray.dx, ray.y + distance * ray.dy, ray.z + distance * ray.dz)
                ? distance
                : Double.NaN;
    }

    private boolean holds(double x, double y, double z) {
        double u = axis == 0 ? y : x;
        double v = axis == 2 ? y : z;
        return u >= leastU && u < greatestU && v >= leastV && v < greatestV && (fillsBounds || rim().encloses(u, v));
    }

    private Rim rim() {
        Rim known = rim;
        if (known == null) {
            known = new Rim(coordinates, ends, axis == 0 ? 1 : 0, axis == 2 ? 1 : 2);
            rim = known;
        }
        return known;
    }

    /** Adds where the plane cuts it, in the plane's coordinates. */
    void section(Plane plane, List<LineSegment> segments) {
        if (!plane.cuts(bounds)) {
            return;
        }
        List<Crossing> crossings = new ArrayList<>(2);
        for (int i = 0; i < ends.length; i += 2) {
            boolean before = plane.height(coordinates, ends[i]) > 0;
            if (before != plane.height(coordinates, ends[i + 1]) > 0) {
                // Ordered ends give both faces of an edge the very same point.
                Coordinate point = crossing(plane, Math.min(ends[i], ends[i + 1]), Math.max(ends[i], ends[i + 1]));
                crossings.add(new Crossing(point, before ? -1 : 1));
            }
        }
        if (crossings.size() > 2) {
            double x = normal().dot(plane.up());
            double y = -normal().dot(plane.right());
            crossings.sort(Comparator.comparingDouble(crossing -> crossing.point.x * x + crossing.point.y * y));
        }
        for (int i = 1, turns = 0; i < crossings.size(); i++) {
            turns += crossings.get(i - 1).way;
            if (turns != 0) {
                segments.add(new LineSegment(crossings.get(i - 1).point, crossings.get(i).point));
            }
        }
    }

    private Coordinate crossing(Plane plane, int start, int end) {
        double before = plane.height(coordinates, start);
        double share = before / (before - plane.height(coordinates, end));
        double x = plane.x(coordinates, start);
        double y = plane.y(coordinates, start);
        return new Coordinate(x + share * (plane.x(coordinates, end) - x), y + share * (plane.y(coordinates, end) - y));
    }
}
