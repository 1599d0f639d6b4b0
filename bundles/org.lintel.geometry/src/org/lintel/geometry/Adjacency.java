package org.lintel.geometry;

/** Which triangles of a mesh share an edge. Edge 3 t + c runs from corner c of triangle t to the next corner. */
final class Adjacency {
    static final int FREE = -1;

    private static final double FLAT = 1 - 1e-9;
    private static final double SMALLEST = 1e-12;

    /** The unit normal and the area of each triangle. */
    final double[] faces;
    /** For each edge, the same edge of another triangle. */
    final int[] twins;

    private final int[] corners;

    Adjacency(Mesh mesh) {
        corners = mesh.corners;
        faces = new double[4 * mesh.triangleCount()];
        twins = new int[corners.length];
        int[] unpaired = new int[4 * Integer.highestOneBit(corners.length + 1)];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            measure(triangle, mesh.coordinates);
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                twins[edge] = FREE;
                if (hasArea(triangle)) {
                    pair(edge, unpaired);
                }
            }
        }
    }

    private void measure(int triangle, double[] at) {
        int first = 3 * corners[3 * triangle];
        int second = 3 * corners[3 * triangle + 1];
        int third = 3 * corners[3 * triangle + 2];
        double ax = at[second] - at[first];
        double ay = at[second + 1] - at[first + 1];
        double az = at[second + 2] - at[first + 2];
        double bx = at[third] - at[first];
        double by = at[third + 1] - at[first + 1];
        double bz = at[third + 2] - at[first + 2];
        double x = ay * bz - az * by;
        double y = az * bx - ax * bz;
        double z = ax * by - ay * bx;
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length > 2 * SMALLEST) {
            faces[4 * triangle] = x / length;
            faces[4 * triangle + 1] = y / length;
            faces[4 * triangle + 2] = z / length;
            faces[4 * triangle + 3] = length / 2;
        }
    }

    /** @param table by the hash of their ends, the latest edges' numbers plus one */
    private void pair(int edge, int[] table) {
        int start = start(edge);
        int end = end(edge);
        int slot = (int) (((long) start * end + start + end + (start ^ end)) * 0x9e3779b97f4a7c15L >>> 33)
                & table.length - 1;
        while (table[slot] != 0 && !joins(table[slot] - 1, start, end)) {
            slot = slot + 1 & table.length - 1;
        }
        int other = table[slot] - 1;
        if (other >= 0 && twins[other] == FREE) {
            twins[other] = edge;
            twins[edge] = other;
        } else {
            table[slot] = edge + 1;
        }
    }

    private boolean joins(int edge, int one, int other) {
        return start(edge) == other ? end(edge) == one : start(edge) == one && end(edge) == other;
    }

    int start(int edge) {
        return corners[edge];
    }

    int end(int edge) {
        return corners[edge % 3 == 2 ? edge - 2 : edge + 1];
    }

    boolean hasArea(int triangle) {
        return faces[4 * triangle + 3] > 0;
    }

    /** Whether the surface runs on over this edge in the same plane. */
    boolean isSmooth(int edge) {
        int twin = twins[edge];
        if (twin == FREE || start(twin) == start(edge)) {
            return false;
        }
        int own = edge / 3 * 4;
        int other = twin / 3 * 4;
        return faces[own] * faces[other] + faces[own + 1] * faces[other + 1] + faces[own + 2] * faces[other + 2]
                >= FLAT;
    }
}
