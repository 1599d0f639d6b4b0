package org.lintel.geometry;

/**
 * Steps through the boxes of an index that a ray meets, each once, and perhaps a few that it just misses. It goes from the
 * ray's origin onwards, and then backwards.
 */
public final class RaySearch {
    /** A ray that strays less than this from an axis meets nearly all that its own box meets. */
    private static final double SLIM = 1e-3;

    private static final double FAR = 1e9;

    private final BoxIndex index;
    private final Ray ray;
    private final long least;
    private final long greatest;
    private final long start;
    private final boolean slim;
    private double from;
    private double to;
    private int entry;
    private int end;
    private long needed = BoxIndex.GUARDS;
    /** Of the walks that are left, the present one's: 1 onwards, -1 backwards, 0 for none. */
    private int way;

    private Walk walk;

    RaySearch(BoxIndex index, Ray ray, double from, double to) {
        this.index = index;
        this.ray = ray;
        double first = from < -FAR ? -FAR : from;
        double last = to > FAR ? FAR : to;
        this.from = first;
        this.to = last;
        double dx = ray.dx;
        double dy = ray.dy;
        double dz = ray.dz;
        Grid grid = index.grid;
        long tail = grid.packed(ray.x + dx * first, ray.y + dy * first, ray.z + dz * first);
        long head = grid.packed(ray.x + dx * last, ray.y + dy * last, ray.z + dz * last);
        long falling = (tail ^ head) & Grid.falling(dx, dy, dz);
        least = tail ^ falling;
        greatest = head ^ falling | BoxIndex.GUARDS | BoxIndex.MARKS;
        slim = (Math.abs(dx * dy) + Math.abs(dy * dz) + Math.abs(dz * dx)) * (last - first) < SLIM;
        way = first > last || grid.isSameCell(tail, head) ? 0 : 1;
        start = way == 0 || first >= 0 ? tail : last <= 0 ? head : grid.packed(ray.x, ray.y, ray.z);
        if (first <= last) {
            enter(grid.cell(grid.along(0, start), grid.along(1, start), grid.along(2, start)));
        }
    }

    /** From now on, only this part of its stretch counts. */
    public void keepTo(double first, double last) {
        from = first > from ? first : from;
        to = last < to ? last : to;
    }

    /** The number of the next, or -1 after the last. */
    public int next() {
        do {
            for (int at = index.scan(entry, end, least, greatest, needed);
                    at < end;
                    at = index.scan(at + 1, end, least, greatest, needed)) {
                if (slim || !misses(index.boxes, 6 * index.numbers[at])) {
                    entry = at + 1;
                    return index.numbers[at];
                }
            }
            entry = end;
        } while (way != 0 && advance());
        return -1;
    }

    private boolean advance() {
        while (way != 0) {
            walk = walk == null ? new Walk(index, ray, start, way) : walk;
            long mark = walk.step(way > 0 ? to : -from);
            if (mark != 0) {
                needed = BoxIndex.GUARDS | mark;
                enter(walk.cell());
                return true;
            }
            walk = null;
            way = way > 0 && from < 0 ? -1 : 0;
        }
        return false;
    }

    private void enter(int cell) {
        entry = index.starts[cell];
        end = index.starts[cell + 1];
    }

    /** Whether a plane through the ray's line and an axis passes clear of the box, which takes no division. */
    private boolean misses(double[] bounds, int at) {
        double width = bounds[at + 3] - bounds[at];
        double depth = bounds[at + 4] - bounds[at + 1];
        double height = bounds[at + 5] - bounds[at + 2];
        double x = bounds[at + 3] + bounds[at] - 2 * ray.x;
        double y = bounds[at + 4] + bounds[at + 1] - 2 * ray.y;
        double z = bounds[at + 5] + bounds[at + 2] - 2 * ray.z;
        double dx = ray.dx;
        double dy = ray.dy;
        double dz = ray.dz;
        return Math.abs(x * dy - y * dx) > width * Math.abs(dy) + depth * Math.abs(dx)
                || Math.abs(y * dz - z * dy) > depth * Math.abs(dz) + height * Math.abs(dy)
                || Math.abs(z * dx - x * dz) > height * Math.abs(dx) + width * Math.abs(dz);
    }
}
