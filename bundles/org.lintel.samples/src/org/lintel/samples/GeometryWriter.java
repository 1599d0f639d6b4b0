package org.lintel.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Mesh;
import org.lintel.samples.StepFile.Token;

/** Writes placements and bodies, turning metres into the file's length unit. */
final class GeometryWriter {
    private static final Vector3dc EAST = new Vector3d(1, 0, 0);
    private static final Vector3dc UP = new Vector3d(0, 0, 1);

    private final StepFile step;
    private final Schema schema;
    private final LengthUnit unit;

    GeometryWriter(StepFile step, Schema schema, LengthUnit unit) {
        this.step = step;
        this.schema = schema;
        this.unit = unit;
    }

    Double length(Double metres) {
        return metres == null ? null : Double.valueOf(metres / unit.metres);
    }

    Token axes(Vector3dc origin) {
        return axes(origin, UP, EAST);
    }

    Token placement(Token parent, Vector3dc origin, double degrees) {
        double angle = Math.toRadians(degrees);
        Vector3d x = new Vector3d(StrictMath.cos(angle), StrictMath.sin(angle), 0);
        return step.add("IFCLOCALPLACEMENT", parent, axes(origin, UP, x));
    }

    /** Null for a solid with nothing in it. */
    Token shape(Token context, Solid solid) {
        List<Token> items = new ArrayList<>();
        solid.extrusions.forEach(extrusion -> items.add(extruded(extrusion)));
        solid.meshes.forEach(mesh -> items.add(schema == Schema.IFC2X3 ? brep(mesh) : faceSet(mesh)));
        if (items.isEmpty()) {
            return null;
        }
        String meshKind = schema == Schema.IFC2X3 ? "Brep" : "Tessellation";
        String kind = solid.meshes.isEmpty() ? "SweptSolid" : meshKind;
        Token body = step.add("IFCSHAPEREPRESENTATION", context, "Body", kind, items);
        return step.add("IFCPRODUCTDEFINITIONSHAPE", null, null, List.of(body));
    }

    private Token extruded(Solid.Extrusion extrusion) {
        List<Vector3dc> outline = extrusion.rings().get(0);
        Vector3dc origin = outline.get(0);
        Vector3d z = normal(outline);
        if (z.dot(extrusion.sweep()) < 0) {
            z.negate();
        }
        Vector3d x = outline.get(1).sub(origin, new Vector3d()).normalize();
        Vector3d y = z.cross(x, new Vector3d());
        List<Token> curves = extrusion.rings().stream()
                .map(ring -> curve(ring, origin, x, y))
                .toList();
        Token area = StepFile.enumeration("AREA");
        List<Token> holes = curves.subList(1, curves.size());
        Token profile = holes.isEmpty()
                ? step.share("IFCARBITRARYCLOSEDPROFILEDEF", area, null, curves.get(0))
                : step.share("IFCARBITRARYPROFILEDEFWITHVOIDS", area, null, curves.get(0), holes);
        Vector3d sweep = extrusion.sweep().normalize(new Vector3d());
        Token direction = direction(new Vector3d(sweep.dot(x), sweep.dot(y), sweep.dot(z)));
        return step.add(
                "IFCEXTRUDEDAREASOLID",
                profile,
                axes(origin, z, x),
                direction,
                length(extrusion.sweep().length()));
    }

    private Token curve(List<Vector3dc> ring, Vector3dc origin, Vector3dc x, Vector3dc y) {
        List<Token> points = new ArrayList<>();
        for (Vector3dc corner : ring) {
            Vector3d offset = corner.sub(origin, new Vector3d());
            points.add(step.share("IFCCARTESIANPOINT", List.of(length(offset.dot(x)), length(offset.dot(y)))));
        }
        points.add(points.get(0));
        return step.share("IFCPOLYLINE", points);
    }

    private static Vector3d normal(List<Vector3dc> ring) {
        Vector3d sum = new Vector3d();
        for (int i = 2; i < ring.size(); i++) {
            Vector3d edge = ring.get(i - 1).sub(ring.get(0), new Vector3d());
            sum.add(edge.cross(ring.get(i).sub(ring.get(0), new Vector3d())));
        }
        return sum.normalize();
    }

    private Token faceSet(Mesh mesh) {
        List<List<Double>> vertices = IntStream.range(0, mesh.vertexCount())
                .mapToObj(i -> coordinates(mesh.vertex(i)))
                .toList();
        List<List<Integer>> triangles = IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> List.of(mesh.index(i, 0) + 1, mesh.index(i, 1) + 1, mesh.index(i, 2) + 1))
                .toList();
        Token points = schema == Schema.IFC4
                ? step.add("IFCCARTESIANPOINTLIST3D", vertices)
                : step.add("IFCCARTESIANPOINTLIST3D", vertices, null);
        return step.add("IFCTRIANGULATEDFACESET", points, null, null, triangles, null);
    }

    private Token brep(Mesh mesh) {
        List<Token> faces = new ArrayList<>();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            List<Token> corners = List.of(point(mesh.corner(i, 0)), point(mesh.corner(i, 1)), point(mesh.corner(i, 2)));
            Token bound = step.add("IFCFACEOUTERBOUND", step.add("IFCPOLYLOOP", corners), true);
            faces.add(step.add("IFCFACE", List.of(bound)));
        }
        return step.add("IFCFACETEDBREP", step.add("IFCCLOSEDSHELL", faces));
    }

    private Token axes(Vector3dc origin, Vector3dc z, Vector3dc x) {
        return step.share("IFCAXIS2PLACEMENT3D", point(origin), direction(z), direction(x));
    }

    private Token point(Vector3dc point) {
        return step.share("IFCCARTESIANPOINT", coordinates(point));
    }

    private Token direction(Vector3dc unitVector) {
        return step.share("IFCDIRECTION", List.of(unitVector.x(), unitVector.y(), unitVector.z()));
    }

    private List<Double> coordinates(Vector3dc point) {
        return List.of(length(point.x()), length(point.y()), length(point.z()));
    }
}
