package org.lintel.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** One connected piece of a mesh: a solid if it is closed or nearly so, else a sheet without thickness. */
public final class Shell {
    private static final double[] NONE = {};
    private static final int FEW_TRIANGLES = 40;
    private static final double SHEET_HALF_THICKNESS = 5e-4;

    private final Mesh mesh;
    /** A corner and two edge vectors for each triangle. */
    private final double[] triangles;

    private final BoxTree<Integer> tree;
    private final List<Crease> creases;
    private final double area;
    private final double signedVolume;
    private final boolean wellWound;
    private final boolean solid;

    Shell(Mesh mesh) {
        this.mesh = mesh;
        triangles = new double[9 * mesh.triangleCount()];
        Vector3d balance = new Vector3d();
        double total = 0;
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Vector3d corner = mesh.corner(i, 0);
            store(9 * i, corner);
            store(9 * i + 3, mesh.corner(i, 1).sub(corner));
            store(9 * i + 6, mesh.corner(i, 2).sub(corner));
            balance.add(mesh.areaVector(i));
            total += mesh.areaVector(i).length();
        }
        area = total;
        signedVolume = mesh.signedVolume();
        creases = Crease.of(mesh);
        boolean hasVolume = Math.abs(signedVolume) > 1e-5 * area;
        wellWound = hasVolume && balance.length() < 1e-4 * area;
        solid = hasVolume
                && (balance.length() < 0.02 * area || creases.stream().allMatch(edge -> edge.second() != null));
        tree = mesh.triangleCount() <= FEW_TRIANGLES
                ? null
                : new BoxTree<>(
                        IntStream.range(0, mesh.triangleCount()).boxed().toList(),
                        i -> mesh.triangle(i).bounds());
    }

    private void store(int at, Vector3dc vector) {
        triangles[at] = vector.x();
        triangles[at + 1] = vector.y();
        triangles[at + 2] = vector.z();
    }

    public Mesh mesh() {
        return mesh;
    }

    public Box bounds() {
        return mesh.bounds();
    }

    public boolean isSolid() {
        return solid;
    }

    public double volume() {
        return solid ? Math.abs(signedVolume) : 0;
    }

    /** Near the true thickness of a plate, and about half the width of a bar. */
    public double meanThickness() {
        return 2 * volume() / area;
    }

    /** The direction in plan of the longest edge. */
    public Vector3d heading() {
        Vector3d longest = new Vector3d(1e-6, 0, 0);
        for (Crease crease : creases) {
            Vector3d edge = Vectors.between(crease.start(), crease.end()).setComponent(2, 0);
            longest = edge.lengthSquared() > longest.lengthSquared() ? edge : longest;
        }
        return longest.normalize();
    }

    public List<Crease> creases() {
        return creases;
    }

    /** The triangles, wound outwards; both ways round where the outside cannot be told. */
    public List<Facet> faces() {
        List<Facet> faces = new ArrayList<>();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Facet face = mesh.triangle(i);
            if (!wellWound || signedVolume > 0) {
                faces.add(face);
            }
            if (!wellWound || signedVolume < 0) {
                faces.add(new Facet(List.of(
                        face.corners().get(2),
                        face.corners().get(1),
                        face.corners().get(0))));
            }
        }
        return faces;
    }

    public boolean blocks(Ray ray) {
        return anyTriangle(ray, i -> within(ray, distance(i, ray)));
    }

    private boolean anyTriangle(Ray ray, IntPredicate accepts) {
        if (tree != null) {
            return tree.anyAlong(ray, accepts::test);
        }
        for (int i = 0; i < mesh.triangleCount(); i++) {
            if (accepts.test(i)) {
                return true;
            }
        }
        return false;
    }

    private static boolean within(Ray ray, double distance) {
        return distance >= ray.from() && distance <= ray.to();
    }

    /**
     * Where the ray's whole line enters and leaves, as ascending pairs of distances. Counting crossings does not trust
     * the winding.
     */
    public double[] chords(Ray ray) {
        Crossings crossings = new Crossings();
        anyTriangle(Ray.line(ray.origin(), ray.direction()), i -> crossings.add(distance(i, ray)));
        double[] found = crossings.sorted();
        if (solid && found.length % 2 == 0) {
            return found;
        }
        double[] skins = new double[2 * found.length];
        Arrays.setAll(skins, i -> found[i / 2] + (i % 2 == 0 ? -SHEET_HALF_THICKNESS : SHEET_HALF_THICKNESS));
        return skins;
    }

    /** How squarely the ray's line meets the surface at this distance: 1 head on, 0 grazing or not at all. */
    public double incidence(Ray ray, double at) {
        Ray near = new Ray(ray.origin(), ray.direction(), at - 2 * SHEET_HALF_THICKNESS, at + 2 * SHEET_HALF_THICKNESS);
        double[] cosine = {0};
        anyTriangle(near, i -> {
            boolean met = within(near, distance(i, near));
            cosine[0] = met ? Math.abs(mesh.areaVector(i).normalize().dot(ray.direction())) : 0;
            return met;
        });
        return cosine[0];
    }

    /** The length inside this shell of the line through a point; 0 if the point is outside. */
    public double chordThrough(Vector3dc point, Vector3dc direction) {
        double[] chords = chords(Ray.line(point, direction));
        for (int i = 0; i < chords.length; i += 2) {
            if (chords[i] <= 0 && chords[i + 1] >= 0) {
                return chords[i + 1] - chords[i];
            }
        }
        return 0;
    }

    /** Where the plane cuts this shell, in the plane's coordinates. */
    public List<LineSegment> section(Plane plane) {
        double[] heights = new double[mesh.vertexCount()];
        Arrays.setAll(heights, i -> plane.height(mesh.vertex(i)));
        List<LineSegment> segments = new ArrayList<>();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Coordinate first = null;
            for (int corner = 0; corner < 3; corner++) {
                // Ordered ends give both triangles of an edge the very same point.
                int from = Math.min(mesh.index(i, corner), mesh.index(i, (corner + 1) % 3));
                int to = Math.max(mesh.index(i, corner), mesh.index(i, (corner + 1) % 3));
                if (heights[from] > 0 != heights[to] > 0) {
                    double share = heights[from] / (heights[from] - heights[to]);
                    Coordinate cut = plane.project(mesh.vertex(from).lerp(mesh.vertex(to), share));
                    if (first != null) {
                        segments.add(new LineSegment(first, cut));
                    }
                    first = cut;
                }
            }
        }
        return segments;
    }

    /** Möller and Trumbore's test, on flat arrays because it is the innermost loop; NaN for a miss. */
    private double distance(int triangle, Ray ray) {
        double[] t = triangles;
        int at = 9 * triangle;
        Vector3dc d = ray.direction();
        double px = d.y() * t[at + 8] - d.z() * t[at + 7];
        double py = d.z() * t[at + 6] - d.x() * t[at + 8];
        double pz = d.x() * t[at + 7] - d.y() * t[at + 6];
        double determinant = t[at + 3] * px + t[at + 4] * py + t[at + 5] * pz;
        if (Math.abs(determinant) < 1e-12) {
            return Double.NaN;
        }
        double sx = ray.origin().x() - t[at];
        double sy = ray.origin().y() - t[at + 1];
        double sz = ray.origin().z() - t[at + 2];
        double u = (sx * px + sy * py + sz * pz) / determinant;
        if (u < 0 || u > 1) {
            return Double.NaN;
        }
        double qx = sy * t[at + 5] - sz * t[at + 4];
        double qy = sz * t[at + 3] - sx * t[at + 5];
        double qz = sx * t[at + 4] - sy * t[at + 3];
        double v = (d.x() * qx + d.y() * qy + d.z() * qz) / determinant;
        return v < 0 || u + v > 1 ? Double.NaN : (t[at + 6] * qx + t[at + 7] * qy + t[at + 8] * qz) / determinant;
    }

    private static final class Crossings {
        private double[] distances = NONE;

        /** Always false, so that a search of the tree goes on. */
        boolean add(double distance) {
            if (!Double.isNaN(distance)) {
                distances = Arrays.copyOf(distances, distances.length + 1);
                distances[distances.length - 1] = distance;
            }
            return false;
        }

        double[] sorted() {
            Arrays.sort(distances);
            return distances;
        }
    }
}
