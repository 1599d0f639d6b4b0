package org.lintel.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An axis-aligned bounding box. */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    private static final double FAR = Double.POSITIVE_INFINITY;
    public static final Box EMPTY = new Box(FAR, FAR, FAR, -FAR, -FAR, -FAR);

    public static Box at(Vector3dc point) {
        return new Box(point.x(), point.y(), point.z(), point.x(), point.y(), point.z());
    }

    public static Box around(Iterable<? extends Vector3dc> points) {
        Vector3d least = new Vector3d(FAR);
        Vector3d greatest = new Vector3d(-FAR);
        for (Vector3dc point : points) {
            least.min(point);
            greatest.max(point);
        }
        return new Box(least.x, least.y, least.z, greatest.x, greatest.y, greatest.z);
    }

    /** @param coordinates the x, y and z of each point */
    static Box around(double[] coordinates) {
        return around(coordinates, null);
    }

    /** @param starts where those of the points that count are; null for all */
    static Box around(double[] coordinates, int[] starts) {
        double minX = FAR;
        double minY = FAR;
        double minZ = FAR;
        double maxX = -FAR;
        double maxY = -FAR;
        double maxZ = -FAR;
        for (int i = 0, count = starts == null ? coordinates.length / 3 : starts.length; i < count; i++) {
            int at = starts == null ? 3 * i : starts[i];
            minX = least(minX, coordinates[at]);
            minY = least(minY, coordinates[at + 1]);
            minZ = least(minZ, coordinates[at + 2]);
            maxX = greatest(maxX, coordinates[at]);
            maxY = greatest(maxY, coordinates[at + 1]);
            maxZ = greatest(maxZ, coordinates[at + 2]);
        }
        return new Box(minX, minY, minZ, maxX, maxY, maxZ);
    }

    /** Only the optimising compiler would inline Math's. */
    static double least(double first, double second) {
        return second < first ? second : first;
    }

    static double greatest(double first, double second) {
        return second > first ? second : first;
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    public Box union(Box other) {
        return new Box(
                least(minX, other.minX),
                least(minY, other.minY),
                least(minZ, other.minZ),
                greatest(maxX, other.maxX),
                greatest(maxY, other.maxY),
                greatest(maxZ, other.maxZ));
    }

    /** Of two that meet. */
    public Box common(Box other) {
        return new Box(
                greatest(minX, other.minX),
                greatest(minY, other.minY),
                greatest(minZ, other.minZ),
                least(maxX, other.maxX),
                least(maxY, other.maxY),
                least(maxZ, other.maxZ));
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
    }

    public Box moved(Vector3dc by) {
        return new Box(minX + by.x(), minY + by.y(), minZ + by.z(), maxX + by.x(), maxY + by.y(), maxZ + by.z());
    }

    public boolean meets(Box other) {
        return minX <= other.maxX
                && other.minX <= maxX
                && minY <= other.maxY
                && other.minY <= maxY
                && minZ <= other.maxZ
                && other.minZ <= maxZ;
    }

    public double distanceTo(Vector3dc point) {
        // Without a branch, since the processor could not predict it.
        double x = Math.abs(point.x() - minX) + Math.abs(point.x() - maxX) - (maxX - minX);
        double y = Math.abs(point.y() - minY) + Math.abs(point.y() - maxY) - (maxY - minY);
        double z = Math.abs(point.z() - minZ) + Math.abs(point.z() - maxZ) - (maxZ - minZ);
        return Math.sqrt(x * x + y * y + z * z) / 2;
    }

    public double surfaceArea() {
        return isEmpty() ? 0 : 2 * ((maxX - minX) * (maxY - minY + maxZ - minZ) + (maxY - minY) * (maxZ - minZ));
    }

    public Vector3d centre() {
        return new Vector3d((minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2);
    }

    public Vector3d size() {
        return new Vector3d(maxX - minX, maxY - minY, maxZ - minZ);
    }
}
