package org.lintel.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Cuts a rectangle into convex cells that no given segment crosses. Unlike a noded overlay it needs no closed rings,
 * so it cannot fail on the loose, nearly coincident edges of real models.
 */
public final class Arrangement {
    /** Nothing thinner than this is cut off. */
    private static final double TOLERANCE = 2e-4;

    private record Cell(List<Coordinate> corners, List<LineSegment> cuts) {}

    /** The signed distance from a line. */
    private record Side(double x, double y, double offset) {
        static Side leftOf(Coordinate start, Coordinate end) {
            double length = start.distance(end);
            double x = (start.y - end.y) / length;
            double y = (end.x - start.x) / length;
            return new Side(x, y, x * start.x + y * start.y);
        }

        double of(Coordinate point) {
            return x * point.x + y * point.y - offset;
        }

        Side opposite() {
            return new Side(-x, -y, -offset);
        }
    }

    private Arrangement() {}

    /** The rectangle and the cuts are in the plane's coordinates. */
    public static List<Facet> cells(Plane plane, Envelope rectangle, List<LineSegment> cuts) {
        List<Coordinate> corners = List.of(
                new Coordinate(rectangle.getMinX(), rectangle.getMinY()),
                new Coordinate(rectangle.getMaxX(), rectangle.getMinY()),
                new Coordinate(rectangle.getMaxX(), rectangle.getMaxY()),
                new Coordinate(rectangle.getMinX(), rectangle.getMaxY()));
        if (rectangle.minExtent() <= TOLERANCE) {
            return List.of();
        }
        List<LineSegment> inside = cuts;
        for (int i = 0; i < 4; i++) {
            inside = keep(inside, Side.leftOf(corners.get(i), corners.get((i + 1) % 4)));
        }
        List<Facet> cells = new ArrayList<>();
        Deque<Cell> open = new ArrayDeque<>(List.of(new Cell(corners, inside)));
        while (!open.isEmpty()) {
            Cell cell = open.pop();
            if (cell.cuts.isEmpty()) {
                cells.add(new Facet(cell.corners.stream()
                        .<Vector3dc>map(at -> plane.at(at.x, at.y))
                        .toList()));
            } else {
                Side side = splitter(cell.cuts);
                push(open, cell, side);
                push(open, cell, side.opposite());
            }
        }
        return cells;
    }

    /** The longest cut: its line is the best defined, and the least is added by extending it. */
    private static Side splitter(List<LineSegment> cuts) {
        LineSegment longest = cuts.get(0);
        double most = 0;
        for (LineSegment cut : cuts) {
            double length = cut.getLength();
            if (length > most * 1.01) {
                most = length;
                longest = cut;
            }
        }
        return Side.leftOf(longest.p0, longest.p1);
    }

    private static void push(Deque<Cell> open, Cell cell, Side side) {
        List<Coordinate> corners = new ArrayList<>();
        double widest = 0;
        Coordinate from = cell.corners.get(cell.corners.size() - 1);
        for (Coordinate to : cell.corners) {
            double before = side.of(from);
            double after = side.of(to);
            if (before > TOLERANCE && after < -TOLERANCE || before < -TOLERANCE && after > TOLERANCE) {
                corners.add(new LineSegment(from, to).pointAlong(before / (before - after)));
            }
            if (after >= -TOLERANCE) {
                corners.add(to);
            }
            widest = Math.max(widest, after);
            from = to;
        }
        if (widest > TOLERANCE && corners.size() >= 3) {
            open.push(new Cell(corners, keep(cell.cuts, side)));
        }
    }

    /** The parts of the cuts on the positive side; those on the line itself are spent. */
    private static List<LineSegment> keep(List<LineSegment> cuts, Side side) {
        List<LineSegment> kept = new ArrayList<>();
        for (LineSegment cut : cuts) {
            double start = side.of(cut.p0);
            double end = side.of(cut.p1);
            if (start <= TOLERANCE && end <= TOLERANCE) {
                continue;
            }
            LineSegment part = cut;
            if (start < -TOLERANCE || end < -TOLERANCE) {
                part = new LineSegment(start > 0 ? cut.p0 : cut.p1, cut.pointAlong(start / (start - end)));
            }
            if (part.getLength() > 1e-3) {
                kept.add(part);
            }
        }
        return kept;
    }
}
