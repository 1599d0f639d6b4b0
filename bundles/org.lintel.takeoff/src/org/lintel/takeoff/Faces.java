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
import org.lintel.geometry.BoxIndex;
import org.lintel.geometry.BoxSearch;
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

    private record Triangle(Facet facet, double area) {}

    private Faces() {}

    static List<Face> of(List<Shell> shells) {
        List<Part> parts = shells.parallelStream()
                .flatMap(shell -> parts(shell).stream())
                .sorted(Comparator.comparingDouble(part -> -part.area))
                .toList();

        BoxIndex index = BoxIndex.of(parts, part -> part.bounds);
        DisjointSets faces = new DisjointSets(parts.size());
        List<List<Integer>> neighbours = IntStream.range(0, parts.size())
                .parallel()
                .mapToObj(i -> earlierNeighbours(i, parts, index))
                .toList();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            for (int other : neighbours.get(i)) {
                // The largest part sets the plane, and each is tested against that, so a curve cannot creep in.
                if (faces.root(other) != faces.root(i) && liesIn(part, parts.get(faces.root(other)).plane)) {
                    faces.join(Math.min(faces.root(other), faces.root(i)), Math.max(faces.root(other), faces.root(i)));
                }
            }
        }
        Map<Integer, List<Part>> grouped = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            grouped.computeIfAbsent(faces.root(i), root -> new ArrayList<>()).add(parts.get(i));
        }
        return grouped.values().parallelStream().map(Faces::face).toList();
    }

    /** Only those that look roughly the same way, since no other can be in the same face. */
    private static List<Integer> earlierNeighbours(int number, List<Part> parts, BoxIndex index) {
        Part part = parts.get(number);
        List<Integer> found = new ArrayList<>();
        BoxSearch search = index.meeting(part.bounds.grown(NEIGHBOURLY));
        for (int other = search.next(); other >= 0; other = search.next()) {
            if (other < number && parts.get(other).plane.normal().dot(part.plane.normal()) > 0.5) {
                found.add(other);
            }
        }
        return found;
    }

    private static Face face(List<Part> parts) {
        List<Shell> shells = new ArrayList<>();
        List<Box> bounds = new ArrayList<>();
        List<Facet> triangles = new ArrayList<>();
        for (Part part : parts) {
            shells.add(part.shell);
            bounds.add(part.bounds);
            triangles.addAll(part.triangles);
        }
        return new Face(parts.get(0).plane, shells, bounds, triangles);
    }

    private static List<Part> parts(Shell shell) {
        List<Triangle> triangles = new ArrayList<>();
        for (Facet facet : shell.faces()) {
            triangles.add(new Triangle(facet, facet.area()));
        }
        triangles.removeIf(triangle -> triangle.area < 1e-8);
        triangles.sort((first, second) -> Double.compare(second.area, first.area));
        List<Part> parts = new ArrayList<>();
        Map<Long, List<Part>> byDirection = new HashMap<>();
        Vector3d heading = shell.heading();
        for (Triangle triangle : triangles) {
            Vector3d normal = triangle.facet.areaVector().normalize();
            List<Part> similar = byDirection.computeIfAbsent(roughly(normal), absent -> new ArrayList<>());
            int known = 0;
            while (known < similar.size() && !liesIn(normal, triangle.facet, similar.get(known).plane)) {
                known++;
            }
            if (known == similar.size()) {
                similar.add(new Part(shell, Plane.through(triangle.facet.centre(), normal, heading)));
                parts.add(similar.get(known));
            }
            Part part = similar.get(known);
            part.triangles.add(triangle.facet);
            part.bounds = part.bounds.union(triangle.facet.bounds());
            part.area += triangle.area;
        }
        parts.removeIf(part -> part.area < NEGLIGIBLE_AREA);
        return parts;
    }

    /** One number for directions that are much the same. */
    private static long roughly(Vector3dc normal) {
        return (Math.round(normal.x() * 20.3) * 64 + Math.round(normal.y() * 20.3)) * 64
                + Math.round(normal.z() * 20.3);
    }

    private static boolean liesIn(Part part, Plane plane) {
        for (Facet triangle : part.triangles) {
            if (!liesIn(part.plane.normal(), triangle, plane)) {
                return false;
            }
        }
        return true;
    }

    private static boolean liesIn(Vector3dc normal, Facet triangle, Plane plane) {
        return normal.dot(plane.normal()) > ALIGNED
                && Math.abs(plane.height(triangle.corners().get(0))) <= FLUSH
                && Math.abs(plane.height(triangle.corners().get(1))) <= FLUSH
                && Math.abs(plane.height(triangle.corners().get(2))) <= FLUSH;
    }
}
