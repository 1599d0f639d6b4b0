package org.lintel.model.markup;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Vectors;
import org.lintel.units.Angle;

/** Where a picture is taken from, in metres. */
public record Camera(Vector3dc eye, Vector3dc direction, Vector3dc up, Lens lens) {
    /** In degrees, from top to bottom. BCF 2.1 allows 45 to 60. */
    public static final double FIELD_OF_VIEW = 45;

    /** The width over the height of the pictures that Lintel draws. */
    public static final double ASPECT = 4.0 / 3;

    public static final double HALF_HEIGHT = Math.tan(Math.toRadians(FIELD_OF_VIEW / 2));

    /** An upright perspective camera, which must not be turned straight up or down. */
    public Camera(Vector3dc eye, Vector3dc direction) {
        this(
                eye,
                direction,
                Vectors.cross(direction, Vectors.UP).cross(direction).normalize(),
                new Lens.Perspective(Angle.DEGREES.of(FIELD_OF_VIEW)));
    }

    /** The nearest camera looking in this direction that has all the boxes in view, with a margin in metres. */
    public static Camera framing(List<Box> boxes, double margin, Vector3dc direction) {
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

    public Camera moved(Vector3dc by) {
        return new Camera(eye.add(by, new Vector3d()), direction, up, lens);
    }

    /** To coordinates in which the camera looks along -Z. */
    public Matrix4d view() {
        return new Matrix4d().lookAt(eye, Vectors.along(eye, direction, 1), up);
    }
}
