package org.lintel.geometry;

/** Steps through the boxes of an index that meet a box, each once. */
public final class BoxSearch {
    private final BoxIndex index;
    private final Grid grid;
    private final Box box;
    private final long least;
    private final long greatest;
    private final int firstX;
    private final int firstY;
    private final int firstZ;
    private final int lastX;
    private final int lastY;
    private final int lastZ;
    private int x;
    private int y;
    private int z;
    private int entry;
    private int end;
    private long needed;

    BoxSearch(BoxIndex index, Box box) {
        this.index = index;
        this.box = box;
        grid = index.grid;
        least = grid.packed(box.minX(), box.minY(), box.minZ());
        greatest = grid.packed(box.maxX(), box.maxY(), box.maxZ()) | BoxIndex.GUARDS | BoxIndex.MARKS;
        firstX = grid.along(0, least);
        firstY = grid.along(1, least);
        firstZ = grid.along(2, least);
        lastX = grid.along(0, greatest);
        lastY = grid.along(1, greatest);
        lastZ = grid.along(2, greatest);
        x = firstX;
        y = firstY;
        z = firstZ;
        enter();
    }

    /** The number of the next, or -1 after the last. */
    public int next() {
        do {
            for (int at = index.scan(entry, end, least, greatest, needed);
                    at < end;
                    at = index.scan(at + 1, end, least, greatest, needed)) {
                if (meets(index.boxes, 6 * index.numbers[at])) {
                    entry = at + 1;
                    return index.numbers[at];
                }
            }
            entry = end;
        } while (advance());
        return -1;
    }

    private boolean advance() {
        if (x < lastX) {
            x++;
        } else if (y < lastY) {
            x = firstX;
            y++;
        } else if (z < lastZ) {
            x = firstX;
            y = firstY;
            z++;
        } else {
            return false;
        }
        enter();
        return true;
    }

    /** A box that started in an earlier cell was met there. */
    private void enter() {
        int cell = grid.cell(x, y, z);
        entry = index.starts[cell];
        end = index.starts[cell + 1];
        needed =
                BoxIndex.GUARDS | BoxIndex.FIRST * ((x > firstX ? 1 : 0) | (y > firstY ? 2 : 0) | (z > firstZ ? 4 : 0));
    }

    private boolean meets(double[] bounds, int at) {
        return bounds[at] <= box.maxX()
                && bounds[at + 1] <= box.maxY()
                && bounds[at + 2] <= box.maxZ()
                && bounds[at + 3] >= box.minX()
                && bounds[at + 4] >= box.minY()
                && bounds[at + 5] >= box.minZ();
    }
}
