package org.lintel.geometry;

/** Steps through the boxes of an index that meet a box. */
public final class BoxSearch {
    private final BoxIndex index;
    private final Box box;
    private long least;
    private long greatest;
    private int node;

    BoxSearch(BoxIndex index, Box box) {
        this.index = index;
        this.box = box;
        if (index.skip.length > 0) {
            least = index.packed(box.minX(), box.minY(), box.minZ());
            greatest = index.packed(box.maxX(), box.maxY(), box.maxZ()) | BoxIndex.GUARDS;
        }
    }

    /** The number of the next, or -1 after the last. */
    public int next() {
        long[] corners = index.corners;
        int[] skip = index.skip;
        int[] leaf = index.leaf;
        int at = node;
        while (at < skip.length) {
            if ((greatest - corners[2 * at] & corners[2 * at + 1] - least & BoxIndex.GUARDS) != BoxIndex.GUARDS) {
                at = skip[at];
            } else if (leaf[at] >= 0 && meets(index.bounds, 6 * at)) {
                node = at + 1;
                return leaf[at];
            } else {
                at++;
            }
        }
        node = at;
        return -1;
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
