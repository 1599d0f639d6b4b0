package org.lintel.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Cuts a rectangle into convex cells that no given segment crosses. Unlike a noded overlay it needs no closed rings,
 * so it cannot fail on the loose, nearly coincident edges of real models.
 */
public final class Arrangement {
    /** Nothing thinner than this is cut off. */
    private static final double TOLERANCE = 2e-4;

    private static final double SHORTEST_CUT = 1e-3;

    private static final int FEW_CELLS = 4;

    /**
     * @param corners x and y of each
     * @param from where its cuts start on the stack
     */
    private record Cell(double[] corners, int from, int to) {}

    /** The signed distance from a line. */
    private record Side(double x, double y, double offset) {
        static Side leftOf(double[] points, int start, int end) {
            double x = points[start + 1] - points[end + 1];
            double y = points[end] - points[start];
            double length = Math.sqrt(x * x + y * y);
            return new Side(x / length, y / length, x / length * points[start] + y / length * points[start + 1]);
        }

        double of(double[] points, int at) {
            return x * points[at] + y * points[at + 1] - offset;
        }

        Side opposite() {
            return new Side(-x, -y, -offset);
        }
    }

    private final Deque<Cell> open = new ArrayDeque<>();
    private final List<Facet> cells = new ArrayList<>();
    private final Plane plane;
    private final double smallest;
    /** The cuts of the open cells, those of the next one last. */
    private double[] stack;

    private double[] scratch = new double[32];

    private Arrangement(Plane plane, double smallest, Cuts cuts) {
        this.plane = plane;
        this.smallest = smallest;
        stack = new double[2 * cuts.used];
    }

    /** @param smallest no less area is cut off */
    public static List<Facet> cells(Plane plane, Cuts cuts, double smallest) {
        double left = cuts.rectangle.getMinX();
        double right = cuts.rectangle.getMaxX();
        double bottom = cuts.rectangle.getMinY();
        double top = cuts.rectangle.getMaxY();
        Arrangement arrangement = new Arrangement(plane, smallest, cuts);
        if (cuts.rectangle.minExtent() > TOLERANCE) {
            arrangement.cut(new double[] {left, bottom, right, bottom, right, top, left, top}, arrangement.load(cuts));
        }
        return arrangement.cells;
    }

    /** The same for some cells within the rectangle, instead of all of it. */
    public static List<Facet> refined(List<Facet> coarse, Plane plane, Cuts cuts, double smallest) {
        Arrangement arrangement = new Arrangement(plane, smallest, cuts);
        BoxIndex index = coarse.size() <= FEW_CELLS ? null : cuts.index();
        for (Facet cell : coarse) {
            double[] corners = plane.project(cell);
            arrangement.cut(
                    corners,
                    index == null ? arrangement.load(cuts) : arrangement.load(cuts, index.meeting(bounds(corners))));
        }
        return arrangement.cells;
    }

    private static Box bounds(double[] corners) {
        Envelope bounds = new Envelope();
        for (int at = 0; at < corners.length; at += 2) {
            bounds.expandToInclude(corners[at], corners[at + 1]);
        }
        return new Box(bounds.getMinX(), bounds.getMinY(), 0, bounds.getMaxX(), bounds.getMaxY(), 0);
    }

    private int load(Cuts cuts) {
        System.arraycopy(cuts.numbers, 0, stack, 0, cuts.used);
        return cuts.used;
    }

    private int load(Cuts cuts, BoxSearch some) {
        int used = 0;
        for (int i = some.next(); i >= 0; i = some.next()) {
            for (int part = 0; part < Cuts.SIZE; part++) {
                stack[used++] = cuts.numbers[Cuts.SIZE * i + part];
            }
        }
        return used;
    }

    /** @param numbers how much of the stack its cuts take */
    private void cut(double[] corners, int numbers) {
        int inside = numbers;
        for (int i = 0; inside > 0 && i < corners.length; i += 2) {
            int next = (i + 2) % corners.length;
            // A shorter edge has no reliable direction.
            if (Math.abs(corners[next] - corners[i]) + Math.abs(corners[next + 1] - corners[i + 1]) > 1e-7) {
                inside = keep(0, inside, Side.leftOf(corners, i, next), 0);
            }
        }
        open.push(new Cell(corners, 0, inside));
        while (!open.isEmpty()) {
            Cell cell = open.pop();
            if (cell.from == cell.to) {
                cells.add(plane.facet(cell.corners));
            } else {
                split(cell);
            }
        }
    }

    /** The cuts of the second part go above the cell's, and those of the first take their place. */
    private void split(Cell cell) {
        if (2 * cell.to - cell.from > stack.length) {
            stack = Arrays.copyOf(stack, 2 * cell.to);
        }
        Side side = splitter(cell);
        Side opposite = side.opposite();
        double[] first = part(cell.corners, side);
        double[] second = part(cell.corners, opposite);
        if (first.length == 0 || second.length == 0) {
            // The speck stays with the cell, and only its cuts go.
            int end = first.length == 0 && second.length == 0
                    ? cell.from
                    : keep(cell.from, cell.to, first.length == 0 ? opposite : side, cell.from);
            open.push(new Cell(cell.corners, cell.from, end));
            return;
        }
        int secondEnd = keep(cell.from, cell.to, opposite, cell.to);
        int firstEnd = keep(cell.from, cell.to, side, cell.from);
        System.arraycopy(stack, cell.to, stack, firstEnd, secondEnd - cell.to);
        open.push(new Cell(first, cell.from, firstEnd));
        open.push(new Cell(second, firstEnd, firstEnd + secondEnd - cell.to));
    }

    /** The longest cut: its line is the best defined, and the least is added by extending it. */
    private Side splitter(Cell cell) {
        double[] cuts = stack;
        int longest = cell.from;
        double most = 0;
        for (int at = cell.from, to = cell.to; at < to; at += Cuts.SIZE) {
            double x = cuts[at + 2] - cuts[at];
            double y = cuts[at + 3] - cuts[at + 1];
            if (x * x + y * y > most) {
                most = (x * x + y * y) * (1.01 * 1.01);
                longest = at;
            }
        }
        return Side.leftOf(cuts, longest, longest + 2);
    }

    /** The corners of the part on the positive side; none if it is too thin or too small. */
    private double[] part(double[] old, Side side) {
        scratch = scratch.length < 2 * old.length ? new double[2 * old.length] : scratch;
        double[] corners = scratch;
        int used = 0;
        boolean wide = false;
        double before = side.of(old, old.length - 2);
        for (int to = 0, from = old.length - 2; to < old.length; from = to, to += 2) {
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
            before = after;
        }
        double twiceArea = 0;
        for (int at = 4; at < used; at += 2) {
            twiceArea += (corners[at - 2] - corners[0]) * (corners[at + 1] - corners[1])
                    - (corners[at - 1] - corners[1]) * (corners[at] - corners[0]);
        }
        return Arrays.copyOf(corners, wide && twiceArea > 2 * smallest ? used : 0);
    }

    /**
     * Writes the parts of some cuts that are on the positive side, and returns where they end. Those on the line itself
     * are spent.
     */
    private int keep(int from, int to, Side side, int target) {
        double[] cuts = stack;
        double sideX = side.x;
        double sideY = side.y;
        double offset = side.offset;
        int used = target;
        for (int at = from; at < to; at += Cuts.SIZE) {
            double x = cuts[at];
            double y = cuts[at + 1];
            double endX = cuts[at + 2];
            double endY = cuts[at + 3];
            double start = sideX * x + sideY * y - offset;
            double end = sideX * endX + sideY * endY - offset;
            if (start <= TOLERANCE && end <= TOLERANCE) {
                continue;
            }
            if (start < -TOLERANCE || end < -TOLERANCE) {
                double share = start / (start - end);
                double crossX = x + share * (endX - x);
                double crossY = y + share * (endY - y);
                x = start <= 0 ? endX : x;
                y = start <= 0 ? endY : y;
                endX = crossX;
                endY = crossY;
            }
            if ((endX - x) * (endX - x) + (endY - y) * (endY - y) > SHORTEST_CUT * SHORTEST_CUT) {

                cuts[used] = x;
                cuts[used + 1] = y;
                cuts[used + 2] = endX;
                cuts[used + 3] = endY;
                used += Cuts.SIZE;
            }
        }
        return used;
    }
}
