package org.lintel.ui.graphics.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.lintel.geometry.Crease;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Shells;
import org.lintel.markups.Body;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.plan.Layer;
import org.lintel.plan.Plan;
import org.lintel.plan.Shape;
import org.lintel.ui.labels.Kind;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Meshes and their edges, packed as OpenGL takes them. It never changes. */
final class Batch {
    /** Faces that meet at less than about 25° are a curve, and have no line between them. */
    private static final double SMOOTH = 0.9;
    /** Keeps a floor or a cut face clear of what it lies on. */
    private static final double LIFT = 0.03;

    /** A stretch of the batch's indices. */
    record Run(int start, int end) {}

    /** @param number its place in the batch */
    record Piece(int number, Element element, Mesh mesh, Run faces, Run edges) {}

    /** @param edges the two ends of each line, one after the other */
    private record Outlined(Element element, Mesh mesh, List<Vector3dc> edges) {}

    final List<Piece> pieces = new ArrayList<>();
    final ByteBuffer vertices;
    final ByteBuffer indices;

    /** All faces come before all edges, so that neighbours which look alike are drawn in one call. */
    private Batch(List<Outlined> parts) {
        int corners =
                parts.stream().mapToInt(part -> 3 * part.mesh().triangleCount()).sum();
        int ends = parts.stream().mapToInt(part -> part.edges().size()).sum();
        int points = parts.stream().mapToInt(part -> part.mesh().vertexCount()).sum();
        vertices = ByteBuffer.allocateDirect(3 * Float.BYTES * (points + ends)).order(ByteOrder.nativeOrder());
        indices = ByteBuffer.allocateDirect(Integer.BYTES * (corners + ends)).order(ByteOrder.nativeOrder());
        Run faces = new Run(0, 0);
        Run edges = new Run(corners, corners);
        for (Outlined part : parts) {
            Mesh mesh = part.mesh();
            faces = new Run(faces.end(), faces.end() + 3 * mesh.triangleCount());
            edges = new Run(edges.end(), edges.end() + part.edges().size());
            int first = vertices.position() / (3 * Float.BYTES);
            IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex).forEach(this::put);
            part.edges().forEach(this::put);
            for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
                indices.putInt(Integer.BYTES * (faces.start() + i), first + mesh.index(i / 3, i % 3));
            }
            for (int i = 0; i < part.edges().size(); i++) {
                indices.putInt(Integer.BYTES * (edges.start() + i), first + mesh.vertexCount() + i);
            }
            pieces.add(new Piece(pieces.size(), part.element(), mesh, faces, edges));
        }
        vertices.flip();
    }

    /** Every element that has a body, and a marker for each fixture that has only a position. */
    static Batch of(Building building) {
        return new Batch(building.getElements().stream()
                .sorted(Comparator.comparing(Kind::of))
                .flatMap(element -> Body.of(element).filter(body -> body.element() == element))
                .map(body -> new Outlined(body.element(), body.mesh(), creases(body.mesh())))
                .toList());
    }

    /** A piece for each surface, in the same order. */
    static Batch of(List<Surface> surfaces) {
        return new Batch(surfaces.stream()
                .map(surface -> flat(surface.getBoundary().getElement(), surface.getFacets(), outline(surface)))
                .toList());
    }

    /** The floors of a plan's rooms, and lids for the solids that its cut opens. */
    static Batch of(Plan plan) {
        List<Outlined> parts = new ArrayList<>();
        for (Shape shape : plan.shapes()) {
            if (Set.of(Layer.ROOM, Layer.CUT, Layer.FILLING).contains(shape.layer())) {
                double height = shape.layer() == Layer.ROOM
                        ? shape.element().getBody().bounds().minZ() + LIFT
                        : plan.cut().in(Length.METRES) + (shape.layer() == Layer.FILLING ? LIFT : 0);
                Plane plane = Plane.PLAN.shifted(height);
                parts.add(new Outlined(
                        shape.element(), Outlines.prism(shape.area(), plane, -0.002, 0), lines(shape.area(), plane)));
            }
        }
        return new Batch(parts);
    }

    private void put(Vector3dc point) {
        vertices.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
    }

    private static List<Vector3dc> creases(Mesh mesh) {
        return Shells.of(mesh).stream()
                .flatMap(shell -> Crease.of(shell, SMOOTH).stream())
                .flatMap(crease -> Stream.of(crease.start(), crease.end()))
                .toList();
    }

    private static Outlined flat(Element element, List<Facet> facets, List<Vector3dc> edges) {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        IntStream.Builder corners = IntStream.builder();
        int first = 0;
        for (Facet facet : facets) {
            facet.corners()
                    .forEach(corner ->
                            coordinates.add(corner.x()).add(corner.y()).add(corner.z()));
            for (int i = 2; i < facet.cornerCount(); i++) {
                corners.add(first).add(first + i - 1).add(first + i);
            }
            first += facet.cornerCount();
        }
        return new Outlined(
                element, new Mesh(coordinates.build().toArray(), corners.build().toArray()), edges);
    }

    private static List<Vector3dc> outline(Surface surface) {
        if (surface.getFacets().size() == 1) {
            List<Vector3dc> corners = surface.getFacets().get(0).corners();
            return IntStream.rangeClosed(1, 2 * corners.size())
                    .mapToObj(end -> corners.get(end / 2 % corners.size()))
                    .toList();
        }
        Plane plane = Plane.through(
                surface.getFacets().get(0).centre(), surface.getBoundary().getNormal());
        return lines(Outlines.shadow(surface.getFacets(), plane), plane);
    }

    private static List<Vector3dc> lines(Geometry area, Plane plane) {
        List<Vector3dc> ends = new ArrayList<>();
        Geometry rings = area.getBoundary();
        for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
            Coordinate[] at = rings.getGeometryN(ring).getCoordinates();
            for (int i = 1; i < at.length; i++) {
                ends.addAll(List.of(plane.at(at[i - 1].x, at[i - 1].y), plane.at(at[i].x, at[i].y)));
            }
        }
        return ends;
    }
}
