package org.lintel.geometry;

/** The cells of a grid that a ray passes, from one of them onwards or backwards. */
final class Walk {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Grid grid;
    private final Ray ray;
    private final double perX;
    private final double perY;
    private final double perZ;
    private final double exit;
    private int x;
    private int y;
    private int z;
    /** How far from the ray's origin it comes to the next cell along each axis. */
    private double nextX;

    private double nextY;
    private double nextZ;

    /** @param way 1 onwards, -1 backwards */
    Walk(BoxIndex index, Ray ray, long start, int way) {
        grid = index.grid;
        this.ray = ray;
        perX = way * Ray.per(ray.dx);
        perY = way * Ray.per(ray.dy);
        perZ = way * Ray.per(ray.dz);
        x = grid.along(0, start);
        y = grid.along(1, start);
        z = grid.along(2, start);
        nextX = next(x, grid.countX, ray.x - grid.minX, perX);
        nextY = next(y, grid.countY, ray.y - grid.minY, perY);
        nextZ = next(z, grid.countZ, ray.z - grid.minZ, perZ);
        double outX = (index.union[perX > 0 ? 3 : 0] - ray.x) * perX;
        double outY = (index.union[perY > 0 ? 4 : 1] - ray.y) * perY;
        double outZ = (index.union[perZ > 0 ? 5 : 2] - ray.z) * perZ;
        double level = outX < outY ? outX : outY;
        exit = level < outZ ? level : outZ;
    }

    private double next(int cell, int count, double origin, double per) {
        int border = per > 0 ? cell + 1 : cell;
        return border == 0 || border == count ? NEVER : (border * grid.size - origin) * per;
    }

    /** Goes to the next cell, and returns the mark of the boxes that are new in it; 0 if none is within reach. */
    long step(double reach) {
        double last = reach < exit ? reach : exit;
        if (nextX < nextY && nextX < nextZ) {
            x += perX > 0 ? 1 : -1;
            long mark = nextX > last ? 0 : perX > 0 ? BoxIndex.FIRST : BoxIndex.LAST;
            nextX = next(x, grid.countX, ray.x - grid.minX, perX);
            return mark;
        }
        return nextY < nextZ ? stepY(last) : stepZ(last);
    }

    private long stepY(double last) {
        y += perY > 0 ? 1 : -1;
        long mark = nextY > last ? 0 : (perY > 0 ? BoxIndex.FIRST : BoxIndex.LAST) << 1;
        nextY = next(y, grid.countY, ray.y - grid.minY, perY);
        return mark;
    }

    private long stepZ(double last) {
        z += perZ > 0 ? 1 : -1;
        long mark = nextZ > last ? 0 : (perZ > 0 ? BoxIndex.FIRST : BoxIndex.LAST) << 2;
        nextZ = next(z, grid.countZ, ray.z - grid.minZ, perZ);
        return mark;
    }

    int cell() {
        return grid.cell(x, y, z);
    }
}
