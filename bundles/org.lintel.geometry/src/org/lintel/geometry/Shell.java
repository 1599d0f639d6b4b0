package org.lintel.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.LineSegment;

/** One connected piece of a mesh: a solid if it is closed or nearly so, else a sheet without thickness. */
public final class Shell {
    private static final double SHEET_HALF_THICKNESS = 5e-4;

    private final Mesh mesh;
    private final Flats flats;
    private final double area;
    private final double signedVolume;
    private final boolean wellWound;
    private final boolean solid;
    /** Null if it is none. */
    private final Block block;

    Shell(Mesh mesh) {
        this.mesh = mesh;
        flats = new Flats(mesh);
        Vector3dc centre = mesh.bounds().centre();
        Vector3d balance = new Vector3d();
        double total = 0;
        double volume = 0;
        boolean closed = true;
        for (Flat flat : flats.all) {
            Vector3d areaVector = flat.normal().mul(flat.area());
            balance.add(areaVector);
            total += flat.area();
            volume += flat.middle().sub(centre).dot(areaVector) / 3;
            closed &= !flat.hasFreeEdge;
        }
        area = total;
        signedVolume = volume;
        boolean hasVolume = Math.abs(signedVolume) > 1e-5 * area;
        wellWound = hasVolume && balance.length() < 1e-4 * area;
        solid = hasVolume && (balance.length() < 0.02 * area || closed);
        block = wellWound && closed ? Block.of(mesh, flats.all, Math.signum(signedVolume)) : null;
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

    /** Whether it is closed and wound outwards. */
    public boolean isSound() {
        return solid && !mayFace(-1);
    }

    /** False for one with many faces, too. */
    boolean isConvex() {
        return block != null;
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
        for (Flat flat : flats.all) {
            for (int i = 0; i < flat.ends.length; i += 2) {
                double x = flat.coordinates[flat.ends[i + 1]] - flat.coordinates[flat.ends[i]];
                double y = flat.coordinates[flat.ends[i + 1] + 1] - flat.coordinates[flat.ends[i] + 1];
                if (x * x + y * y > longest.lengthSquared()) {
                    longest.set(x, y, 0);
                }
            }
        }
        return longest.normalize();
    }

    /** Which way round they are wound is told by {@link #mayFace}. */
    public List<Flat> flats() {
        return List.of(flats.all);
    }

    Flat[] flatsNear(Box box) {
        return flats.near(box);
    }

    /** Whether the outside may be in front of its faces as they are wound (1), or behind them (-1). */
    public boolean mayFace(int side) {
        return !wellWound || side * signedVolume > 0;
    }

    /** The triangles, wound outwards; both ways round where the outside cannot be told. */
    public List<Facet> faces() {
        List<Facet> faces = new ArrayList<>();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Facet face = mesh.triangle(i);
            if (mayFace(1)) {
                faces.add(face);
            }
            if (mayFace(-1)) {
                faces.add(new Facet(List.of(face.corner(2), face.corner(1), face.corner(0))));
            }
        }
        return faces;
    }

    public boolean blocks(Ray ray) {
        return block == null ? flats.metBy(ray) != null : block.blocks(ray);
    }

    /** A face that the ray meets, or null. */
    public Flat metBy(Ray ray) {
        return block == null || block.blocks(ray) ? flats.metBy(ray) : null;
    }

    /**
     * Where the ray's whole line enters and leaves, as ascending pairs of distances. Counting crossings does not trust
     * the winding.
     */
    public double[] chords(Ray ray) {
        if (block != null) {
            return block.chord(ray);
        }
        double[] found = flats.crossings(ray);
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

    /** Ends the gap where it crosses this shell's surface. */
    public void narrow(Gap gap) {
        if (block == null) {
            flats.narrow(gap);
        } else {
            for (double end : block.chord(gap.ray)) {
                gap.endAt(end);
            }
        }
    }

    /** How squarely the ray's line meets the surface at this distance: 1 head on, 0 grazing or not at all. */
    public double incidence(Ray ray, double at) {
        Ray near = new Ray(ray.origin(), ray.direction(), at - 2 * SHEET_HALF_THICKNESS, at + 2 * SHEET_HALF_THICKNESS);
        Flat met = flats.metBy(near);
        return met == null ? 0 : Math.abs(met.normalX * ray.dx + met.normalY * ray.dy + met.normalZ * ray.dz);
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
        List<LineSegment> segments = new ArrayList<>();
        for (Flat flat : flats.all) {
            flat.section(plane, segments);
        }
        return segments;
    }
}
