package org.lintel.ifc.engine;

import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The fast kernel cannot clip, but it can subtract a prism that holds all of a half-space that matters. */
final class HalfSpaces {
    /** The least cosine between a boundary's axis and the normal of the plane that ends its prism. */
    private static final double STEEPEST = 0.01;

    private final Placements placements;

    HalfSpaces(Placements placements) {
        this.placements = placements;
    }

    /** Empty unless the half-space is on a plane, with no boundary or a simple polygon. */
    Optional<Mesh> asPrism(Entity solid, Box body) {
        Optional<Matrix4d> surface =
                solid.entity("BaseSurface").filter(base -> base.is("IfcPlane")).flatMap(placements::positionOf);
        if (surface.isEmpty() || !(solid.value("AgreementFlag") instanceof Boolean behind)) {
            return Optional.empty();
        }
        Plane plane = Plane.through(
                surface.get().getTranslation(new Vector3d()),
                surface.get().getColumn(2, new Vector3d()).mul(behind ? -1 : 1));
        double reach = body.size().length();
        double depth = Math.max(0, plane.height(body.centre())) + reach;
        if (solid.is("IfcPolygonalBoundedHalfSpace")) {
            return placements
                    .positionOf(solid)
                    .flatMap(frame -> boundary(solid).flatMap(outline -> slanted(outline, frame, plane, depth)));
        }
        Vector3d middle = surface.get().invertAffine(new Matrix4d()).transformPosition(body.centre());
        Box part = new Box(
                middle.x - reach,
                middle.y - reach,
                behind ? -depth : 0,
                middle.x + reach,
                middle.y + reach,
                behind ? 0 : depth);
        return Optional.of(Mesh.of(part).transformed(surface.get()));
    }

    private Optional<Geometry> boundary(Entity solid) {
        CoordinateList ring = new CoordinateList();
        for (Entity corner : solid.follow("PolygonalBoundary", "Points")) {
            if (!corner.is("IfcCartesianPoint")) {
                return Optional.empty();
            }
            Vector3d point = Placements.point(corner, placements.metres());
            ring.add(new Coordinate(point.x, point.y), false);
        }
        ring.closeRing();
        return ring.size() < 4
                ? Optional.empty()
                : Optional.<Geometry>of(new GeometryFactory().createPolygon(ring.toCoordinateArray()))
                        .filter(Geometry::isValid);
    }

    /** The outline swept along the frame's Z, from the plane to a depth in front of it. */
    private static Optional<Mesh> slanted(Geometry outline, Matrix4dc frame, Plane plane, double depth) {
        Vector3d rise = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            rise.setComponent(axis, frame.getColumn(axis, new Vector3d()).dot(plane.normal()));
        }
        if (Math.abs(rise.z) < STEEPEST) {
            return Optional.empty();
        }
        Matrix4d shear = new Matrix4d()
                .m02(-rise.x / rise.z)
                .m12(-rise.y / rise.z)
                .m22(1 / rise.z)
                .m32(-plane.height(frame.getTranslation(new Vector3d())) / rise.z);
        return Optional.of(Outlines.prism(outline, Plane.PLAN, 0, depth).transformed(frame.mul(shear, new Matrix4d())));
    }
}
