package org.lintel.markups;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Vectors;
import org.lintel.model.Element;
import org.lintel.model.Fixture;
import org.lintel.units.Length;

/** What is drawn for an element. */
public record Body(Element element, Mesh mesh) {
    private static final double MARKER_RADIUS = 0.3;
    private static final int[] OCTAHEDRON = {0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5};

    /** The bodies of an element and its parts. A fixture that was read without one gets a marker. */
    public static Stream<Body> of(Element element) {
        Stream<Body> parts = element.getParts().stream().flatMap(Body::of);
        if (hasMesh(element)) {
            return Stream.concat(Stream.of(new Body(element, element.getBody())), parts);
        }
        return element instanceof Fixture fixture && fixture.getPosition() != null
                ? Stream.of(new Body(element, marker(fixture.getPosition())))
                : parts;
    }

    Body below(Length level) {
        DoubleStream.Builder corners = DoubleStream.builder();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            List<Vector3dc> part = mesh.triangle(triangle)
                    .clipped(Vectors.UP, level.in(Length.METRES))
                    .map(Facet::corners)
                    .orElse(List.of());
            for (int i = 2; i < part.size(); i++) {
                Stream.of(part.get(0), part.get(i - 1), part.get(i))
                        .forEach(corner ->
                                corners.add(corner.x()).add(corner.y()).add(corner.z()));
            }
        }
        double[] coordinates = corners.build().toArray();
        return new Body(
                element,
                new Mesh(coordinates, IntStream.range(0, coordinates.length / 3).toArray()));
    }

    static boolean hasMesh(Element element) {
        return element.getBody() != null && !element.getBody().isEmpty();
    }

    private static Mesh marker(Vector3dc centre) {
        double[] tips = new double[18];
        for (int tip = 0; tip < 6; tip++) {
            for (int axis = 0; axis < 3; axis++) {
                double offset = tip % 2 == 0 ? MARKER_RADIUS : -MARKER_RADIUS;
                tips[3 * tip + axis] = centre.get(axis) + (axis == tip / 2 ? offset : 0);
            }
        }
        return new Mesh(tips, OCTAHEDRON);
    }
}
