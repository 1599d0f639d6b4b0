package org.lintel.geometry;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A rectangle in a plane's coordinates, and the segments that an {@link Arrangement} is to cut it along. */
public final class Cuts {
    /** Each has x and y of both ends. */
    static final int SIZE = 4;

    private static final double SAME = 1e-9;
    private static final double MARGIN = 1e-3;

    final Envelope rectangle;
    double[] numbers = new double[16 * SIZE];
    int used;
    /** Where the last cut with each hash is. The edges of a prism's two ends, and of each layer, give the same cuts. */
    private int[] latest = new int[32];

    public Cuts(Envelope rectangle) {
        this.rectangle = rectangle;
    }

    public void add(Coordinate start, Coordinate end) {
        add(start.x, start.y, end.x, end.y);
    }

    void add(double x, double y, double endX, double endY) {
        if (isBeside(x, endX, rectangle.getMinX(), rectangle.getMaxX())
                || isBeside(y, endY, rectangle.getMinY(), rectangle.getMaxY())) {
            return;
        }
        if (used == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * used);
            latest = new int[2 * latest.length];
        }
        int slot = (int) ((long) (977.31 * (x + endX) + 1733.7 * (y + endY)) * 0x9e3779b97f4a7c15L >>> 40)
                & latest.length - 1;
        int at = latest[slot];
        if (at >= used || !(isAt(at, x, y) && isAt(at + 2, endX, endY) || isAt(at, endX, endY) && isAt(at + 2, x, y))) {
            latest[slot] = used;
            numbers[used++] = x;
            numbers[used++] = y;
            numbers[used++] = endX;
            numbers[used++] = endY;
        }
    }

    private static boolean isBeside(double start, double end, double least, double greatest) {
        return start < least - MARGIN && end < least - MARGIN || start > greatest + MARGIN && end > greatest + MARGIN;
    }

    private boolean isAt(int at, double x, double y) {
        return Math.abs(numbers[at] - x) < SAME && Math.abs(numbers[at + 1] - y) < SAME;
    }

    /** Of the cuts' bounds, at a height of 0. */
    BoxIndex index() {
        double[] boxes = new double[6 * (used / SIZE)];
        for (int at = 0, box = 0; at < used; at += SIZE, box += 6) {
            for (int axis = 0; axis < 2; axis++) {
                boxes[box + axis] = Box.least(numbers[at + axis], numbers[at + axis + 2]);
                boxes[box + axis + 3] = Box.greatest(numbers[at + axis], numbers[at + axis + 2]);
            }
        }
        return new BoxIndex(boxes, BoxIndex.USUAL_CELLS_PER_BOX);
    }
}
