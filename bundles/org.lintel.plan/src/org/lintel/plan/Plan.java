package org.lintel.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Fixture;
import org.lintel.model.Storey;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** One storey, cut level and seen from above. */
public final class Plan {
    private final Storey storey;
    private final double floor;
    private final double cut;
    private final List<Shape> shapes;
    private final Map<Element, Tag> tags = new HashMap<>();

    private Plan(Storey storey, Cutter cutter) {
        this.storey = storey;
        floor = cutter.floor;
        cut = cutter.cut;
        shapes = cutter.shapes();
        shapes.forEach(shape -> tags.put(shape.element(), Tag.of(shape)));
    }

    public static Plan of(Building building, Storey storey) {
        return new Plan(storey, new Cutter(building, storey));
    }

    /** The storey that an element is listed in; a fixture goes with the room that it serves. */
    public static Optional<Storey> storeyOf(Element element) {
        if (element instanceof Fixture fixture && fixture.getSpace() != null) {
            return storeyOf(fixture.getSpace());
        }
        return Optional.ofNullable(element.getStorey())
                .or(() -> Optional.ofNullable(element.getParent()).flatMap(Plan::storeyOf));
    }

    public Storey storey() {
        return storey;
    }

    /** The elevation of the floor. */
    public Length floor() {
        return Length.METRES.of(floor);
    }

    /** The elevation of the cut. */
    public Length cut() {
        return Length.METRES.of(cut);
    }

    /** In the order in which they are drawn; at most one for an element. */
    public List<Shape> shapes() {
        return shapes;
    }

    public Tag tag(Shape shape) {
        return tags.get(shape.element());
    }

    /** What holds the shapes that are wanted; a null envelope if there are none. */
    public Envelope extent(Predicate<Shape> wanted) {
        Envelope extent = new Envelope();
        shapes.stream()
                .filter(wanted)
                .forEach(shape -> extent.expandToInclude(shape.area().getEnvelopeInternal()));
        return extent;
    }

    /** The topmost element at a point. Thin things are met within the reach, in metres, and a roof at its edge. */
    public Optional<Element> pick(Coordinate at, double reach) {
        Geometry point = new GeometryFactory().createPoint(at);
        for (int i = shapes.size() - 1; i >= 0; i--) {
            Shape shape = shapes.get(i);
            Geometry target = shape.layer() == Layer.ROOF ? shape.area().getBoundary() : shape.area();
            if (target.isWithinDistance(point, shape.layer().compareTo(Layer.ROOM) > 0 ? reach : 0)) {
                return Optional.of(shape.element());
            }
        }
        return Optional.empty();
    }
}
