package org.lintel.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** One connected piece of a mesh: a solid if it is closed or nearly so, else a sheet without thickness. */
public final class Shell {
    private static final double SHEET_HALF_THICKNESS = 5e-4;

    private final Mesh mesh;
    private final Triangles triangles;

    private final List<Crease> edges;
    private final double area;
    private final double signedVolume;
    private final boolean wellWound;
    private final boolean solid;
    private volatile Creases creases;

    Shell(Mesh mesh) {
        this.mesh = mesh;
        triangles = new Triangles(mesh);
        Vector3d balance = new Vector3d();
        double total = 0;
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Vector3d areaVector = mesh.areaVector(i);
            balance.add(areaVector);
            total += areaVector.length();
        }
        area = total;
        signedVolume = mesh.signedVolume();
        edges = Crease.of(mesh);
        boolean hasVolume = Math.abs(signedVolume) > 1e-5 * area;
        wellWound = hasVolume && balance.length() < 1e-4 * area;
        solid = hasVolume && (balance.length() < 0.02 * area || edges.stream().allMatch(edge -> edge.second() != null));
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
        for (Crease crease : edges) {
            Vector3d edge = Vectors.between(crease.start(), crease.end()).setComponent(2, 0);
            longest = edge.lengthSquared() > longest.lengthSquared() ? edge : longest;
        }
        return longest.normalize();
    }

    /** Only the take-off asks. Two threads may both lay them out, and get the same. */
    Creases creases() {
        if (creases == null) {
            creases = new Creases(edges);
        }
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
        return triangles.metBy(ray) >= 0;
    }

    /** The number of a triangle that the ray meets, or -1. */
    public int triangleMetBy(Ray ray) {
        return triangles.metBy(ray);
    }

    public boolean blocks(Ray ray, int triangle) {
        return triangles.isMet(triangle, ray);
    }

    /**
     * Where the ray's whole line enters and leaves, as ascending pairs of distances. Counting crossings does not trust
     * the winding.
     */
    public double[] chords(Ray ray) {
        double[] found = triangles.crossings(ray);
        if (solid && found.length % 2 == 0) {
            return found;
        }
        double[] skins = new double[2 * found.length];
        for (int i = 0; i < found.length; i++) {
            skins[2 * i] = found[i] - SHEET_HALF_THICKNESS;
            skins[2 * i + 1] = found[i] + SHEET_HALF_THICKNESS;
        }
        return skins;
    }

    /** How squarely the ray's line meets the surface at this distance: 1 head on, 0 grazing or not at all. */
    public double incidence(Ray ray, double at) {
        Ray near = new Ray(ray.origin(), ray.direction(), at - 2 * SHEET_HALF_THICKNESS, at + 2 * SHEET_HALF_THICKNESS);
        int met = triangles.metBy(near);
        return met < 0 ? 0 : Math.abs(mesh.areaVector(met).normalize().dot(ray.direction()));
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
        return section(plane, bounds());
    }

    /** The same, though what lies outside the box may be left out. */
    public List<LineSegment> section(Plane plane, Box near) {
        List<LineSegment> segments = new ArrayList<>();
        if (plane.cuts(bounds())) {
            for (int i : triangles.near(near)) {
                addSection(i, plane, segments);
            }
        }
        return segments;
    }

    private void addSection(int triangle, Plane plane, List<LineSegment> segments) {
        Coordinate first = null;
        double atStart = mesh.height(triangle, 0, plane);
        double before = atStart;
        for (int corner = 0; corner < 3; corner++) {
            double after = corner == 2 ? atStart : mesh.height(triangle, corner + 1, plane);
            if (before > 0 != after > 0) {
                int from = mesh.index(triangle, corner);
                int to = mesh.index(triangle, (corner + 1) % 3);
                // Ordered ends give both triangles of an edge the very same point.
                Coordinate cut = plane.project(
                        from < to
                                ? mesh.vertex(from).lerp(mesh.vertex(to), before / (before - after))
                                : mesh.vertex(to).lerp(mesh.vertex(from), after / (after - before)));
                if (first != null) {
                    segments.add(new LineSegment(first, cut));
                }
                first = cut;
            }
            before = after;
        }
    }
}
