package org.lintel.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Envelope;

/**
 * Cuts a rectangle into convex cells that no given segment crosses. Unlike a noded overlay it needs no closed rings,
 * so it cannot fail on the loose, nearly coincident edges of real models.
 */
public final class Arrangement {
    /** Nothing thinner than this is cut off. */
    private static final double TOLERANCE = 2e-4;

    private static final double SHORTEST_CUT = 1e-3;

    /**
     * @param corners x and y of each
     * @param shown whether it is known to be
     */
    private record Cell(double[] corners, double[] cuts, boolean shown) {}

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

    /** Says which parts of the rectangle need no cells. The cells of the other parts stay as they are. */
    public interface Interest {
        default boolean mayLieIn(Envelope region) {
            return true;
        }

        /** Asked of a region that has no cut on the surface left in it, so that one point speaks for all. */
        default boolean isShown(Facet region) {
            return true;
        }
    }

    private final Deque<Cell> open = new ArrayDeque<>();
    private final Interest interest;
    private final double[] kept;

    private Arrangement(Interest interest, int numbers) {
        this.interest = interest;
        kept = new double[numbers];
    }

    /** The rectangle and the cuts are in the plane's coordinates. */
    public static List<Facet> cells(Plane plane, Envelope rectangle, Cuts cuts) {
        return cells(plane, rectangle, cuts, new Interest() {});
    }

    public static List<Facet> cells(Plane plane, Envelope rectangle, Cuts cuts, Interest interest) {
        if (rectangle.minExtent() <= TOLERANCE) {
            return List.of();
        }
        double[] numbers = cuts.toArray();
        return new Arrangement(interest, numbers.length).cut(plane, rectangle, numbers);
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
        open.push(new Cell(corners, inside, false));
        while (!open.isEmpty()) {
            Cell cell = open.pop();
            if (cell.cuts.length == 0) {
                cells.add(facet(plane, cell.corners));
                continue;
            }
            boolean uniform = cell.shown || !hasCutOnSurface(cell.cuts);
            if (cell.shown || !uniform || interest.isShown(facet(plane, cell.corners))) {
                Side side = splitter(cell.cuts);
                push(cell, side, uniform);
                push(cell, side.opposite(), uniform);
            }
        }
        return cells;
    }

    private static boolean hasCutOnSurface(double[] cuts) {
        for (int at = Cuts.SIZE - 1; at < cuts.length; at += Cuts.SIZE) {
            if (cuts[at] != 0) {
                return true;
            }
        }
        return false;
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
        for (int at = 0; at < cuts.length; at += Cuts.SIZE) {
            double x = cuts[at + 2] - cuts[at];
            double y = cuts[at + 3] - cuts[at + 1];
            if (x * x + y * y > most * (1.01 * 1.01)) {
                most = x * x + y * y;
                longest = at;
            }
        }
        return Side.leftOf(cuts, longest, longest + 2);
    }

    private void push(Cell cell, Side side, boolean shown) {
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
        if (wide && used >= 6 && interest.mayLieIn(bounds)) {
            open.push(new Cell(Arrays.copyOf(corners, used), keep(cell.cuts, side), shown));
        }
    }

    /** The parts of the cuts on the positive side; those on the line itself are spent. */
    private double[] keep(double[] cuts, Side side) {
        double[] parts = kept;
        int used = 0;
        for (int at = 0; at < cuts.length; at += Cuts.SIZE) {
            double start = side.x * cuts[at] + side.y * cuts[at + 1] - side.offset;
            double end = side.x * cuts[at + 2] + side.y * cuts[at + 3] - side.offset;
            if (start <= TOLERANCE && end <= TOLERANCE) {
                continue;
            }
            int first = at;
            double x = cuts[at + 2];
            double y = cuts[at + 3];
            if (start < -TOLERANCE || end < -TOLERANCE) {
                double share = start / (start - end);
                first = start <= 0 ? at + 2 : at;
                x = cuts[at] + share * (x - cuts[at]);
                y = cuts[at + 1] + share * (y - cuts[at + 1]);
            }
            double across = x - cuts[first];
            double up = y - cuts[first + 1];
            if (across * across + up * up > SHORTEST_CUT * SHORTEST_CUT) {
                parts[used] = cuts[first];
                parts[used + 1] = cuts[first + 1];
                parts[used + 2] = x;
                parts[used + 3] = y;
                parts[used + 4] = cuts[at + 4];
                used += Cuts.SIZE;
            }
        }
        return Arrays.copyOf(parts, used);
    }
}
