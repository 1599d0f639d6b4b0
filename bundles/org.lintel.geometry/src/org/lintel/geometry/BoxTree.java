package org.lintel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** A bounding volume hierarchy in three dimensions (JTS indexes only two). Immutable, so threads can share it. */
public final class BoxTree<T> {
    /** Keeps a flat box from slipping between rounding errors. */
    private static final double PADDING = 1e-7;

    private final List<T> items;
    /** Six bounds for each node, in depth-first order. */
    private final double[] bounds;
    /** The node that follows each node's subtree. */
    private final int[] skip;
    /** The item of each leaf; -1 for a branch. */
    private final int[] leaf;

    public BoxTree(List<T> items, Function<? super T, Box> boxOf) {
        this.items = List.copyOf(items);
        int nodes = Math.max(0, 2 * items.size() - 1);
        bounds = new double[6 * nodes];
        skip = new int[nodes];
        leaf = new int[nodes];
        if (nodes > 0) {
            new Builder(this.items, boxOf).build(0, 0, items.size());
        }
    }

    /** Of the numbers from 0 that stand for things in a list. */
    public static BoxTree<Integer> ofNumbers(int count, Function<Integer, Box> boxOf) {
        return new BoxTree<>(IntStream.range(0, count).boxed().toList(), boxOf);
    }

    static int[] ascending(List<Integer> numbers) {
        int[] sorted = new int[numbers.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = numbers.get(i);
        }
        Arrays.sort(sorted);
        return sorted;
    }

    public List<T> meeting(Box box) {
        List<T> found = new ArrayList<>();
        anyMeeting(box, item -> !found.add(item));
        return found;
    }

    /** Offers the items whose boxes meet this one, until one is accepted. */
    public boolean anyMeeting(Box box, Predicate<? super T> accepts) {
        for (int node = 0; node < skip.length; ) {
            int at = 6 * node;
            boolean meets = bounds[at] <= box.maxX()
                    && bounds[at + 1] <= box.maxY()
                    && bounds[at + 2] <= box.maxZ()
                    && bounds[at + 3] >= box.minX()
                    && bounds[at + 4] >= box.minY()
                    && bounds[at + 5] >= box.minZ();
            if (meets && leaf[node] >= 0 && accepts.test(items.get(leaf[node]))) {
                return true;
            }
            node = meets ? node + 1 : skip[node];
        }
        return false;
    }

    /** Offers the items whose boxes the ray meets, in no spatial order, until one is accepted. */
    public boolean anyAlong(Ray ray, Predicate<? super T> accepts) {
        return anyAlong(ray, new double[] {ray.from(), ray.to()}, accepts);
    }

    /** @param stretch from and to, in place of the ray's own; the test may narrow it as it goes */
    public boolean anyAlong(Ray ray, double[] stretch, Predicate<? super T> accepts) {
        Vector3dc origin = ray.origin();
        double x = origin.x();
        double y = origin.y();
        double z = origin.z();
        double perX = inverse(ray.direction().x());
        double perY = inverse(ray.direction().y());
        double perZ = inverse(ray.direction().z());
        double from = stretch[0];
        double to = stretch[1];
        int nearX = perX < 0 ? 3 : 0;
        int nearY = perY < 0 ? 4 : 1;
        int nearZ = perZ < 0 ? 5 : 2;
        for (int node = from <= to ? 0 : skip.length; node < skip.length; ) {
            int at = 6 * node;
            double inX = (bounds[at + nearX] - x) * perX;
            double inY = (bounds[at + nearY] - y) * perY;
            double inZ = (bounds[at + nearZ] - z) * perZ;
            double outX = (bounds[at + 3 - nearX] - x) * perX;
            double outY = (bounds[at + 5 - nearY] - y) * perY;
            double outZ = (bounds[at + 7 - nearZ] - z) * perZ;
            // It misses if it leaves along one axis before it enters along another.
            long misses = signs(outX - inY, outX - inZ, outX - from, to - inX)
                    | signs(outY - inX, outY - inZ, outY - from, to - inY)
                    | signs(outZ - inX, outZ - inY, outZ - from, to - inZ);
            if (misses < 0) {
                node = skip[node];
                continue;
            }
            if (leaf[node] >= 0) {
                if (accepts.test(items.get(leaf[node]))) {
                    return true;
                }
                from = stretch[0];
                to = stretch[1];
            }
            node++;
        }
        return false;
    }

    /** Negative if any of them is. Comparisons would be branches, and the processor could not predict these. */
    private static long signs(double first, double second, double third, double fourth) {
        return Double.doubleToRawLongBits(first)
                | Double.doubleToRawLongBits(second)
                | Double.doubleToRawLongBits(third)
                | Double.doubleToRawLongBits(fourth);
    }

    private static double inverse(double component) {
        return Math.abs(component) < 1e-30 ? 1e30 : 1 / component;
    }

    // Math.max and Math.min spend their time on NaN and signed zeros, which cannot occur here.
    private static double greater(double first, double second) {
        return first > second ? first : second;
    }

    private static double lesser(double first, double second) {
        return first < second ? first : second;
    }

    /** Works on flat arrays, six bounds to a box, because most trees are built for a few queries. */
    private final class Builder {
        private static final int BY_SIZE = 3;

        private final double[] boxes = new double[6 * items.size()];
        private final int[] order = new int[items.size()];
        private final double[] all = new double[6];
        private final double[] centres = new double[6];
        private final double[] halves = new double[12];

        Builder(List<T> items, Function<? super T, Box> boxOf) {
            for (int i = 0; i < order.length; i++) {
                Box box = boxOf.apply(items.get(i));
                double[] sides = {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
                System.arraycopy(sides, 0, boxes, 6 * i, 6);
                order[i] = i;
            }
        }

        void build(int node, int from, int to) {
            empty(all, 0);
            empty(centres, 0);
            for (int i = from; i < to; i++) {
                int box = 6 * order[i];
                include(all, 0, box);
                for (int axis = 0; axis < 3; axis++) {
                    double centre = (boxes[box + axis] + boxes[box + axis + 3]) / 2;
                    centres[axis] = lesser(centres[axis], centre);
                    centres[axis + 3] = greater(centres[axis + 3], centre);
                }
            }
            for (int axis = 0; axis < 3; axis++) {
                bounds[6 * node + axis] = all[axis] - PADDING;
                bounds[6 * node + axis + 3] = all[axis + 3] + PADDING;
            }
            skip[node] = node + 2 * (to - from) - 1;
            leaf[node] = to - from == 1 ? order[from] : -1;
            if (to - from > 1) {
                int middle = partition(from, to);
                build(node + 1, from, middle);
                build(node + 2 * (middle - from), middle, to);
            }
        }

        /**
         * Splits by position along each axis, and by size, and keeps the split that a ray is least likely to enter both
         * sides of. Without the split by size, one floor slab would blow up every box from the root down to its leaf.
         */
        private int partition(int from, int to) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int split = 0; split <= BY_SIZE; split++) {
                double cost = cost(from, to, split);
                if (cost < least) {
                    least = cost;
                    best = split;
                }
            }
            if (best < 0) {
                return (from + to) / 2;
            }
            double limit = limit(best);
            int next = from;
            for (int i = from; i < to; i++) {
                int item = order[i];
                if (goesFirst(6 * item, best, limit)) {
                    order[i] = order[next];
                    order[next++] = item;
                }
            }
            return next;
        }

        private double limit(int split) {
            return split == BY_SIZE ? surfaceArea(all, 0) / 8 : centres[split] + centres[split + 3];
        }

        private boolean goesFirst(int box, int split, double limit) {
            return split == BY_SIZE
                    ? surfaceArea(boxes, box) > limit
                    : boxes[box + split] + boxes[box + split + 3] < limit;
        }

        private double cost(int from, int to, int split) {
            empty(halves, 0);
            empty(halves, 6);
            double limit = limit(split);
            int count = 0;
            for (int i = from; i < to; i++) {
                boolean first = goesFirst(6 * order[i], split, limit);
                include(halves, first ? 0 : 6, 6 * order[i]);
                count += first ? 1 : 0;
            }
            return count == 0 || count == to - from
                    ? Double.POSITIVE_INFINITY
                    : surfaceArea(halves, 0) * count + surfaceArea(halves, 6) * (to - from - count);
        }

        private void include(double[] union, int at, int box) {
            for (int axis = 0; axis < 3; axis++) {
                union[at + axis] = lesser(union[at + axis], boxes[box + axis]);
                union[at + axis + 3] = greater(union[at + axis + 3], boxes[box + axis + 3]);
            }
        }

        private static void empty(double[] box, int at) {
            for (int axis = 0; axis < 3; axis++) {
                box[at + axis] = Double.POSITIVE_INFINITY;
                box[at + axis + 3] = Double.NEGATIVE_INFINITY;
            }
        }

        private static double surfaceArea(double[] box, int at) {
            double depth = box[at + 4] - box[at + 1];
            double height = box[at + 5] - box[at + 2];
            return box[at] > box[at + 3]
                    ? 0
                    : 2 * ((box[at + 3] - box[at]) * (depth + box[at + 5] - box[at + 2]) + depth * height);
        }
    }
}
