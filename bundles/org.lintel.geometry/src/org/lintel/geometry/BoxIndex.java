package org.lintel.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Numbered boxes, listed in the cells of a grid, for the innermost loops. Running through a cell's list is several times as
 * fast as descending a tree, whose branches the processor cannot predict. A search is an object to step through, since a
 * callback would cost more than most searches do.
 */
public final class BoxIndex {
    /** The bit over each coordinate of a packed corner. A subtraction that borrows clears it. */
    static final long GUARDS = 1L << Grid.BITS | 1L << 2 * Grid.BITS + 1 | 1L << 3 * Grid.BITS + 2;
    /** Marks an entry in its box's first cell along x; shifted left by one or two, along y or z. */
    static final long FIRST = 1L << 3 * Grid.BITS + 3;

    static final long LAST = FIRST << 3;
    static final long MARKS = 7 * FIRST | 7 * LAST;

    /** Keeps a flat box from slipping between rounding errors. */
    private static final double PADDING = 1e-7;

    static final double USUAL_CELLS_PER_BOX = 0.25;
    private static final int MOST_ENTRIES_PER_CELL = 24;

    final Grid grid;
    /** The least x, y and z of each, and then the greatest. */
    final double[] boxes;

    final double[] union;
    /** Where each cell's entries start, and where the last one's end. */
    final int[] starts;
    /** The least and the greatest corner of each entry, so that two subtractions compare two boxes. */
    final long[] corners;

    final int[] numbers;

    BoxIndex(double[] boxes, double cellsPerBox) {
        this.boxes = boxes;
        union = union(boxes);
        double[] crowd = Grid.crowd(boxes, union);
        int cells = (int) (cellsPerBox * boxes.length / 6);
        Grid finest = new Grid(crowd, cells);
        long[] packed = packed(finest);
        // Many large boxes would each be listed in many cells.
        while (entries(finest, packed) > (long) MOST_ENTRIES_PER_CELL * Math.max(cells, boxes.length / 6)) {
            cells /= 4;
            finest = new Grid(crowd, cells);
            packed = packed(finest);
        }
        grid = finest;
        starts = new int[grid.cells() + 1];
        numbers = new int[(int) entries(grid, packed)];
        corners = new long[2 * numbers.length];
        enter(packed, false);
        for (int cell = 1; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
        enter(packed, true);
    }

    public static <T> BoxIndex of(List<T> items, Function<? super T, Box> boxOf) {
        return of(items, boxOf, USUAL_CELLS_PER_BOX);
    }

    /** @param cellsPerBox more take longer to fill, and pay only for very many small searches */
    public static <T> BoxIndex of(List<T> items, Function<? super T, Box> boxOf, double cellsPerBox) {
        double[] boxes = new double[6 * items.size()];
        int at = 0;
        for (T item : items) {
            Box box = boxOf.apply(item);
            boxes[at++] = box.minX() - PADDING;
            boxes[at++] = box.minY() - PADDING;
            boxes[at++] = box.minZ() - PADDING;
            boxes[at++] = box.maxX() + PADDING;
            boxes[at++] = box.maxY() + PADDING;
            boxes[at++] = box.maxZ() + PADDING;
        }
        return new BoxIndex(boxes, cellsPerBox);
    }

    private static double[] union(double[] boxes) {
        double[] union = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.MAX_VALUE;
            double greatest = -Double.MAX_VALUE;
            for (int at = axis; at < boxes.length; at += 6) {
                least = boxes[at] < least ? boxes[at] : least;
                greatest = boxes[at + 3] > greatest ? boxes[at + 3] : greatest;
            }
            union[axis] = least > greatest ? 0 : least;
            union[axis + 3] = least > greatest ? 0 : greatest;
        }
        return union;
    }

    private long[] packed(Grid on) {
        long[] packed = new long[boxes.length / 3];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = on.packed(boxes[3 * i], boxes[3 * i + 1], boxes[3 * i + 2]);
        }
        return packed;
    }

    private static long entries(Grid on, long[] packed) {
        long entries = 0;
        for (int at = 0; at < packed.length; at += 2) {
            long cells = 1;
            for (int axis = 0; axis < 3; axis++) {
                cells *= Math.max(0, on.along(axis, packed[at + 1]) - on.along(axis, packed[at]) + 1);
            }
            entries += cells;
        }
        return entries;
    }

    /** Counts each cell's entries, or writes them from the cell's end, which leaves them ascending and finds its start. */
    private void enter(long[] packed, boolean writing) {
        for (int number = packed.length / 2 - 1; number >= 0; number--) {
            long least = packed[2 * number];
            long greatest = packed[2 * number + 1];
            int firstX = grid.along(0, least);
            int lastX = grid.along(0, greatest);
            int firstY = grid.along(1, least);
            int lastY = grid.along(1, greatest);
            int firstZ = grid.along(2, least);
            int lastZ = grid.along(2, greatest);
            for (int z = firstZ; z <= lastZ; z++) {
                for (int y = firstY; y <= lastY; y++) {
                    long row = greatest | GUARDS | marks(z, firstZ, lastZ) << 2 | marks(y, firstY, lastY) << 1;
                    for (int x = firstX, cell = grid.cell(x, y, z); x <= lastX; x++, cell++) {
                        if (writing) {
                            int entry = --starts[cell];
                            numbers[entry] = number;
                            corners[2 * entry] = least;
                            corners[2 * entry + 1] = row | marks(x, firstX, lastX);
                        } else {
                            starts[cell]++;
                        }
                    }
                }
            }
        }
    }

    private static long marks(int cell, int first, int last) {
        return (cell == first ? FIRST : 0) | (cell == last ? LAST : 0);
    }

    /** The first of these entries that meets a packed box and has the marks that are needed; else the end. */
    int scan(int from, int end, long least, long greatest, long needed) {
        long[] all = corners;
        int at = 2 * from;
        while (at < 2 * end && (greatest - all[at] & all[at + 1] - least & needed) != needed) {
            at += 2;
        }
        return at >> 1;
    }

    public BoxSearch meeting(Box box) {
        return new BoxSearch(this, box);
    }

    /** @param items those that it was made of */
    public <T> List<T> meeting(Box box, List<T> items) {
        List<T> found = new ArrayList<>();
        BoxSearch search = meeting(box);
        for (int i = search.next(); i >= 0; i = search.next()) {
            found.add(items.get(i));
        }
        return found;
    }

    public RaySearch along(Ray ray) {
        return new RaySearch(this, ray, ray.from(), ray.to());
    }
}
