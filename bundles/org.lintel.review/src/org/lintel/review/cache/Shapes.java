package org.lintel.review.cache;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** Stores geometry to the last bit. */
final class Shapes {
    static final Codec VECTOR = Codec.of(Vector3dc.class, Shapes::write, Shapes::vector);
    static final Codec FACET = Codec.of(Facet.class, Shapes::write, Shapes::facet);
    static final Codec MESH = Codec.of(Mesh.class, Shapes::write, Shapes::mesh);
    static final Codec PLAN_SHAPE =
            Codec.of(Geometry.class, (sink, shape) -> sink.bytes(new WKBWriter().write(shape)), Shapes::planShape);

    private Shapes() {}

    private static void write(Sink sink, Facet facet) {
        sink.count(facet.cornerCount());
        for (Vector3dc corner : facet.corners()) {
            write(sink, corner);
        }
    }

    private static Facet facet(Tap tap) {
        Vector3dc[] corners = new Vector3dc[tap.size()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = vector(tap);
        }
        return new Facet(List.of(corners));
    }

    private static void write(Sink sink, Vector3dc vector) {
        sink.real(vector.x());
        sink.real(vector.y());
        sink.real(vector.z());
    }

    private static void write(Sink sink, Mesh mesh) {
        sink.count(3 * mesh.vertexCount());
        for (int i = 0; i < mesh.vertexCount(); i++) {
            write(sink, mesh.vertex(i));
        }
        sink.count(3 * mesh.triangleCount());
        for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
            sink.count(mesh.index(i / 3, i % 3));
        }
    }

    private static Vector3dc vector(Tap tap) {
        return new Vector3d(tap.real(), tap.real(), tap.real());
    }

    private static Mesh mesh(Tap tap) {
        double[] coordinates = new double[tap.size()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = tap.real();
        }
        int[] corners = new int[tap.size()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = tap.count();
        }
        return new Mesh(coordinates, corners);
    }

    private static Geometry planShape(Tap tap) {
        try {
            return new WKBReader().read(tap.bytes());
        } catch (ParseException damaged) {
            throw new IllegalArgumentException(damaged);
        }
    }
}
