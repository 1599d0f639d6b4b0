package org.lintel.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;

/** A plane with axes of its own. Seen from the front, {@code right} is level and {@code up} runs up the slope. */
public record Plane(Vector3dc origin, Vector3dc normal, Vector3dc right, Vector3dc up) {
    public static final Plane PLAN = through(new Vector3d(), Vectors.UP);

    public static Plane through(Vector3dc origin, Vector3dc normal) {
        return through(origin, normal, new Vector3d(1, 0, 0));
    }

    /** @param heading the level direction that is to be {@code right} if the plane is level and so has none */
    public static Plane through(Vector3dc origin, Vector3dc normal, Vector3dc heading) {
        Vector3d level = Vectors.cross(Vectors.UP, normal);
        Vector3d right = level.length() < 1e-4 ? Vectors.along(heading, normal, -heading.dot(normal)) : level;
        right.normalize();
        return new Plane(origin, normal, right, Vectors.cross(normal, right));
    }

    /** How far in front of the plane the point lies; negative behind it. */
    public double height(Vector3dc point) {
        return height(point.x(), point.y(), point.z());
    }

    double height(double x, double y, double z) {
        return (x - origin.x()) * normal.x() + (y - origin.y()) * normal.y() + (z - origin.z()) * normal.z();
    }

    /** False only if the box lies clear of the plane. */
    public boolean cuts(Box box) {
        double reach = Math.abs(normal.x()) * (box.maxX() - box.minX())
                + Math.abs(normal.y()) * (box.maxY() - box.minY())
                + Math.abs(normal.z()) * (box.maxZ() - box.minZ());
        return Math.abs(height(box.centre())) <= reach / 2 + 1e-6;
    }

    public Coordinate project(Vector3dc point) {
        return new Coordinate(component(point, right), component(point, up));
    }

    public Vector3d at(double x, double y) {
        return Vectors.along(origin, right, x).fma(y, up);
    }

    public Plane shifted(double forwards) {
        return new Plane(Vectors.along(origin, normal, forwards), normal, right, up);
    }

    private double component(Vector3dc point, Vector3dc axis) {
        return (point.x() - origin.x()) * axis.x()
                + (point.y() - origin.y()) * axis.y()
                + (point.z() - origin.z()) * axis.z();
    }
}
