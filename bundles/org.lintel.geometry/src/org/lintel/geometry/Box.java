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

    public boolean isEmpty() {
        return minX > maxX;
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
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
        double x = outside(point.x(), minX, maxX);
        double y = outside(point.y(), minY, maxY);
        double z = outside(point.z(), minZ, maxZ);
        return Math.sqrt(x * x + y * y + z * z);
    }

    private static double outside(double at, double from, double to) {
        return at < from ? from - at : at > to ? at - to : 0;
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
