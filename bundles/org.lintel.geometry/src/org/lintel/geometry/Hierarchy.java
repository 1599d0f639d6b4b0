package org.lintel.geometry;

/** Sorts boxes into the nodes of a {@link BoxIndex}. It works on flat arrays, six bounds to a box. */
final class Hierarchy {
    /** Keeps a flat box from slipping between rounding errors. */
    private static final double PADDING = 1e-7;

    private static final double FAR = Double.POSITIVE_INFINITY;
    private static final int BY_SIZE = 3;

    final double[] bounds;
    final int[] skip;
    final int[] leaf;

    private final double[] boxes;
    private final int[] order;

    /** Four for each box, to split by: twice its centre's x, y and z, and less its surface area. */
    private final double[] keys;

    private final double[] union = new double[6];

    Hierarchy(double[] boxes) {
        this.boxes = boxes;
        order = new int[boxes.length / 6];
        keys = new double[4 * order.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
            for (int axis = 0; axis < 3; axis++) {
                keys[4 * i + axis] = boxes[6 * i + axis] + boxes[6 * i + axis + 3];
            }
            keys[4 * i + BY_SIZE] = -surfaceArea(boxes, 6 * i);
        }
        int nodes = Math.max(0, 2 * order.length - 1);
        bounds = new double[6 * nodes];
        skip = new int[nodes];
        leaf = new int[nodes];
        if (nodes > 0) {
            build(0, 0, order.length);
        }
    }

    private void build(int node, int from, int to) {
        unite(from, to, 0, -FAR, false);
        for (int axis = 0; axis < 3; axis++) {
            bounds[6 * node + axis] = union[axis] - PADDING;
            bounds[6 * node + axis + 3] = union[axis + 3] + PADDING;
        }
        skip[node] = node + 2 * (to - from) - 1;
        leaf[node] = to - from == 1 ? order[from] : -1;
        if (to - from > 1) {
            int middle = partition(from, to, surfaceArea(union, 0));
            build(node + 1, from, middle);
            build(node + 2 * (middle - from), middle, to);
        }
    }

    /**
     * Splits by position along each axis, and by size, and keeps the split that a ray is least likely to enter both
     * sides of. Without the split by size, one floor slab would blow up every box from the root down to its leaf.
     */
    private int partition(int from, int to, double area) {
        int best = -1;
        double bestLimit = 0;
        double least = FAR;
        for (int split = 0; split <= BY_SIZE; split++) {
            double limit = split == BY_SIZE ? -area / 8 : middle(from, to, split);
            double cost = cost(from, to, split, limit);
            if (cost < least) {
                least = cost;
                best = split;
                bestLimit = limit;
            }
        }
        if (best < 0) {
            return (from + to) / 2;
        }
        int next = from;
        for (int i = from; i < to; i++) {
            int item = order[i];
            if (keys[4 * item + best] < bestLimit) {
                order[i] = order[next];
                order[next++] = item;
            }
        }
        return next;
    }

    private double middle(int from, int to, int axis) {
        double least = FAR;
        double greatest = -FAR;
        for (int i = from; i < to; i++) {
            double key = keys[4 * order[i] + axis];
            least = least < key ? least : key;
            greatest = greatest > key ? greatest : key;
        }
        return (least + greatest) / 2;
    }

    private double cost(int from, int to, int split, double limit) {
        int count = unite(from, to, split, limit, true);
        if (count == 0 || count == to - from) {
            return FAR;
        }
        double first = surfaceArea(union, 0) * count;
        unite(from, to, split, limit, false);
        return first + surfaceArea(union, 0) * (to - from - count);
    }

    /** Makes the union of the boxes that are under a limit, or of those that are not, and counts them. */
    private int unite(int from, int to, int split, double limit, boolean under) {
        double minX = FAR;
        double minY = FAR;
        double minZ = FAR;
        double maxX = -FAR;
        double maxY = -FAR;
        double maxZ = -FAR;
        double[] all = boxes;
        int count = 0;
        for (int i = from; i < to; i++) {
            if (keys[4 * order[i] + split] < limit == under) {
                int at = 6 * order[i];
                minX = minX < all[at] ? minX : all[at];
                minY = minY < all[at + 1] ? minY : all[at + 1];
                minZ = minZ < all[at + 2] ? minZ : all[at + 2];
                maxX = maxX > all[at + 3] ? maxX : all[at + 3];
                maxY = maxY > all[at + 4] ? maxY : all[at + 4];
                maxZ = maxZ > all[at + 5] ? maxZ : all[at + 5];
                count++;
            }
        }
        union[0] = minX;
        union[1] = minY;
        union[2] = minZ;
        union[3] = maxX;
        union[4] = maxY;
        union[5] = maxZ;
        return count;
    }

    private static double surfaceArea(double[] box, int at) {
        double depth = box[at + 4] - box[at + 1];
        double height = box[at + 5] - box[at + 2];
        return box[at] > box[at + 3]
                ? 0
                : 2 * ((box[at + 3] - box[at]) * (depth + box[at + 5] - box[at + 2]) + depth * height);
    }
}
