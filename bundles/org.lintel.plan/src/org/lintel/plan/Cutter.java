package org.lintel.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Shells;
import org.lintel.model.Building;
import org.lintel.model.Construction;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Fixture;
import org.lintel.model.Panel;
import org.lintel.model.Roof;
import org.lintel.model.Slab;
import org.lintel.model.Space;
import org.lintel.model.Storey;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Cuts a building at window height above one storey's floor. */
final class Cutter {
    /** A hair off the round figure, on which sills and transoms would lie. */
    private static final double CUT_HEIGHT = 1.2013;
    /** How far under the floor the top of its slab may be. */
    private static final double FLOOR_DEPTH = 0.5;

    private static final double FIXTURE_RADIUS = 0.16;
    /** Uniting the faces of a mesh larger than this would keep the reviewer waiting. */
    private static final int MOST_TRIANGLES = 3000;

    final double floor;
    final double cut;
    private final Building building;
    private final Storey storey;
    private final Plane plane;

    Cutter(Building building, Storey storey) {
        this.building = building;
        this.storey = storey;
        // Exports give storeys elevations that their rooms do not stand on.
        double[] floors = storey.getElements().stream()
                .filter(element -> element instanceof Space && hasBody(element))
                .mapToDouble(room -> room.getBody().bounds().minZ())
                .sorted()
                .toArray();
        floor = floors.length == 0 ? storey.getElevation().in(Length.METRES) : floors[floors.length / 2];
        cut = floor + CUT_HEIGHT;
        plane = Plane.PLAN.shifted(cut);
    }

    /** Within a layer the smaller lie on top, so that a room inside another can be seen and picked. */
    List<Shape> shapes() {
        return building.getElements().stream()
                .flatMap(element -> shape(element).stream())
                .filter(shape -> shape.area().getArea() > 0)
                .sorted(Comparator.comparing(Shape::layer)
                        .thenComparingDouble(shape -> -shape.area().getArea()))
                .toList();
    }

    private Optional<Shape> shape(Element element) {
        if (element instanceof Fixture fixture) {
            return Optional.ofNullable(fixture.getPosition())
                    .filter(position -> belongs(fixture))
                    .map(position -> new GeometryFactory().createPoint(plane.project(position)))
                    .map(point -> new Shape(fixture, Layer.FIXTURE, point.buffer(FIXTURE_RADIUS, 4)));
        }
        if (!hasBody(element)) {
            return Optional.empty();
        }
        if (element instanceof Space room) {
            return Optional.ofNullable(room.getFootprint())
                    .filter(footprint -> belongs(room) || isCut(room))
                    .map(footprint -> new Shape(room, Layer.ROOM, footprint));
        }
        if (element instanceof Filling || element instanceof Panel) {
            return filling(element);
        }
        return element instanceof Construction solid ? construction(solid) : Optional.empty();
    }

    private Optional<Shape> filling(Element filling) {
        if (isCut(filling)) {
            return Optional.of(new Shape(filling, Layer.FILLING, hull(filling)));
        }
        return belongs(filling) ? Optional.of(new Shape(filling, Layer.BEYOND, hull(filling))) : Optional.empty();
    }

    private Optional<Shape> construction(Construction solid) {
        if (isCut(solid)) {
            return Optional.of(new Shape(solid, Layer.CUT, section(solid)));
        }
        if (!(solid instanceof Slab || solid instanceof Roof)) {
            return Optional.empty();
        }
        double top = solid.getBody().bounds().maxZ();
        if (top > cut) {
            return belongs(solid) ? Optional.of(new Shape(solid, Layer.ROOF, shadow(solid))) : Optional.empty();
        }
        return top > floor - FLOOR_DEPTH || belongs(solid)
                ? Optional.of(new Shape(solid, Layer.FLOOR, shadow(solid)))
                : Optional.empty();
    }

    /** Most walls are read without their openings, which are taken out here. */
    private Geometry section(Construction solid) {
        Geometry section = Outlines.section(Shells.of(solid.getBody()), plane);
        List<Geometry> gaps = Stream.of(solid, solid.getParent())
                .flatMap(host -> host instanceof Construction whole ? whole.getOpenings().stream() : Stream.empty())
                .flatMap(opening -> hasBody(opening) ? Stream.<Element>of(opening) : opening.getFillings().stream())
                .filter(gap -> hasBody(gap) && isCut(gap))
                .map(this::hull)
                .toList();
        return gaps.isEmpty() ? section : OverlayNGRobust.overlay(section, Outlines.union(gaps), OverlayNG.DIFFERENCE);
    }

    private Geometry shadow(Element element) {
        Mesh mesh = element.getBody();
        return mesh.triangleCount() > MOST_TRIANGLES
                ? hull(element)
                : Outlines.shadow(
                        IntStream.range(0, mesh.triangleCount())
                                .mapToObj(mesh::triangle)
                                .toList(),
                        plane);
    }

    /** A pane without thickness is given a little. */
    private Geometry hull(Element element) {
        Geometry hull = Outlines.hull(element.getBody(), plane);
        return hull.getArea() > 1e-6 ? hull : hull.buffer(0.01, 1);
    }

    private boolean isCut(Element element) {
        Box bounds = element.getBody().bounds();
        return bounds.minZ() < cut && cut < bounds.maxZ();
    }

    private boolean belongs(Element element) {
        return Plan.storeyOf(element).equals(Optional.of(storey));
    }

    private static boolean hasBody(Element element) {
        return element.getBody() != null && !element.getBody().isEmpty();
    }
}
