package org.lintel.markups;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Vectors;

/** A perspective camera that is never turned straight up or down. */
public record Camera(Vector3dc eye, Vector3dc direction) {
    /** In degrees, from top to bottom. BCF 2.1 allows 45 to 60. */
    public static final double FIELD_OF_VIEW = 45;

    static final double ASPECT = 4.0 / 3;
    public static final double HALF_HEIGHT = Math.tan(Math.toRadians(FIELD_OF_VIEW / 2));

    /** The nearest camera looking in this direction that has all the boxes in view, with a margin in metres. */
    static Camera framing(List<Box> boxes, double margin, Vector3dc direction) {
        return framing(boxes, margin, direction, ASPECT);
    }

    /** @param aspect the width of the picture over its height */
    public static Camera framing(List<Box> boxes, double margin, Vector3dc direction, double aspect) {
        Vector3dc centre = boxes.stream().reduce(Box.EMPTY, Box::union).centre();
        Matrix4d view = new Camera(centre, direction).view();
        double distance = 0;
        for (Box tight : boxes) {
            Box box = tight.grown(margin);
            for (int corner = 0; corner < 8; corner++) {
                Vector3d point = view.transformPosition(new Vector3d(
                        (corner & 1) == 0 ? box.minX() : box.maxX(),
                        (corner & 2) == 0 ? box.minY() : box.maxY(),
                        (corner & 4) == 0 ? box.minZ() : box.maxZ()));
                double reach = Math.max(Math.abs(point.x) / aspect, Math.abs(point.y));
                distance = Math.max(distance, point.z + reach / HALF_HEIGHT);
            }
        }
        return new Camera(Vectors.along(centre, direction, -distance), direction);
    }

    public Vector3d up() {
        return Vectors.cross(direction, Vectors.UP).cross(direction).normalize();
    }

    /** To coordinates in which the camera looks along -Z. */
    public Matrix4d view() {
        return new Matrix4d().lookAt(eye, Vectors.along(eye, direction, 1), Vectors.UP);
    }
}
