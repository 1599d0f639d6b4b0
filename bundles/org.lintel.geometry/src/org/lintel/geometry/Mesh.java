package org.lintel.geometry;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An immutable triangle mesh. It may hold several shells, and need be neither closed nor consistently wound. */
public final class Mesh {
    public static final Mesh EMPTY = new Mesh(new double[0], new int[0]);

    private final double[] coordinates;
    private final int[] corners;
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
        bounds = new Box(least(0), least(1), least(2), greatest(0), greatest(1), greatest(2));
    }

    private double least(int axis) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = axis; i < coordinates.length; i += 3) {
            least = coordinates[i] > least ? least : Math.min(least, coordinates[i]);
        }
        return least;
    }

    private double greatest(int axis) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = axis; i < coordinates.length; i += 3) {
            greatest = coordinates[i] < greatest ? greatest : Math.max(greatest, coordinates[i]);
        }
        return greatest;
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
        return new Facet(List.of(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2)));
    }

    /** The least x, y and z of each, and then the greatest. */
    double[] boxesOfTriangles() {
        double[] boxes = new double[2 * corners.length];
        for (int at = 0; at < corners.length; at += 3) {
            for (int axis = 0; axis < 3; axis++) {
                double first = coordinates[3 * corners[at] + axis];
                double second = coordinates[3 * corners[at + 1] + axis];
                double third = coordinates[3 * corners[at + 2] + axis];
                boxes[2 * at + axis] = Math.min(first, Math.min(second, third));
                boxes[2 * at + axis + 3] = Math.max(first, Math.max(second, third));
            }
        }
        return boxes;
    }

    double height(int triangle, int corner, Plane plane) {
        int at = 3 * index(triangle, corner);
        return plane.height(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
    }

    /** The triangle's normal, as long as its area. */
    public Vector3d areaVector(int triangle) {
        Vector3d first = corner(triangle, 0);
        return corner(triangle, 1)
                .sub(first)
                .cross(corner(triangle, 2).sub(first))
                .mul(0.5);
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

    private int[] reversedCorners() {
        int[] reversed = corners.clone();
        for (int i = 0; i < reversed.length; i += 3) {
            reversed[i] = corners[i + 2];
            reversed[i + 2] = corners[i];
        }
        return reversed;
    }
}
