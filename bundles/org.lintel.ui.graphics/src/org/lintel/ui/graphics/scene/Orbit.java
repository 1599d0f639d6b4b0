package org.lintel.ui.graphics.scene;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Vectors;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Lens;

/**
 * A camera as the reviewer moves it: round a target, and always upright.
 *
 * @param bearing of the line of sight, in radians anticlockwise from +Y
 * @param dip of the line of sight, in radians below level
 */
record Orbit(Vector3dc target, double bearing, double dip, double distance) {
    static final Orbit FIRST = new Orbit(new Vector3d(), Math.toRadians(30), Math.toRadians(25), 30);

    private static final double STEEPEST = Math.toRadians(89);
    private static final double TURN_PER_POINT = Math.toRadians(0.4);
    private static final double NEAREST = 0.3;
    private static final double FARTHEST = 1e4;

    Vector3d direction() {
        return new Vector3d(0, 1, 0).rotateX(-dip).rotateZ(bearing);
    }

    Camera camera() {
        return new Camera(Vectors.along(target, direction(), -distance), direction());
    }

    Orbit looking(Vector3dc along) {
        return new Orbit(target, Math.atan2(-along.x(), along.y()), Math.asin(-along.z()), distance);
    }

    /** As near to a camera as an upright one can be, turning about the depth of a point. */
    static Orbit like(Camera camera, Vector3dc about) {
        Vector3dc along = camera.direction();
        double dip = Math.max(-STEEPEST, Math.min(STEEPEST, Math.asin(Math.max(-1, Math.min(1, -along.z())))));
        Vector3dc heading = Math.abs(dip) < STEEPEST ? along : Vectors.scaled(camera.up(), Math.signum(dip));
        double depth = Math.max(1, Vectors.between(camera.eye(), about).dot(along));
        double distance = camera.lens() instanceof Lens.Orthogonal
                ? camera.lens().heightAt(depth) / (2 * Camera.HALF_HEIGHT)
                : depth;
        return new Orbit(
                Vectors.along(camera.eye(), along, depth), Math.atan2(-heading.x(), heading.y()), dip, distance);
    }

    /** Steeply enough to see over the walls of a cut storey. */
    Orbit fromAbove() {
        return new Orbit(target, bearing, Math.max(dip, Math.toRadians(50)), distance);
    }

    /** Looks the same way, at these boxes. */
    Orbit framing(List<Box> boxes, double margin, Point size) {
        Vector3dc centre = boxes.stream().reduce(Box.EMPTY, Box::union).centre();
        Camera camera = Camera.framing(boxes, margin, direction(), aspect(size));
        return new Orbit(centre, bearing, dip, camera.eye().distance(centre));
    }

    Orbit turned(int right, int down) {
        return new Orbit(
                target,
                bearing - right * TURN_PER_POINT,
                Math.max(-STEEPEST, Math.min(STEEPEST, dip + down * TURN_PER_POINT)),
                distance);
    }

    Orbit panned(int right, int down, Point size) {
        return new Orbit(across(-right, -down, size).mul(distance).add(target), bearing, dip, distance);
    }

    /** The point keeps its place in the picture. */
    Orbit zoomed(Vector3dc about, double factor) {
        double next = Math.max(NEAREST, Math.min(FARTHEST, distance / factor));
        return new Orbit(Vectors.lerp(about, target, next / distance), bearing, dip, next);
    }

    /** The same picture, turning about what lies this far ahead. */
    Orbit pivotingAt(double depth) {
        return new Orbit(Vectors.along(target, direction(), depth - distance), bearing, dip, depth);
    }

    /** A share of the way to another orbit, turning the shorter way round. */
    Orbit towards(Orbit end, double share) {
        return new Orbit(
                Vectors.lerp(target, end.target, share),
                bearing + share * Math.IEEEremainder(end.bearing - bearing, 2 * Math.PI),
                dip + share * (end.dip - dip),
                distance * Math.pow(end.distance / distance, share));
    }

    /** The line of sight through a point of the picture. */
    Ray through(Point at, Point size) {
        return Ray.from(
                camera().eye(),
                across(at.x - size.x / 2.0, at.y - size.y / 2.0, size)
                        .add(direction())
                        .normalize());
    }

    /** Depth is spent only where the building is, so that a window 15 mm proud of its wall stays in front of it. */
    Matrix4d projection(Box building, Point size) {
        Box box = building.isEmpty() ? Box.at(target) : building.grown(1);
        Vector3dc eye = camera().eye();
        double near = Math.max(distance / 100, box.distanceTo(eye) / 3);
        double far = eye.distance(box.centre()) + box.size().length() + distance;
        return new Matrix4d().perspective(Math.toRadians(Camera.FIELD_OF_VIEW), aspect(size), near, far);
    }

    /** A step across the picture, one metre in front of the eye. */
    private Vector3d across(double right, double down, Point size) {
        Vector3dc up = camera().up();
        return Vectors.cross(direction(), up)
                .mul(right)
                .fma(-down, up)
                .mul(2 * Camera.HALF_HEIGHT / Math.max(1, size.y));
    }

    private static double aspect(Point size) {
        return size.x > 0 && size.y > 0 ? (double) size.x / size.y : 1;
    }
}
