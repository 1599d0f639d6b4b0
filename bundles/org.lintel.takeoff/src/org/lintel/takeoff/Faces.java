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
import org.lintel.geometry.Flat;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Shell;

/** Gathers the flat sides of shells into faces. */
final class Faces {
    /** Sides this close to a plane are in it. */
    static final double FLUSH = 0.002;
    /** Coplanar parts farther apart than this are cut separately, which keeps each job small. */
    private static final double NEIGHBOURLY = 0.75;
    /** The rounded corner of a mullion or a bolt head would cost as much as a wall and add nothing. */
    private static final double NEGLIGIBLE_AREA = 0.002;

    /** Nor would each facet of the fillet along a steel section. */
    private static final double HAIRLINE = 0.006;

    static final double ALIGNED = 0.9999;

    /** The sides of one shell in one plane. */
    private static final class Part {
        private final Shell shell;
        private final Plane plane;
        private final List<Flat> flats = new ArrayList<>(1);
        private double area;
        private Box bounds = Box.EMPTY;

        Part(Shell shell, Plane plane) {
            this.shell = shell;
            this.plane = plane;
        }

        void add(Flat flat) {
            flats.add(flat);
            bounds = bounds.union(flat.bounds());
            area += flat.area();
        }
    }

    private Faces() {}

    static List<Face> of(List<Shell> shells) {
        List<Part> parts = shells.parallelStream()
                .flatMap(shell -> parts(shell).stream())
                .sorted(Comparator.comparingDouble(part -> -part.area))
                .toList();

        BoxIndex index = BoxIndex.of(parts, part -> part.bounds);
        DisjointSets faces = new DisjointSets(parts.size());
        // Side by side in memory, since each is compared with hundreds.
        Vector3d[] normals =
                parts.stream().map(part -> new Vector3d(part.plane.normal())).toArray(Vector3d[]::new);
        List<List<Integer>> neighbours = IntStream.range(0, parts.size())
                .parallel()
                .mapToObj(i -> earlierNeighbours(i, parts.get(i), normals, index))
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
        return grouped.values().parallelStream()
                .filter(group -> !isHairline(group))
                .map(Faces::face)
                .toList();
    }

    private static boolean isHairline(List<Part> face) {
        Part only = face.get(0);
        return face.size() == 1 && only.area < HAIRLINE * only.bounds.size().length();
    }

    /** Only those that look roughly the same way, since no other can be in the same face. */
    private static List<Integer> earlierNeighbours(int number, Part part, Vector3d[] normals, BoxIndex index) {
        List<Integer> found = new ArrayList<>();
        Vector3dc normal = part.plane.normal();
        Vector3d reach = new Vector3d(reach(normal.x()), reach(normal.y()), reach(normal.z()));
        BoxSearch search = index.meeting(part.bounds.moved(reach).union(part.bounds.moved(reach.negate())));
        for (int other = search.next(); other >= 0; other = search.next()) {
            if (other < number && normals[other].dot(normal) > 0.999) {
                found.add(other);
            }
        }
        return found;
    }

    /** Along an axis that it faces squarely, a face has next to no depth. */
    private static double reach(double cosine) {
        return Math.abs(cosine) > ALIGNED ? Column.JOINT : NEIGHBOURLY;
    }

    private static Face face(List<Part> parts) {
        List<Shell> shells = new ArrayList<>();
        List<Box> bounds = new ArrayList<>();
        List<Flat> flats = new ArrayList<>();
        for (Part part : parts) {
            shells.add(part.shell);
            bounds.add(part.bounds);
            flats.addAll(part.flats);
        }
        return new Face(parts.get(0).plane, shells, bounds, flats);
    }

    private static List<Part> parts(Shell shell) {
        List<Flat> flats = new ArrayList<>(shell.flats());
        flats.removeIf(flat -> flat.area() < 1e-8);
        flats.sort((first, second) -> Double.compare(second.area(), first.area()));
        List<Part> parts = new ArrayList<>();
        Map<Long, List<Part>> byDirection = new HashMap<>();
        Vector3d heading = shell.heading();
        for (Flat flat : flats) {
            for (int side = 1; side >= -1; side -= 2) {
                if (shell.mayFace(side)) {
                    Vector3d normal = flat.normal().mul(side);
                    List<Part> similar = byDirection.computeIfAbsent(roughly(normal), absent -> new ArrayList<>());
                    int known = 0;
                    while (known < similar.size() && !liesIn(normal, flat, similar.get(known).plane)) {
                        known++;
                    }
                    if (known == similar.size()) {
                        similar.add(new Part(shell, Plane.through(flat.middle(), normal, heading)));
                        parts.add(similar.get(known));
                    }
                    similar.get(known).add(flat);
                }
            }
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
        for (Flat flat : part.flats) {
            if (!liesIn(part.plane.normal(), flat, plane)) {
                return false;
            }
        }
        return true;
    }

    private static boolean liesIn(Vector3dc normal, Flat flat, Plane plane) {
        return normal.dot(plane.normal()) > ALIGNED && flat.isWithin(FLUSH, plane);
    }
}
