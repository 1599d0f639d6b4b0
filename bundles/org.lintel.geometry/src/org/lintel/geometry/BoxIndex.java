package org.lintel.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A bounding volume hierarchy of numbered boxes, for the innermost loops. A search is an object to step through, since a
 * callback would cost more than most searches do.
 */
public final class BoxIndex {
    /** The bit over each of three coordinates that are packed in a long. A subtraction that borrows clears it. */
    static final long GUARDS = 1L << 20 | 1L << 41 | 1L << 62;

    private static final int LAST_STEP = (1 << 20) - 1;

    /** Six bounds for each node, in depth-first order. */
    final double[] bounds;

    /** The least and the greatest corner of each node on a grid, where two subtractions compare two boxes. */
    final long[] corners;

    /** The node that follows each node's subtree. */
    final int[] skip;

    /** The number of each leaf's box; -1 for a branch. */
    final int[] leaf;

    private final double stepsPerMetre;

    /** @param boxes the least x, y and z of each, and then the greatest */
    BoxIndex(double[] boxes) {
        Hierarchy hierarchy = new Hierarchy(boxes);
        bounds = hierarchy.bounds;
        skip = hierarchy.skip;
        leaf = hierarchy.leaf;
        stepsPerMetre = skip.length == 0
                ? 0
                : LAST_STEP / Math.max(bounds[3] - bounds[0], Math.max(bounds[4] - bounds[1], bounds[5] - bounds[2]));
        corners = new long[2 * skip.length];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = packed(bounds[3 * i], bounds[3 * i + 1], bounds[3 * i + 2]) | (i % 2 == 0 ? 0 : GUARDS);
        }
    }

    public static <T> BoxIndex of(List<T> items, Function<? super T, Box> boxOf) {
        double[] boxes = new double[6 * items.size()];
        int at = 0;
        for (T item : items) {
            Box box = boxOf.apply(item);
            boxes[at++] = box.minX();
            boxes[at++] = box.minY();
            boxes[at++] = box.minZ();
            boxes[at++] = box.maxX();
            boxes[at++] = box.maxY();
            boxes[at++] = box.maxZ();
        }
        return new BoxIndex(boxes);
    }

    public BoxSearch meeting(Box box) {
        return new BoxSearch(this, box);
    }

    public RaySearch along(Ray ray) {
        return new RaySearch(this, ray, ray.from(), ray.to());
    }

    /** The numbers of those that meet the box, ascending. */
    int[] inOrder(Box box) {
        int[] found = new int[16];
        int count = 0;
        BoxSearch search = meeting(box);
        for (int i = search.next(); i >= 0; i = search.next()) {
            found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
            found[count++] = i;
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    /** Keeps the order along each axis, so boxes that meet also meet on the grid. */
    long packed(double x, double y, double z) {
        return clamped((int) ((x - bounds[0]) * stepsPerMetre))
                | clamped((int) ((y - bounds[1]) * stepsPerMetre)) << 21
                | clamped((int) ((z - bounds[2]) * stepsPerMetre)) << 42;
    }

    private static long clamped(int step) {
        return step < 0 ? 0 : step > LAST_STEP ? LAST_STEP : step;
    }
}
