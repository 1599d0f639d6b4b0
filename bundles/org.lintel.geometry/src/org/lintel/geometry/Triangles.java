package org.lintel.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The triangles of a mesh, laid out for the innermost loops: rays, and searches by place. */
final class Triangles {
    private static final double[] NONE = {};
    private static final int FEW = 24;

    private static final int[] COUNTING = IntStream.range(0, FEW).toArray();

    /** A corner and two edge vectors for each. */
    private final double[] vectors;

    private final int count;
    /** Null for a few. */
    private final BoxIndex index;

    Triangles(Mesh mesh) {
        count = mesh.triangleCount();
        vectors = new double[9 * count];
        for (int i = 0; i < count; i++) {
            Vector3d corner = mesh.corner(i, 0);
            store(9 * i, corner);
            store(9 * i + 3, mesh.corner(i, 1).sub(corner));
            store(9 * i + 6, mesh.corner(i, 2).sub(corner));
        }
        index = count <= FEW ? null : new BoxIndex(mesh.boxesOfTriangles());
    }

    private void store(int at, Vector3dc vector) {
        vectors[at] = vector.x();
        vectors[at + 1] = vector.y();
        vectors[at + 2] = vector.z();
    }

    /** In ascending order; of a few, all. */
    int[] near(Box box) {
        return index == null ? Arrays.copyOf(COUNTING, count) : index.inOrder(box);
    }

    /** One that the ray meets, or -1. */
    int metBy(Ray ray) {
        if (index != null) {
            RaySearch search = index.along(ray);
            int next = search.next();
            while (next >= 0 && !isMet(next, ray)) {
                next = search.next();
            }
            return next;
        }
        for (int i = 0; i < count; i++) {
            if (isMet(i, ray)) {
                return i;
            }
        }
        return -1;
    }

    boolean isMet(int triangle, Ray ray) {
        double distance = distance(triangle, ray);
        return distance >= ray.from() && distance <= ray.to();
    }

    /** The distances at which the ray's whole line meets them, ascending. */
    double[] crossings(Ray ray) {
        double[] distances = NONE;
        int found = 0;
        RaySearch search =
                index == null ? null : new RaySearch(index, ray, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int i = search == null ? count - 1 : search.next(); i >= 0; i = search == null ? i - 1 : search.next()) {
            double distance = distance(i, ray);
            if (!Double.isNaN(distance)) {
                if (found == distances.length) {
                    distances = found == 0 ? new double[2] : Arrays.copyOf(distances, 2 * found);
                }
                int at = found++;
                for (; at > 0 && distances[at - 1] > distance; at--) {
                    distances[at] = distances[at - 1];
                }
                distances[at] = distance;
            }
        }
        return found == distances.length ? distances : Arrays.copyOf(distances, found);
    }

    /** Möller and Trumbore's test; NaN for a miss. */
    private double distance(int triangle, Ray ray) {
        double[] t = vectors;
        int at = 9 * triangle;
        double px = ray.dy * t[at + 8] - ray.dz * t[at + 7];
        double py = ray.dz * t[at + 6] - ray.dx * t[at + 8];
        double pz = ray.dx * t[at + 7] - ray.dy * t[at + 6];
        double determinant = t[at + 3] * px + t[at + 4] * py + t[at + 5] * pz;
        if (Math.abs(determinant) < 1e-12) {
            return Double.NaN;
        }
        double sx = ray.x - t[at];
        double sy = ray.y - t[at + 1];
        double sz = ray.z - t[at + 2];
        double u = (sx * px + sy * py + sz * pz) / determinant;
        if (u < 0 || u > 1) {
            return Double.NaN;
        }
        double qx = sy * t[at + 5] - sz * t[at + 4];
        double qy = sz * t[at + 3] - sx * t[at + 5];
        double qz = sx * t[at + 4] - sy * t[at + 3];
        double v = (ray.dx * qx + ray.dy * qy + ray.dz * qz) / determinant;
        return v < 0 || u + v > 1 ? Double.NaN : (t[at + 6] * qx + t[at + 7] * qy + t[at + 8] * qz) / determinant;
    }
}
