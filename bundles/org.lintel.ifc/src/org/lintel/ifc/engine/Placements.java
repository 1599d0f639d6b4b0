package org.lintel.ifc.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Turns placements and mappings into matrices, in metres. */
final class Placements {
    private static final int LONGEST_CHAIN = 200;
    private static final double TINY = 1e-9;
    private static final double THINNEST = 1e-3;

    private final Kernel kernel;
    private final double metres;
    private final Map<Integer, Optional<Matrix4dc>> known = new HashMap<>();
    private final Map<Integer, Matrix4dc> levelledStoreys = new HashMap<>();

    /** @param kernel resolves placements on grids and alignments */
    Placements(Kernel kernel, double metres) {
        this.kernel = kernel;
        this.metres = metres;
    }

    double metres() {
        return metres;
    }

    /** Empty when it has no placement, or one that is incomplete or relative to itself. */
    Optional<Matrix4dc> of(Entity product) {
        Matrix4dc levelled = levelledStoreys.get(product.id());
        return levelled != null
                ? Optional.of(levelled)
                : product.entity("ObjectPlacement").flatMap(placement -> resolve(placement, 0));
    }

    /** Some exporters place every storey at one height, or nowhere, and state its level only as its Elevation. */
    void levelStoreys(List<Entity> storeys) {
        boolean flat = storeys.size() > 1
                && storeys.stream()
                                .map(storey -> of(storey).map(Matrix4dc::m32).orElse(0.0))
                                .distinct()
                                .count()
                        == 1
                && storeys.stream()
                                .map(storey -> storey.number("Elevation"))
                                .distinct()
                                .count()
                        > 1;
        for (Entity storey : storeys) {
            Optional<Matrix4dc> placement = of(storey);
            if (flat || placement.isEmpty()) {
                double elevation = metres * storey.number("Elevation").orElse(0);
                levelledStoreys.put(
                        storey.id(),
                        new Matrix4d().translation(0, 0, elevation).mul(placement.orElseGet(Matrix4d::new)));
            }
        }
    }

    private Optional<Matrix4dc> resolve(Entity placement, int depth) {
        int id = placement.id();
        if (!known.containsKey(id)) {
            known.put(id, Optional.empty());
            if (depth < LONGEST_CHAIN) {
                Optional<Matrix4dc> matrix =
                        placement.is("IfcLocalPlacement") ? local(placement, depth) : kernel.placement(placement);
                known.put(id, matrix.filter(Matrix4dc::isFinite));
            }
        }
        return known.get(id);
    }

    private Optional<Matrix4dc> local(Entity placement, int depth) {
        Optional<Entity> parent = placement.entity("PlacementRelTo");
        Optional<Matrix4dc> outer = parent.isPresent() ? resolve(parent.get(), depth + 1) : Optional.of(new Matrix4d());
        return located(placement, "RelativePlacement")
                .flatMap(own -> outer.map(matrix -> matrix.mul(own, new Matrix4d())));
    }

    /** From the coordinates of a mapped item's source to those of the item. */
    Matrix4dc ofMapped(Entity item) {
        Matrix4d matrix = item.entity("MappingTarget").map(this::operator).orElseGet(Matrix4d::new);
        item.follow("MappingSource", "MappingOrigin").forEach(origin -> matrix.mul(axes(origin)));
        return matrix;
    }

    /** The frame that a solid, a surface or a profile is given in; empty if it states none. */
    Optional<Matrix4d> positionOf(Entity item) {
        return located(item, "Position");
    }

    private Optional<Matrix4d> located(Entity owner, String attribute) {
        return owner.entity(attribute)
                .filter(axes -> axes.entity("Location").isPresent())
                .map(this::axes);
    }

    /** Takes an extrusion's profile to its place at a height of 0, and to its far end at 1. Empty if it is flat. */
    Optional<Matrix4d> ofExtrusion(Entity solid) {
        double depth = metres * solid.number("Depth").orElse(0);
        return direction(solid, "ExtrudedDirection")
                .filter(along -> depth * Math.abs(along.z) > THINNEST)
                .flatMap(along -> positionOf(solid)
                        .map(frame -> frame.mul(new Matrix4d()
                                .m20(depth * along.x)
                                .m21(depth * along.y)
                                .m22(depth * along.z))));
    }

    /** Takes a unit square round the origin to a plain rectangular profile. Empty for any other, or a hairline. */
    Optional<Matrix4d> ofRectangle(Entity profile) {
        if (!"IfcRectangleProfileDef".equals(profile.className())) {
            return Optional.empty();
        }
        double x = metres * profile.number("XDim").orElse(0);
        double y = metres * profile.number("YDim").orElse(0);
        return positionOf(profile).filter(frame -> x > THINNEST && y > THINNEST).map(frame -> frame.scale(x, y, 1));
    }

    private Matrix4d axes(Entity placement) {
        return frame(placement, "Location", "Axis", "RefDirection");
    }

    private Matrix4d operator(Entity operator) {
        Matrix4d matrix = frame(operator, "LocalOrigin", "Axis3", "Axis1");
        boolean mirrored = direction(operator, "Axis2")
                .filter(stated -> stated.dot(matrix.getColumn(1, new Vector3d())) < 0)
                .isPresent();
        double scale = operator.number("Scale").orElse(1);
        return matrix.scale(
                scale,
                operator.number("Scale2").orElse(scale) * (mirrored ? -1 : 1),
                operator.is("IfcCartesianTransformationOperator3D")
                        ? operator.number("Scale3").orElse(scale)
                        : 1);
    }

    private Matrix4d frame(Entity entity, String origin, String axis, String reference) {
        Vector3d z = direction(entity, axis).orElse(new Vector3d(0, 0, 1));
        Vector3d y = z.cross(direction(entity, reference).orElse(new Vector3d(1, 0, 0)), new Vector3d());
        if (y.length() < TINY) {
            // As IfcOpenShell does: an axis along X takes Z as its reference.
            z.cross(Math.abs(z.x) > 0.5 ? new Vector3d(0, 0, 1) : new Vector3d(1, 0, 0), y);
        }
        Vector3d x = y.normalize().cross(z, new Vector3d());
        Vector3d at = entity.entity(origin).map(point -> point(point, metres)).orElseGet(Vector3d::new);
        return new Matrix4d(x.x, x.y, x.z, 0, y.x, y.y, y.z, 0, z.x, z.y, z.z, 0, at.x, at.y, at.z, 1);
    }

    static Vector3d point(Entity point, double metres) {
        return vector(point.numbers("Coordinates")).mul(metres);
    }

    private static Optional<Vector3d> direction(Entity owner, String attribute) {
        return owner.entity(attribute)
                .map(direction -> vector(direction.numbers("DirectionRatios")))
                .filter(vector -> vector.length() > TINY)
                .map(Vector3d::normalize);
    }

    private static Vector3d vector(List<Double> components) {
        Vector3d vector = new Vector3d();
        for (int i = 0; i < Math.min(3, components.size()); i++) {
            vector.setComponent(i, components.get(i));
        }
        return vector;
    }
}
