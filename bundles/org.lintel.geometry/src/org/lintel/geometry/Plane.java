package org.lintel.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;

/** A plane with axes of its own. Seen from the front, {@code right} is level and {@code up} runs up the slope. */
public final class Plane {
    public static final Plane PLAN = through(new Vector3d(), Vectors.UP);

    // Not behind their interface, whose every call would be checked in the innermost loops.
    private final Vector3d origin;
    private final Vector3d normal;
    private final Vector3d right;
    private final Vector3d up;

    public Plane(Vector3dc origin, Vector3dc normal, Vector3dc right, Vector3dc up) {
        this.origin = new Vector3d(origin);
        this.normal = new Vector3d(normal);
        this.right = new Vector3d(right);
        this.up = new Vector3d(up);
    }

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

    public Vector3dc origin() {
        return origin;
    }

    public Vector3dc normal() {
        return normal;
    }

    public Vector3dc right() {
        return right;
    }

    public Vector3dc up() {
        return up;
    }

    /** How far in front of the plane the point lies; negative behind it. */
    public double height(Vector3dc point) {
        return component(point.x(), point.y(), point.z(), normal);
    }

    /** Spelt out, since it is the commonest call of the take-off. */
    double height(double[] coordinates, int at) {
        return (coordinates[at] - origin.x) * normal.x
                + (coordinates[at + 1] - origin.y) * normal.y
                + (coordinates[at + 2] - origin.z) * normal.z;
    }

    double greatestHeight(double[] coordinates) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < coordinates.length; at += 3) {
            greatest = Box.greatest(greatest, height(coordinates, at));
        }
        return greatest;
    }

    double leastHeight(double[] coordinates) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < coordinates.length; at += 3) {
            least = Box.least(least, height(coordinates, at));
        }
        return least;
    }

    double x(double[] coordinates, int at) {
        return component(coordinates[at], coordinates[at + 1], coordinates[at + 2], right);
    }

    double y(double[] coordinates, int at) {
        return component(coordinates[at], coordinates[at + 1], coordinates[at + 2], up);
    }

    /** False only if the box lies clear of the plane. */
    public boolean cuts(Box box) {
        return isNear(box, 1e-6, 1e-6);
    }

    /** False only if all of the box lies farther behind the plane, or farther ahead. */
    boolean isNear(Box box, double behind, double ahead) {
        double reach = Math.abs(normal.x) * (box.maxX() - box.minX())
                + Math.abs(normal.y) * (box.maxY() - box.minY())
                + Math.abs(normal.z) * (box.maxZ() - box.minZ());
        double height = component(
                (box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2, (box.minZ() + box.maxZ()) / 2, normal);
        return height + reach / 2 >= -behind && height - reach / 2 <= ahead;
    }

    public Coordinate project(Vector3dc point) {
        return new Coordinate(
                component(point.x(), point.y(), point.z(), right), component(point.x(), point.y(), point.z(), up));
    }

    public Vector3d at(double x, double y) {
        return new Vector3d(
                origin.x + x * right.x + y * up.x,
                origin.y + x * right.y + y * up.y,
                origin.z + x * right.z + y * up.z);
    }

    /** @param corners x and y of each */
    Facet facet(double[] corners) {
        double[] numbers = new double[corners.length / 2 * 3];
        for (int i = 0, at = 0; i < corners.length; i += 2) {
            numbers[at++] = origin.x + corners[i] * right.x + corners[i + 1] * up.x;
            numbers[at++] = origin.y + corners[i] * right.y + corners[i + 1] * up.y;
            numbers[at++] = origin.z + corners[i] * right.z + corners[i + 1] * up.z;
        }
        return new Facet(numbers);
    }

    /** The x and y of each corner. */
    double[] project(Facet facet) {
        double[] corners = new double[2 * facet.cornerCount()];
        for (int i = 0, at = 0; i < corners.length; at += 3) {
            corners[i++] = x(facet.numbers, at);
            corners[i++] = y(facet.numbers, at);
        }
        return corners;
    }

    public Plane shifted(double forwards) {
        return new Plane(Vectors.along(origin, normal, forwards), normal, right, up);
    }

    private double component(double x, double y, double z, Vector3d axis) {
        return (x - origin.x) * axis.x + (y - origin.y) * axis.y + (z - origin.z) * axis.z;
    }
}
