package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxTree;
import org.lintel.geometry.DisjointSets;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Shell;

/** Gathers the triangles of shells into faces. */
final class Faces {
    /** Triangles this close to a plane are in it. */
    static final double FLUSH = 0.002;
    /** Coplanar parts farther apart than this are cut separately, which keeps each job small. */
    private static final double NEIGHBOURLY = 0.75;
    /** The rounded corner of a mullion or a bolt head would cost as much as a wall and add nothing. */
    private static final double NEGLIGIBLE_AREA = 0.002;

    static final double ALIGNED = 0.9999;

    /** The triangles of one shell in one plane. */
    private static final class Part {
        private final Shell shell;
        private final Plane plane;
        private final List<Facet> triangles = new ArrayList<>();
        private double area;
        private Box bounds = Box.EMPTY;

        Part(Shell shell, Plane plane) {
            this.shell = shell;
            this.plane = plane;
        }
    }

    private record Heading(long x, long y, long z) {
        static Heading of(Vector3dc normal) {
            return new Heading(
                    Math.round(normal.x() * 20.3), Math.round(normal.y() * 20.3), Math.round(normal.z() * 20.3));
        }
    }

    private Faces() {}

    static List<Face> of(List<Shell> shells) {
        List<Part> parts = shells.parallelStream()
                .flatMap(shell -> parts(shell).stream())
                .sorted(Comparator.comparingDouble(part -> -part.area))
                .toList();
        List<Integer> numbers = IntStream.range(0, parts.size()).boxed().toList();
        BoxTree<Integer> tree = BoxTree.ofNumbers(parts.size(), i -> parts.get(i).bounds);
        DisjointSets faces = new DisjointSets(parts.size());
        List<List<Integer>> neighbours = numbers.parallelStream()
                .map(i -> earlierNeighbours(i, parts, tree))
                .toList();
        for (int i : numbers) {
            Part part = parts.get(i);
            for (int other : neighbours.get(i)) {
                // The largest part sets the plane, and each is tested against that, so a curve cannot creep in.
                if (liesIn(part, parts.get(faces.root(other)).plane)) {
                    faces.join(Math.min(faces.root(other), faces.root(i)), Math.max(faces.root(other), faces.root(i)));
                }
            }
        }
        Map<Integer, List<Part>> grouped = new LinkedHashMap<>();
        numbers.forEach(i -> grouped.computeIfAbsent(faces.root(i), root -> new ArrayList<>())
                .add(parts.get(i)));
        return grouped.values().parallelStream().map(Faces::face).toList();
    }

    /** Only those that look roughly the same way, since no other can be in the same face. */
    private static List<Integer> earlierNeighbours(int number, List<Part> parts, BoxTree<Integer> tree) {
        Part part = parts.get(number);
        List<Integer> found = new ArrayList<>();
        tree.anyMeeting(
                part.bounds.grown(NEIGHBOURLY),
                other -> other < number
                        && parts.get(other).plane.normal().dot(part.plane.normal()) > 0.5
                        && !found.add(other));
        return found;
    }

    private static Face face(List<Part> parts) {
        return new Face(
                parts.get(0).plane,
                parts.stream().map(part -> part.shell).toList(),
                parts.stream().map(part -> part.bounds).toList(),
                parts.stream().flatMap(part -> part.triangles.stream()).toList());
    }

    private static List<Part> parts(Shell shell) {
        List<Part> parts = new ArrayList<>();
        Map<Heading, List<Part>> byHeading = new HashMap<>();
        Vector3d heading = shell.heading();
        List<Facet> triangles = new ArrayList<>(shell.faces());
        triangles.removeIf(triangle -> triangle.area() < 1e-8);
        triangles.sort(Comparator.comparingDouble(triangle -> -triangle.area()));
        for (Facet triangle : triangles) {
            Vector3d normal = triangle.areaVector().normalize();
            List<Part> similar = byHeading.computeIfAbsent(Heading.of(normal), absent -> new ArrayList<>());
            Part part = similar.stream()
                    .filter(known -> liesIn(normal, triangle.corners(), known.plane))
                    .findFirst()
                    .orElseGet(() -> new Part(shell, Plane.through(triangle.centre(), normal, heading)));
            if (part.triangles.isEmpty()) {
                similar.add(part);
                parts.add(part);
            }
            part.triangles.add(triangle);
            part.bounds = part.bounds.union(triangle.bounds());
            part.area += triangle.area();
        }
        parts.removeIf(part -> part.area < NEGLIGIBLE_AREA);

        return parts;
    }

    private static boolean liesIn(Part part, Plane plane) {
        return part.plane.normal().dot(plane.normal()) > ALIGNED
                && part.triangles.stream().allMatch(triangle -> liesIn(part.plane.normal(), triangle.corners(), plane));
    }

    private static boolean liesIn(Vector3dc normal, List<Vector3dc> corners, Plane plane) {
        return normal.dot(plane.normal()) > ALIGNED
                && corners.stream().allMatch(corner -> Math.abs(plane.height(corner)) <= FLUSH);
    }
}
