package org.lintel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Takes a mesh apart into its connected shells, which may overlap and so must be tested one by one. */
public final class Shells {
    private static final double WELD = 1e-5;

    private record Spot(long x, long y, long z) {}

    private Shells() {}

    public static List<Shell> of(Mesh mesh) {
        List<Shell> shells = new ArrayList<>();
        List<Mesh> loose = new ArrayList<>();
        for (Mesh component : components(mesh)) {
            Shell shell = new Shell(component);
            if (shell.isSolid()) {
                shells.add(shell);
            } else {
                loose.add(component);
            }
        }
        // Some exporters give each face vertices of its own.
        if (!loose.isEmpty()) {
            components(welded(Mesh.merged(loose))).forEach(component -> shells.add(new Shell(component)));
        }
        return shells;
    }

    static Mesh welded(Mesh mesh) {
        Map<Spot, Integer> first = new HashMap<>();
        int[] same = new int[mesh.vertexCount()];
        for (int i = 0; i < same.length; i++) {
            Vector3d point = mesh.vertex(i).div(WELD);
            first.putIfAbsent(spot(point), i);
            same[i] = first.get(spot(point));
        }
        return renumbered(
                mesh,
                IntStream.range(0, 3 * mesh.triangleCount())
                        .map(corner -> same[mesh.index(corner / 3, corner % 3)])
                        .toArray(),
                new int[mesh.vertexCount()]);
    }

    private static Spot spot(Vector3d point) {
        return new Spot(Math.round(point.x), Math.round(point.y), Math.round(point.z));
    }

    private static List<Mesh> components(Mesh mesh) {
        DisjointSets joined = new DisjointSets(mesh.vertexCount());
        for (int i = 0; i < mesh.triangleCount(); i++) {
            joined.join(mesh.index(i, 0), mesh.index(i, 1));
            joined.join(mesh.index(i, 0), mesh.index(i, 2));
        }
        Map<Integer, IntStream.Builder> corners = new LinkedHashMap<>();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            corners.computeIfAbsent(joined.root(mesh.index(i, 0)), root -> IntStream.builder())
                    .add(mesh.index(i, 0))
                    .add(mesh.index(i, 1))
                    .add(mesh.index(i, 2));
        }
        int[] numbers = new int[mesh.vertexCount()];
        return corners.values().stream()
                .map(some -> renumbered(mesh, some.build().toArray(), numbers))
                .toList();
    }

    /**
     * A mesh of these corners and only the vertices that they use.
     *
     * @param numbers 0 for each of those vertices; it is left with their new numbers, from 1
     */
    private static Mesh renumbered(Mesh mesh, int[] corners, int[] numbers) {
        double[] coordinates = new double[3 * Math.min(corners.length, mesh.vertexCount())];
        int[] renumbered = new int[corners.length];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            if (numbers[corners[i]] == 0) {
                Vector3d point = mesh.vertex(corners[i]);
                coordinates[3 * count] = point.x;
                coordinates[3 * count + 1] = point.y;
                coordinates[3 * count + 2] = point.z;
                numbers[corners[i]] = ++count;
            }
            renumbered[i] = numbers[corners[i]] - 1;
        }
        return new Mesh(Arrays.copyOf(coordinates, 3 * count), renumbered);
    }
}
