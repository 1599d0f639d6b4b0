package org.lintel.markups.bcf;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Vectors;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Lens;
import org.lintel.units.Angle;
import org.lintel.units.Length;

/** Cameras as BCF has them. */
final class CameraXml {
    private static final String PERSPECTIVE = "PerspectiveCamera";
    private static final String ORTHOGONAL = "OrthogonalCamera";
    private static final double TINY = 1e-6;

    private CameraXml() {}

    static List<Xml> in(Xml view) {
        return view.children.stream()
                .filter(child -> child.name.equals(PERSPECTIVE) || child.name.equals(ORTHOGONAL))
                .toList();
    }

    /** Empty for a camera through which nothing could be seen. */
    static Optional<Camera> read(Xml xml) {
        Optional<Lens> lens = xml.name.equals(PERSPECTIVE)
                ? Values.number(xml.textOf("FieldOfView"))
                        .map(degrees -> Math.round(degrees * 1e6) / 1e6)
                        .filter(degrees -> degrees > 0 && degrees < 180)
                        .map(degrees -> new Lens.Perspective(Angle.DEGREES.of(degrees)))
                : Values.number(xml.textOf("ViewToWorldScale"))
                        .filter(metres -> metres > 0)
                        .map(metres -> new Lens.Orthogonal(Length.METRES.of(metres)));
        Vector3d eye = vector(xml, "CameraViewPoint");
        Vector3d direction = vector(xml, "CameraDirection").normalize();
        Vector3d up = vector(xml, "CameraUpVector").normalize();
        return lens.filter(
                        known -> eye.isFinite() && Vectors.cross(direction, up).length() > TINY)
                .map(known -> new Camera(eye, direction, up, known));
    }

    static Xml write(Camera camera) {
        Xml xml = new Xml(ORTHOGONAL);
        if (camera.lens() instanceof Lens.Perspective lens) {
            xml.name = PERSPECTIVE;
            xml.with("FieldOfView", number(lens.fieldOfView().in(Angle.DEGREES)));
        } else {
            xml.with("ViewToWorldScale", number(camera.lens().heightAt(1)));
        }
        vector(xml, "CameraViewPoint", camera.eye());
        vector(xml, "CameraDirection", camera.direction());
        vector(xml, "CameraUpVector", camera.up());
        return xml;
    }

    static void vector(Xml parent, String name, Vector3dc vector) {
        parent.append(name)
                .with("Z", number(vector.z()))
                .with("Y", number(vector.y()))
                .with("X", number(vector.x()));
    }

    static String number(double value) {
        return BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_EVEN).toPlainString();
    }

    private static Vector3d vector(Xml camera, String name) {
        Vector3d vector = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            String text = camera.textOf(name, "XYZ".substring(axis, axis + 1));
            vector.setComponent(axis, Values.number(text).orElse(Double.NaN));
        }
        return vector;
    }
}
