package org.lintel.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Cuts a rectangle into convex cells that no given segment crosses. Unlike a noded overlay it needs no closed rings,
 * so it cannot fail on the loose, nearly coincident edges of real models.
 */
public final class Arrangement {
    /** Nothing thinner than this is cut off. */
    private static final double TOLERANCE = 2e-4;

    private static final double SHORTEST_CUT = 1e-3;

    /** @param corners x and y of each; likewise both ends of each cut */
    private record Cell(double[] corners, double[] cuts) {}

    /** The signed distance from a line. */
    private record Side(double x, double y, double offset) {
        static Side leftOf(double[] points, int start, int end) {
            double length = Math.hypot(points[start] - points[end], points[start + 1] - points[end + 1]);
            double x = (points[start + 1] - points[end + 1]) / length;
            double y = (points[end] - points[start]) / length;
            return new Side(x, y, x * points[start] + y * points[start + 1]);
        }

        double of(double[] points, int at) {
            return x * points[at] + y * points[at + 1] - offset;
        }

        Side opposite() {
            return new Side(-x, -y, -offset);
        }
    }

    private final Deque<Cell> open = new ArrayDeque<>();
    private final Predicate<Envelope> wanted;
    private final double[] kept;

    private Arrangement(Predicate<Envelope> wanted, int cuts) {
        this.wanted = wanted;
        kept = new double[4 * cuts];
    }

    /** The rectangle and the cuts are in the plane's coordinates. */
    public static List<Facet> cells(Plane plane, Envelope rectangle, List<LineSegment> cuts) {
        return cells(plane, rectangle, cuts, region -> true);
    }

    /** @param wanted false for the bounds of a region whose cells are to be left out; the others stay as they are */
    public static List<Facet> cells(
            Plane plane, Envelope rectangle, List<LineSegment> cuts, Predicate<Envelope> wanted) {
        if (rectangle.minExtent() <= TOLERANCE) {
            return List.of();
        }
        double[] ends = new double[4 * cuts.size()];
        for (int i = 0; i < cuts.size(); i++) {
            LineSegment cut = cuts.get(i);
            ends[4 * i] = cut.p0.x;
            ends[4 * i + 1] = cut.p0.y;
            ends[4 * i + 2] = cut.p1.x;
            ends[4 * i + 3] = cut.p1.y;
        }
        return new Arrangement(wanted, cuts.size()).cut(plane, rectangle, ends);
    }

    private List<Facet> cut(Plane plane, Envelope rectangle, double[] cuts) {
        double left = rectangle.getMinX();
        double right = rectangle.getMaxX();
        double bottom = rectangle.getMinY();
        double top = rectangle.getMaxY();
        double[] corners = {left, bottom, right, bottom, right, top, left, top};
        double[] inside = cuts;
        for (int i = 0; i < corners.length; i += 2) {
            inside = keep(inside, Side.leftOf(corners, i, (i + 2) % corners.length));
        }
        List<Facet> cells = new ArrayList<>();
        open.push(new Cell(corners, inside));
        while (!open.isEmpty()) {
            Cell cell = open.pop();
            if (cell.cuts.length == 0) {
                cells.add(facet(plane, cell.corners));
            } else {
                Side side = splitter(cell.cuts);
                push(cell, side);
                push(cell, side.opposite());
            }
        }
        return cells;
    }

    private static Facet facet(Plane plane, double[] corners) {
        Vector3dc[] points = new Vector3dc[corners.length / 2];
        for (int i = 0; i < points.length; i++) {
            points[i] = plane.at(corners[2 * i], corners[2 * i + 1]);
        }
        return new Facet(List.of(points));
    }

    /** The longest cut: its line is the best defined, and the least is added by extending it. */
    private static Side splitter(double[] cuts) {
        int longest = 0;
        double most = 0;
        for (int at = 0; at < cuts.length; at += 4) {
            double length = length(cuts, at);
            if (length > most * 1.01) {
                most = length;
                longest = at;
            }
        }
        return Side.leftOf(cuts, longest, longest + 2);
    }

    private static double length(double[] cuts, int at) {
        double x = cuts[at + 2] - cuts[at];
        double y = cuts[at + 3] - cuts[at + 1];
        return Math.sqrt(x * x + y * y);
    }

    private void push(Cell cell, Side side) {
        double[] old = cell.corners;
        double[] corners = new double[2 * old.length];
        int used = 0;
        boolean wide = false;
        for (int to = 0, from = old.length - 2; to < old.length; from = to, to += 2) {
            double before = side.of(old, from);
            double after = side.of(old, to);
            if (before > TOLERANCE && after < -TOLERANCE || before < -TOLERANCE && after > TOLERANCE) {
                double share = before / (before - after);
                corners[used++] = old[from] + share * (old[to] - old[from]);
                corners[used++] = old[from + 1] + share * (old[to + 1] - old[from + 1]);
            }
            if (after >= -TOLERANCE) {
                corners[used++] = old[to];
                corners[used++] = old[to + 1];
            }
            wide |= after > TOLERANCE;
        }
        Envelope bounds = new Envelope();
        for (int at = 0; at < used; at += 2) {
            bounds.expandToInclude(corners[at], corners[at + 1]);
        }
        if (wide && used >= 6 && wanted.test(bounds)) {
            open.push(new Cell(Arrays.copyOf(corners, used), keep(cell.cuts, side)));
        }
    }

    /** The parts of the cuts on the positive side; those on the line itself are spent. */
    private double[] keep(double[] cuts, Side side) {
        int used = 0;
        for (int at = 0; at < cuts.length; at += 4) {
            double start = side.of(cuts, at);
            double end = side.of(cuts, at + 2);
            if (start <= TOLERANCE && end <= TOLERANCE) {
                continue;
            }
            boolean crosses = start < -TOLERANCE || end < -TOLERANCE;
            int first = crosses && start <= 0 ? at + 2 : at;
            double share = crosses ? start / (start - end) : 1;
            kept[used] = cuts[first];
            kept[used + 1] = cuts[first + 1];
            kept[used + 2] = crosses ? cuts[at] + share * (cuts[at + 2] - cuts[at]) : cuts[at + 2];
            kept[used + 3] = crosses ? cuts[at + 1] + share * (cuts[at + 3] - cuts[at + 1]) : cuts[at + 3];
            used += length(kept, used) > SHORTEST_CUT ? 4 : 0;
        }
        return Arrays.copyOf(kept, used);
    }
}
