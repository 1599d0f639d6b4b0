package org.lintel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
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
            Box[] boxes = items.stream().map(boxOf).toArray(Box[]::new);
            int[] order = new int[boxes.length];
            Arrays.setAll(order, i -> i);
            build(0, boxes, order, 0, order.length);
        }
    }

    public List<T> meeting(Box box) {
        List<T> found = new ArrayList<>();
        for (int node = 0; node < skip.length; ) {
            int at = 6 * node;
            boolean meets = bounds[at] <= box.maxX()
                    && bounds[at + 1] <= box.maxY()
                    && bounds[at + 2] <= box.maxZ()
                    && bounds[at + 3] >= box.minX()
                    && bounds[at + 4] >= box.minY()
                    && bounds[at + 5] >= box.minZ();
            if (meets && leaf[node] >= 0) {
                found.add(items.get(leaf[node]));
            }
            node = meets ? node + 1 : skip[node];
        }
        return found;
    }

    /** Offers the items whose boxes the ray meets, in no spatial order, until one is accepted. */
    public boolean anyAlong(Ray ray, Predicate<? super T> accepts) {
        Vector3dc origin = ray.origin();
        double x = origin.x();
        double y = origin.y();
        double z = origin.z();
        double perX = inverse(ray.direction().x());
        double perY = inverse(ray.direction().y());
        double perZ = inverse(ray.direction().z());
        int nearX = perX < 0 ? 3 : 0;
        int nearY = perY < 0 ? 4 : 1;
        int nearZ = perZ < 0 ? 5 : 2;
        for (int node = 0; node < skip.length; ) {
            int at = 6 * node;
            double enters = greater(
                    greater((bounds[at + nearX] - x) * perX, (bounds[at + nearY] - y) * perY),
                    greater((bounds[at + nearZ] - z) * perZ, ray.from()));
            double leaves = lesser(
                    lesser((bounds[at + 3 - nearX] - x) * perX, (bounds[at + 5 - nearY] - y) * perY),
                    lesser((bounds[at + 7 - nearZ] - z) * perZ, ray.to()));
            if (enters > leaves) {
                node = skip[node];
            } else if (leaf[node] >= 0 && accepts.test(items.get(leaf[node]))) {
                return true;
            } else {
                node++;
            }
        }
        return false;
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

    private void build(int node, Box[] boxes, int[] order, int from, int to) {
        Box all = Box.EMPTY;
        Box centres = Box.EMPTY;
        for (int i = from; i < to; i++) {
            all = all.union(boxes[order[i]]);
            centres = centres.union(Box.at(boxes[order[i]].centre()));
        }
        Box padded = all.grown(PADDING);
        double[] sides = {padded.minX(), padded.minY(), padded.minZ(), padded.maxX(), padded.maxY(), padded.maxZ()};
        System.arraycopy(sides, 0, bounds, 6 * node, 6);
        skip[node] = node + 2 * (to - from) - 1;
        leaf[node] = to - from == 1 ? order[from] : -1;
        if (to - from > 1) {
            int middle = partition(boxes, order, from, to, centres, all);
            build(node + 1, boxes, order, from, middle);
            build(node + 2 * (middle - from), boxes, order, middle, to);
        }
    }

    /**
     * Splits by position along each axis, and by size, and keeps the split that a ray is least likely to enter both
     * sides of. Without the split by size, one floor slab would blow up every box from the root down to its leaf.
     */
    private static int partition(Box[] boxes, int[] order, int from, int to, Box centres, Box all) {
        Predicate<Box> best = null;
        double least = Double.POSITIVE_INFINITY;
        List<Predicate<Box>> splits = new ArrayList<>();
        Vector3dc middle = centres.centre();
        splits.add(box -> box.minX() + box.maxX() < 2 * middle.x());
        splits.add(box -> box.minY() + box.maxY() < 2 * middle.y());
        splits.add(box -> box.minZ() + box.maxZ() < 2 * middle.z());
        splits.add(box -> box.surfaceArea() > all.surfaceArea() / 8);
        for (Predicate<Box> split : splits) {
            double cost = cost(boxes, order, from, to, split);
            if (cost < least) {
                least = cost;
                best = split;
            }
        }
        if (best == null) {
            return (from + to) / 2;
        }
        int next = from;
        for (int i = from; i < to; i++) {
            int item = order[i];
            if (best.test(boxes[item])) {
                order[i] = order[next];
                order[next++] = item;
            }
        }
        return next;
    }

    private static double cost(Box[] boxes, int[] order, int from, int to, Predicate<Box> split) {
        Box first = Box.EMPTY;
        Box second = Box.EMPTY;
        int count = 0;
        for (int i = from; i < to; i++) {
            Box box = boxes[order[i]];
            if (split.test(box)) {
                first = first.union(box);
                count++;
            } else {
                second = second.union(box);
            }
        }
        return count == 0 || count == to - from
                ? Double.POSITIVE_INFINITY
                : first.surfaceArea() * count + second.surfaceArea() * (to - from - count);
    }
}
