package org.lintel.ifc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** Writes one advanced B-rep. */
final class Breps {
    private static final int[][] FACES_OF_A_BOX = {
        {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
    };

    private final Step step;
    private final List<String> faces = new ArrayList<>();

    Breps(Step step) {
        this.step = step;
    }

    String box(double x, double y, double z, double width, double depth, double height) {
        List<Vector3d> corners = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            corners.add(new Vector3d(x + (i & 1) * width, y + (i >> 1 & 1) * depth, z + (i >> 2) * height));
        }
        List<String> vertices = corners.stream().map(this::vertex).toList();
        Map<Integer, String> edges = new HashMap<>();
        for (int[] face : FACES_OF_A_BOX) {
            List<String> loop = new ArrayList<>();
            for (int i = 0; i < face.length; i++) {
                int low = Math.min(face[i], face[(i + 1) % 4]);
                int high = Math.max(face[i], face[(i + 1) % 4]);
                String edge = edges.computeIfAbsent(
                        8 * low + high,
                        key -> straight(vertices.get(low), vertices.get(high), corners.get(low), corners.get(high)));
                loop.add(oriented(edge, face[i] == low));
            }
            Vector3d first = corners.get(face[0]);
            Vector3d along = corners.get(face[1]).sub(first, new Vector3d()).normalize();
            Vector3d normal = along.cross(corners.get(face[3]).sub(first, new Vector3d()), new Vector3d());
            face(step.add("IFCPLANE(%s)", axes(first, normal.normalize(), along)), true, loop);
        }
        return solid();
    }

    /** Upright and round. */
    String rod(double x, double y, double radius, double bottom, double top) {
        Vector3d up = new Vector3d(0, 0, 1);
        Vector3d east = new Vector3d(1, 0, 0);
        String low = axes(new Vector3d(x, y, bottom), up, east);
        String high = axes(new Vector3d(x, y, top), up, east);
        List<Vector3d> corners = List.of(
                new Vector3d(x + radius, y, bottom),
                new Vector3d(x - radius, y, bottom),
                new Vector3d(x + radius, y, top),
                new Vector3d(x - radius, y, top));
        List<String> at = corners.stream().map(this::vertex).toList();
        List<String> seams = new ArrayList<>();
        List<String> lower = new ArrayList<>();
        List<String> upper = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            seams.add(straight(at.get(i), at.get(2 + i), corners.get(i), corners.get(2 + i)));
            lower.add(edge(at.get(i), at.get(1 - i), step.add("IFCCIRCLE(%s,%s)", low, radius)));
            upper.add(edge(at.get(2 + i), at.get(3 - i), step.add("IFCCIRCLE(%s,%s)", high, radius)));
        }
        for (int i = 0; i < 2; i++) {
            face(
                    step.add("IFCCYLINDRICALSURFACE(%s,%s)", low, radius),
                    true,
                    List.of(
                            oriented(lower.get(i), true),
                            oriented(seams.get(1 - i), true),
                            oriented(upper.get(i), false),
                            oriented(seams.get(i), false)));
        }
        face(
                step.add("IFCPLANE(%s)", low),
                false,
                List.of(oriented(lower.get(1), false), oriented(lower.get(0), false)));
        face(step.add("IFCPLANE(%s)", high), true, List.of(oriented(upper.get(0), true), oriented(upper.get(1), true)));
        return solid();
    }

    private String vertex(Vector3d point) {
        return step.add("IFCVERTEXPOINT(%s)", step.point(point.x, point.y, point.z));
    }

    private String axes(Vector3d origin, Vector3d z, Vector3d x) {
        return step.add(
                "IFCAXIS2PLACEMENT3D(%s,%s,%s)",
                step.point(origin.x, origin.y, origin.z), step.direction(z.x, z.y, z.z), step.direction(x.x, x.y, x.z));
    }

    private String straight(String start, String end, Vector3d from, Vector3d to) {
        Vector3d way = to.sub(from, new Vector3d()).normalize();
        String vector = step.add("IFCVECTOR(%s,1.)", step.direction(way.x, way.y, way.z));
        return edge(start, end, step.add("IFCLINE(%s,%s)", step.point(from.x, from.y, from.z), vector));
    }

    private String edge(String start, String end, String curve) {
        return step.add("IFCEDGECURVE(%s,%s,%s,.T.)", start, end, curve);
    }

    private String oriented(String edge, boolean forwards) {
        return step.add("IFCORIENTEDEDGE(*,*,%s,%s)", edge, forwards ? ".T." : ".F.");
    }

    private void face(String surface, boolean sameSense, List<String> edges) {
        String bound = step.add("IFCFACEOUTERBOUND(%s,.T.)", step.add("IFCEDGELOOP((%s))", String.join(",", edges)));
        faces.add(step.add("IFCADVANCEDFACE((%s),%s,%s)", bound, surface, sameSense ? ".T." : ".F."));
    }

    private String solid() {
        return step.add("IFCADVANCEDBREP(%s)", step.add("IFCCLOSEDSHELL((%s))", String.join(",", faces)));
    }
}
