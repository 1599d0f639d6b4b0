package org.lintel.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A flat convex polygon, wound anticlockwise about its normal. Any surface is a list of these. */
public final class Facet {
    private static final double GRAZING = 5e-4;

    /** The x, y and z of each corner. A model has hundreds of thousands. */
    final double[] numbers;

    public Facet(List<? extends Vector3dc> corners) {
        this(new double[3 * corners.size()]);
        int at = 0;
        for (Vector3dc corner : corners) {
            numbers[at++] = corner.x();
            numbers[at++] = corner.y();
            numbers[at++] = corner.z();
        }
    }

    Facet(double[] numbers) {
        this.numbers = numbers;
    }

    public List<Vector3dc> corners() {
        Vector3dc[] corners = new Vector3dc[cornerCount()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = corner(i);
        }
        return Arrays.asList(corners);
    }

    public int cornerCount() {
        return numbers.length / 3;
    }

    public Vector3d corner(int index) {
        return new Vector3d(numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]);
    }

    /** The normal, as long as the area. */
    public Vector3d areaVector() {
        double x = 0;
        double y = 0;
        double z = 0;
        double earlierX = 0;
        double earlierY = 0;
        double earlierZ = 0;
        for (int at = 3; at < numbers.length; at += 3) {
            double laterX = numbers[at] - numbers[0];
            double laterY = numbers[at + 1] - numbers[1];
            double laterZ = numbers[at + 2] - numbers[2];
            x += earlierY * laterZ - earlierZ * laterY;
            y += earlierZ * laterX - earlierX * laterZ;
            z += earlierX * laterY - earlierY * laterX;
            earlierX = laterX;
            earlierY = laterY;
            earlierZ = laterZ;
        }
        return new Vector3d(x / 2, y / 2, z / 2);
    }

    public double area() {
        return areaVector().length();
    }

    /** The mean of the corners, which lies inside. */
    public Vector3d centre() {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int at = 0; at < numbers.length; at += 3) {
            x += numbers[at];
            y += numbers[at + 1];
            z += numbers[at + 2];
        }
        int count = cornerCount();
        return new Vector3d(x / count, y / count, z / count);
    }

    /** A point well inside but off centre, so that a ray from it does not run along a diagonal of the mesh. */
    public Vector3d probe() {
        Vector3d probe = centre();
        probe.x = 0.9517 * probe.x + 0.0314 * numbers[0] + 0.0169 * numbers[3];
        probe.y = 0.9517 * probe.y + 0.0314 * numbers[1] + 0.0169 * numbers[4];
        probe.z = 0.9517 * probe.z + 0.0314 * numbers[2] + 0.0169 * numbers[5];
        return probe;
    }

    /** Of the corner that is farthest in front of the plane. */
    public double greatestHeight(Plane plane) {
        return plane.greatestHeight(numbers);
    }

    public double leastHeight(Plane plane) {
        return plane.leastHeight(numbers);
    }

    /** The parts on either side of a plane; the facet itself if the plane only grazes it. */
    public List<Facet> split(Plane plane) {
        if (leastHeight(plane) > -GRAZING || greatestHeight(plane) < GRAZING) {
            return List.of(this);
        }
        double limit = plane.normal().dot(plane.origin());
        Optional<Facet> back = clipped(plane.normal(), limit);
        Optional<Facet> front = clipped(Vectors.opposite(plane.normal()), -limit);
        return back.isPresent() && front.isPresent()
                ? List.of(back.get(), front.get())
                : Stream.concat(back.stream(), front.stream()).toList();
    }

    public Box bounds() {
        return Box.around(numbers);
    }

    /** The part whose points have {@code direction · point <= limit}, if it has any area. */
    public Optional<Facet> clipped(Vector3dc direction, double limit) {
        double[] kept = new double[2 * numbers.length];
        int used = 0;
        int from = numbers.length - 3;
        double before = direction.dot(numbers[from], numbers[from + 1], numbers[from + 2]) - limit;
        for (int to = 0; to < numbers.length; from = to, to += 3) {
            double after = direction.dot(numbers[to], numbers[to + 1], numbers[to + 2]) - limit;
            for (int axis = 0; before * after < 0 && axis < 3; axis++) {
                double start = numbers[from + axis];
                kept[used++] = start + before / (before - after) * (numbers[to + axis] - start);
            }
            for (int axis = 0; after <= 0 && axis < 3; axis++) {
                kept[used++] = numbers[to + axis];
            }
            before = after;
        }
        Facet part = new Facet(Arrays.copyOf(kept, used));
        return part.area() > 1e-9 ? Optional.of(part) : Optional.empty();
    }

    /** Positive if the point is to the left of the edge, seen against the normal. */
    private double turn(int from, int to, Vector3dc point, Vector3dc normal) {
        double edgeX = numbers[to] - numbers[from];
        double edgeY = numbers[to + 1] - numbers[from + 1];
        double edgeZ = numbers[to + 2] - numbers[from + 2];
        double x = point.x() - numbers[from];
        double y = point.y() - numbers[from + 1];
        double z = point.z() - numbers[from + 2];
        return (edgeY * z - edgeZ * y) * normal.x()
                + ((edgeZ * x - edgeX * z) * normal.y() + (edgeX * y - edgeY * x) * normal.z());
    }

    public double distanceTo(Vector3dc point) {
        return nearestTo(point).distance(point);
    }

    /** The point of this facet that is nearest to the given one. */
    public Vector3d nearestTo(Vector3dc point) {
        return nearestTo(point, areaVector().normalize());
    }

    /** The same for a caller that has this facet's normal at hand. */
    public Vector3d nearestTo(Vector3dc point, Vector3dc normal) {
        double pointX = point.x();
        double pointY = point.y();
        double pointZ = point.z();
        double depth = normal.dot(numbers[0] - pointX, numbers[1] - pointY, numbers[2] - pointZ);
        Vector3d nearest = Vectors.along(point, normal, depth);
        double least = Double.POSITIVE_INFINITY;
        for (int to = 0, from = numbers.length - 3; to < numbers.length; from = to, to += 3) {
            if (turn(from, to, point, normal) < 0) {
                double edgeX = numbers[to] - numbers[from];
                double edgeY = numbers[to + 1] - numbers[from + 1];
                double edgeZ = numbers[to + 2] - numbers[from + 2];
                double along = (pointX - numbers[from]) * edgeX
                        + ((pointY - numbers[from + 1]) * edgeY + (pointZ - numbers[from + 2]) * edgeZ);
                double square = edgeX * edgeX + (edgeY * edgeY + edgeZ * edgeZ);
                double share = along < 0 ? 0 : along > square ? 1 : along / square;
                double x = numbers[from] + share * edgeX;
                double y = numbers[from + 1] + share * edgeY;
                double z = numbers[from + 2] + share * edgeZ;
                double gap = (x - pointX) * (x - pointX) + (y - pointY) * (y - pointY) + (z - pointZ) * (z - pointZ);
                if (gap < least) {
                    least = gap;
                    nearest.set(x, y, z);
                }
            }
        }
        return nearest;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Facet facet && Arrays.equals(numbers, facet.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return corners().toString();
    }
}
