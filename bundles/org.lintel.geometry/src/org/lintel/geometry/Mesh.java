package org.lintel.geometry;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An immutable triangle mesh. It may hold several shells, and need be neither closed nor consistently wound. */
public final class Mesh {
    public static final Mesh EMPTY = new Mesh(new double[0], new int[0]);

    final double[] coordinates;
    final int[] corners;
    private final Box bounds;

    /**
     * Takes the arrays over; the caller must not change them afterwards.
     *
     * @param coordinates x, y and z of each vertex
     * @param corners three vertex indices for each triangle
     */
    public Mesh(double[] coordinates, int[] corners) {
        this.coordinates = coordinates;
        this.corners = corners;
        // The sum carries a coordinate that is no number into the bounds, where callers look for it.
        double sum = 0;
        for (double coordinate : coordinates) {
            sum += coordinate;
        }
        bounds = Double.isNaN(sum) ? Box.at(new Vector3d(sum)) : Box.around(coordinates);
    }

    /** Wound outwards. */
    public static Mesh of(Box box) {
        double[] coordinates = new double[24];
        for (int corner = 0; corner < 8; corner++) {
            coordinates[3 * corner] = (corner & 1) == 0 ? box.minX() : box.maxX();
            coordinates[3 * corner + 1] = (corner & 2) == 0 ? box.minY() : box.maxY();
            coordinates[3 * corner + 2] = (corner & 4) == 0 ? box.minZ() : box.maxZ();
        }
        return new Mesh(coordinates, new int[] {
            0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5
        });
    }

    /** One mesh in which the given meshes stay separate shells. */
    public static Mesh merged(List<Mesh> meshes) {
        double[] coordinates =
                new double[3 * meshes.stream().mapToInt(Mesh::vertexCount).sum()];
        int[] corners =
                new int[3 * meshes.stream().mapToInt(Mesh::triangleCount).sum()];
        int vertices = 0;
        int next = 0;
        for (Mesh mesh : meshes) {
            System.arraycopy(mesh.coordinates, 0, coordinates, 3 * vertices, mesh.coordinates.length);
            for (int corner : mesh.corners) {
                corners[next++] = corner + vertices;
            }
            vertices += mesh.vertexCount();
        }
        return new Mesh(coordinates, corners);
    }

    public boolean isEmpty() {
        return corners.length == 0;
    }

    public int vertexCount() {
        return coordinates.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public Vector3d vertex(int index) {
        return new Vector3d(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
    }

    /** The vertex index of a triangle's corner 0, 1 or 2. */
    public int index(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public Vector3d corner(int triangle, int corner) {
        return vertex(index(triangle, corner));
    }

    public Facet triangle(int triangle) {
        double[] numbers = new double[9];
        for (int at = 0, corner = 3 * triangle; at < numbers.length; corner++) {
            int from = 3 * corners[corner];
            numbers[at++] = coordinates[from];
            numbers[at++] = coordinates[from + 1];
            numbers[at++] = coordinates[from + 2];
        }
        return new Facet(numbers);
    }

    /** Of the vertex that is farthest in front of the plane. */
    public double greatestHeight(Plane plane) {
        return plane.greatestHeight(coordinates);
    }

    public double leastHeight(Plane plane) {
        return plane.leastHeight(coordinates);
    }

    /** The triangle's normal, as long as its area. */
    public Vector3d areaVector(int triangle) {
        return triangle(triangle).areaVector();
    }

    public Box bounds() {
        return bounds;
    }

    /** The enclosed volume if the mesh is closed and wound outwards; negative if wound inwards. */
    public double signedVolume() {
        Vector3dc centre = bounds.centre();
        double volume = 0;
        for (int i = 0; i < triangleCount(); i++) {
            volume += corner(i, 0).sub(centre).dot(areaVector(i)) / 3;
        }
        return volume;
    }

    public Mesh transformed(Matrix4dc matrix) {
        double[] moved = new double[coordinates.length];
        for (int i = 0; i < vertexCount(); i++) {
            Vector3d point = matrix.transformPosition(vertex(i));
            moved[3 * i] = point.x;
            moved[3 * i + 1] = point.y;
            moved[3 * i + 2] = point.z;
        }
        return new Mesh(moved, matrix.determinant3x3() < 0 ? reversedCorners() : corners);
    }

    /** With each face moved a very little way forwards. It stays flat wherever no more than three meet. */
    public Mesh grown(double margin) {
        Matrix3d[] spreads = new Matrix3d[vertexCount()];
        Vector3d[] sums = new Vector3d[vertexCount()];
        Arrays.setAll(spreads, vertex -> new Matrix3d().scaling(1e-7));
        Arrays.setAll(sums, vertex -> new Vector3d());
        for (int i = 0; i < corners.length; i++) {
            Vector3d normal = areaVector(i / 3);
            if (normal.length() > 1e-9) {
                normal.normalize();
                sums[corners[i]].add(normal);
                spreads[corners[i]].add(new Matrix3d(
                        Vectors.scaled(normal, normal.x),
                        Vectors.scaled(normal, normal.y),
                        Vectors.scaled(normal, normal.z)));
            }
        }
        double[] moved = coordinates.clone();
        for (int vertex = 0; vertex < sums.length; vertex++) {
            // By least squares, the step that is one margin along each of its normals. A sharp tip would run far.
            Vector3d step = spreads[vertex].invert().transform(sums[vertex]);
            step.mul(margin / Math.max(1, step.length() / 10));
            for (int axis = 0; axis < 3; axis++) {
                moved[3 * vertex + axis] += step.get(axis);
            }
        }
        return new Mesh(moved, corners);
    }

    private int[] reversedCorners() {
        int[] reversed = corners.clone();
        for (int i = 0; i < reversed.length; i += 3) {
            reversed[i] = corners[i + 2];
            reversed[i + 2] = corners[i];
        }
        return reversed;
    }
}
