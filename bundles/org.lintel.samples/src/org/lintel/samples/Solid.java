package org.lintel.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** The body of a product: any number of extrusions and meshes. */
public final class Solid {
    /** No body, as for a roof that is made of parts. */
    public static final Solid NONE = new Solid(List.of(), List.of());

    /** @param rings in one plane: the outline, then any holes; none repeats its first point */
    record Extrusion(List<List<Vector3dc>> rings, Vector3dc sweep) {
        Extrusion transformed(Matrix4dc matrix) {
            List<List<Vector3dc>> moved = rings.stream()
                    .map(ring -> ring.stream()
                            .<Vector3dc>map(point -> matrix.transformPosition(point, new Vector3d()))
                            .toList())
                    .toList();
            return new Extrusion(moved, matrix.transformDirection(sweep, new Vector3d()));
        }
    }

    final List<Extrusion> extrusions;
    final List<Mesh> meshes;

    private Solid(List<Extrusion> extrusions, List<Mesh> meshes) {
        this.extrusions = extrusions;
        this.meshes = meshes;
    }

    /** Between two opposite corners. */
    public static Solid box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return prism(z0, z1, x0, y0, x1, y0, x1, y1, x0, y1);
    }

    /** An upright prism over a plan outline given as x, y, x, y... */
    public static Solid prism(double bottom, double top, double... xy) {
        List<Vector3dc> outline = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            outline.add(new Vector3d(xy[i], xy[i + 1], bottom));
        }
        return swept(List.of(outline), new Vector3d(0, 0, top - bottom));
    }

    /** An upright prism over a plan that may have holes. */
    public static Solid prism(double bottom, double top, Polygon plan) {
        List<List<Vector3dc>> rings = new ArrayList<>(List.of(ring(plan.getExteriorRing(), bottom)));
        for (int i = 0; i < plan.getNumInteriorRing(); i++) {
            rings.add(ring(plan.getInteriorRingN(i), bottom));
        }
        return swept(rings, new Vector3d(0, 0, top - bottom));
    }

    /** Any flat outline, given as x, y, z, x, y, z..., swept out of its plane: a gable, a pitched roof, a vault. */
    public static Solid extrusion(Vector3dc sweep, double... xyz) {
        List<Vector3dc> outline = new ArrayList<>();
        for (int i = 0; i < xyz.length; i += 3) {
            outline.add(new Vector3d(xyz[i], xyz[i + 1], xyz[i + 2]));
        }
        return swept(List.of(outline), new Vector3d(sweep));
    }

    /** Written as a triangulated face set, or in IFC2X3 as a faceted B-rep. */
    public static Solid mesh(Mesh mesh) {
        return new Solid(List.of(), List.of(mesh));
    }

    /** Both solids as separate items of one body. */
    public Solid and(Solid other) {
        return new Solid(
                Stream.concat(extrusions.stream(), other.extrusions.stream()).toList(),
                Stream.concat(meshes.stream(), other.meshes.stream()).toList());
    }

    public Solid moved(double x, double y, double z) {
        return transformed(new Matrix4d().translation(x, y, z));
    }

    public Solid transformed(Matrix4dc matrix) {
        return new Solid(
                extrusions.stream().map(each -> each.transformed(matrix)).toList(),
                meshes.stream().map(each -> each.transformed(matrix)).toList());
    }

    public Box bounds() {
        Box bounds = meshes.stream().map(Mesh::bounds).reduce(Box.EMPTY, Box::union);
        for (Extrusion extrusion : extrusions) {
            Box base = Box.around(extrusion.rings().get(0));
            bounds = bounds.union(base).union(base.moved(extrusion.sweep()));
        }
        return bounds;
    }

    private static Solid swept(List<List<Vector3dc>> rings, Vector3dc sweep) {
        return new Solid(List.of(new Extrusion(rings, sweep)), List.of());
    }

    private static List<Vector3dc> ring(LineString closed, double z) {
        return Stream.of(closed.getCoordinates())
                .limit(closed.getNumPoints() - 1L)
                .<Vector3dc>map(point -> new Vector3d(point.x, point.y, z))
                .toList();
    }
}
