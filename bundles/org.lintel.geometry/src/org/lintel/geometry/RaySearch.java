package org.lintel.geometry;

/** Steps through the boxes of an index that a ray meets, in no spatial order. */
public final class RaySearch {
    /** More than rounding moves an end of a ray. */
    private static final double SLACK = 1e-6;

    /** A ray that strays less than this from an axis meets nearly all that its own box meets. */
    private static final double SLIM = 0.5;

    private static final double FAR = 1e9;

    private final BoxIndex index;
    private final Ray ray;
    private final double perX;
    private final double perY;
    private final double perZ;
    private double from;
    private double to;
    private long least;
    private long greatest;
    private boolean slim;
    private int node;

    RaySearch(BoxIndex index, Ray ray, double from, double to) {
        this.index = index;
        this.ray = ray;
        perX = inverse(ray.dx);
        perY = inverse(ray.dy);
        perZ = inverse(ray.dz);
        if (from <= to && index.skip.length > 0) {
            keepTo(from, to);
        } else {
            node = index.skip.length;
        }
    }

    private static double inverse(double component) {
        return Math.abs(component) < 1e-30 ? 1e30 : 1 / component;
    }

    /** From now on, only this stretch of the ray counts. */
    public void keepTo(double start, double end) {
        from = start;
        to = end;
        double first = start < -FAR ? -FAR : start;
        double last = end > FAR ? FAR : end;
        double dx = ray.dx;
        double dy = ray.dy;
        double dz = ray.dz;
        least = index.packed(
                ray.x + dx * (dx < 0 ? last : first) - SLACK,
                ray.y + dy * (dy < 0 ? last : first) - SLACK,
                ray.z + dz * (dz < 0 ? last : first) - SLACK);
        greatest = BoxIndex.GUARDS
                | index.packed(
                        ray.x + dx * (dx < 0 ? first : last) + SLACK,
                        ray.y + dy * (dy < 0 ? first : last) + SLACK,
                        ray.z + dz * (dz < 0 ? first : last) + SLACK);
        slim = (Math.abs(dx * dy) + Math.abs(dy * dz) + Math.abs(dz * dx)) * (last - first) < SLIM;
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
            } else if (slim && leaf[at] < 0) {
                at++;
            } else if (misses(index.bounds, 6 * at)) {
                at = skip[at];
            } else if (leaf[at++] >= 0) {
                node = at;
                return leaf[at - 1];
            }
        }
        node = at;
        return -1;
    }

    /** Whether it leaves along one axis before it enters along another. */
    private boolean misses(double[] bounds, int at) {
        int nearX = perX < 0 ? 3 : 0;
        int nearY = perY < 0 ? 4 : 1;
        int nearZ = perZ < 0 ? 5 : 2;
        double inX = (bounds[at + nearX] - ray.x) * perX;
        double inY = (bounds[at + nearY] - ray.y) * perY;
        double inZ = (bounds[at + nearZ] - ray.z) * perZ;
        double outX = (bounds[at + 3 - nearX] - ray.x) * perX;
        double outY = (bounds[at + 5 - nearY] - ray.y) * perY;
        double outZ = (bounds[at + 7 - nearZ] - ray.z) * perZ;
        // Comparisons would be branches, and the processor could not predict these.
        return (sign(outX - inY)
                        | sign(outX - inZ)
                        | sign(outX - from)
                        | sign(to - inX)
                        | sign(outY - inX)
                        | sign(outY - inZ)
                        | sign(outY - from)
                        | sign(to - inY)
                        | sign(outZ - inX)
                        | sign(outZ - inY)
                        | sign(outZ - from)
                        | sign(to - inZ))
                < 0;
    }

    private static long sign(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
