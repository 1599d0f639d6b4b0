package org.lintel.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * How far the farthest point of a floor is from the nearest of some openings. The distance to a convex opening is greatest
 * at a corner of any triangle, so a whole wall opposite a window is settled at once; JTS's largest empty circle would walk
 * along it.
 */
public final class Remoteness {
    /** In metres. The result is never more than this too small. */
    private static final double PRECISION = 0.001;

    /** A point with its distance to each opening. */
    private record Spot(double x, double y, double[] distances) {
        double squareTo(Spot other) {
            return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
        }
    }

    /** @param most no point in it is farther than this from its nearest opening */
    private record Triangle(Spot first, Spot second, Spot third, double most) {}

    private final Coordinate[][] openings;
    private final Queue<Triangle> open = new PriorityQueue<>(Comparator.comparingDouble(triangle -> -triangle.most));
    private double farthest;

    private Remoteness(List<Geometry> openings) {
        this.openings = openings.stream()
                .map(opening -> opening.convexHull().getCoordinates())
                .toArray(Coordinate[][]::new);
    }

    /** @param openings at least one; each counts with its convex hull */
    public static double of(Geometry floor, List<Geometry> openings) {
        return new Remoteness(openings).search(floor);
    }

    private double search(Geometry floor) {
        for (Facet cell : convexParts(floor)) {
            List<Spot> corners = new ArrayList<>();
            for (Vector3dc corner : cell.corners()) {
                corners.add(spot(corner.x(), corner.y()));
            }
            for (int i = 2; i < corners.size(); i++) {
                add(corners.get(0), corners.get(i - 1), corners.get(i));
            }
        }
        while (!open.isEmpty() && open.peek().most > farthest + PRECISION) {
            Triangle next = open.remove();
            double first = next.second.squareTo(next.third);
            double second = next.third.squareTo(next.first);
            double third = next.first.squareTo(next.second);
            if (first >= second && first >= third) {
                halve(next.first, next.second, next.third);
            } else if (second >= third) {
                halve(next.second, next.third, next.first);
            } else {
                halve(next.third, next.first, next.second);
            }
        }
        return farthest;
    }

    private static List<Facet> convexParts(Geometry floor) {
        Cuts cuts = new Cuts(floor.getEnvelopeInternal());
        for (Polygon part : Outlines.polygons(floor)) {
            for (int ring = -1; ring < part.getNumInteriorRing(); ring++) {
                Coordinate[] points =
                        (ring < 0 ? part.getExteriorRing() : part.getInteriorRingN(ring)).getCoordinates();
                for (int i = 1; i < points.length; i++) {
                    cuts.add(points[i - 1], points[i]);
                }
            }
        }
        List<Facet> parts = new ArrayList<>(Arrangement.cells(Plane.PLAN, cuts, 0));
        parts.removeIf(part -> !SimplePointInAreaLocator.isContained(Plane.PLAN.project(part.centre()), floor));
        return parts;
    }

    private void halve(Spot apex, Spot start, Spot end) {
        Spot middle = spot((start.x + end.x) / 2, (start.y + end.y) / 2);
        add(apex, start, middle);
        add(apex, middle, end);
    }

    private void add(Spot first, Spot second, Spot third) {
        double most = Double.POSITIVE_INFINITY;
        for (int i = 0; i < openings.length; i++) {
            double two = first.distances[i] > second.distances[i] ? first.distances[i] : second.distances[i];
            double all = two > third.distances[i] ? two : third.distances[i];
            most = all < most ? all : most;
        }
        if (most > farthest + PRECISION) {
            open.add(new Triangle(first, second, third, most));
        }
    }

    private Spot spot(double x, double y) {
        double[] distances = new double[openings.length];
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = distance(x, y, openings[i]);
            nearest = distances[i] < nearest ? distances[i] : nearest;
        }
        farthest = Math.max(farthest, nearest);
        return new Spot(x, y, distances);
    }

    /** @param hull a point, the ends of a line, or a closed ring that runs clockwise */
    private static double distance(double x, double y, Coordinate[] hull) {
        double least = Double.POSITIVE_INFINITY;
        boolean inside = hull.length > 3;
        for (int i = hull.length > 1 ? 1 : 0; i < hull.length; i++) {
            Coordinate start = hull[i > 0 ? i - 1 : 0];
            double edgeX = hull[i].x - start.x;
            double edgeY = hull[i].y - start.y;
            double offsetX = x - start.x;
            double offsetY = y - start.y;
            double along = offsetX * edgeX + offsetY * edgeY;
            double square = edgeX * edgeX + edgeY * edgeY;
            double share = along <= 0 ? 0 : along >= square ? 1 : along / square;
            double gap = (offsetX - share * edgeX) * (offsetX - share * edgeX)
                    + (offsetY - share * edgeY) * (offsetY - share * edgeY);
            least = gap < least ? gap : least;
            inside &= edgeX * offsetY - edgeY * offsetX < -1e-12;
        }
        return inside ? 0 : Math.sqrt(least);
    }
}
