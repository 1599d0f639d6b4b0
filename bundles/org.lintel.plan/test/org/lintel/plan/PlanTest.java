package org.lintel.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Luminaire;
import org.lintel.model.ModelFactory;
import org.lintel.model.Opening;
import org.lintel.model.Roof;
import org.lintel.model.Slab;
import org.lintel.model.Space;
import org.lintel.model.Storey;
import org.lintel.model.Verdict;
import org.lintel.model.Wall;
import org.lintel.model.Window;
import org.lintel.units.Length;
import org.lintel.units.UnitSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A 6 x 4 m room whose floor is at 3 m, with a south wall 0.2 m thick. Expected areas are worked from those sizes. */
class PlanTest {
    private static final ModelFactory MAKE = ModelFactory.eINSTANCE;

    private final Building building = MAKE.createBuilding();
    private final Storey storey = MAKE.createStorey();
    private final Wall wall = add(MAKE.createWall(), rectangle(0, -0.2, 6, 0), 3, 6);
    private final Space room = room(rectangle(0, 0, 6, 4));

    @BeforeEach
    void raiseTheStorey() {
        storey.setElevation(Length.METRES.of(3));
        building.getStoreys().add(storey);
    }

    @Test
    void takesOutOfAWallOnlyTheOpeningsThatAreCut() {
        Window low = window(1, 2.5, 3.9, 5);
        Window high = window(4, 5, 5.2, 5.8);
        assertEquals(0.2 * (6 - 1.5), shape(wall).area().getArea(), 1e-6);
        assertEquals(Layer.FILLING, shape(low).layer());
        assertEquals(Layer.BEYOND, shape(high).layer());
    }

    @Test
    void cutsAboveTheRoomsWhereTheStoreyIsStatedElsewhere() {
        storey.setElevation(Length.ZERO);
        assertEquals(4.2, plan().cut().in(Length.METRES), 0.01);
        assertEquals(1.2, shape(wall).area().getArea(), 1e-6);
    }

    @Test
    void showsOfOtherStoreysOnlyWhatReachesThisOne() {
        Wall tall = add(MAKE.createWall(), rectangle(6, 0, 6.2, 4), 0, 6);
        Wall below = add(MAKE.createWall(), rectangle(-0.2, 0, 0, 4), 0, 3);
        Slab floor = add(MAKE.createSlab(), rectangle(0, 0, 6, 4), 2.8, 3);
        Slab ground = add(MAKE.createSlab(), rectangle(0, 0, 6, 4), -0.2, 0);
        List.of(tall, below, floor, ground).forEach(element -> element.setStorey(null));
        assertEquals(
                List.of(floor, room, wall, tall),
                plan().shapes().stream().map(Shape::element).toList());
    }

    @Test
    void picksWhatIsOnTopAndARoofOnlyAtItsEdge() {
        Window window = window(1, 2.5, 3.9, 5);
        Roof roof = add(MAKE.createRoof(), rectangle(-1, -1, 7, 5), 6, 6.3);
        Luminaire light = MAKE.createLuminaire();
        light.setPosition(new Vector3d(3, 2, 5.8));
        light.setSpace(room);
        building.getElements().add(light);
        assertEquals(Optional.of(window), plan().pick(new Coordinate(2, -0.1), 0.05));
        assertEquals(Optional.of(wall), plan().pick(new Coordinate(4, 0.04), 0.05));
        assertEquals(Optional.of(room), plan().pick(new Coordinate(4, 0.06), 0.05));
        assertEquals(Optional.of(light), plan().pick(new Coordinate(3.1, 2), 0.05));
        assertEquals(Optional.of(roof), plan().pick(new Coordinate(7, 2), 0.05));
        assertEquals(Optional.empty(), plan().pick(new Coordinate(6.5, 2), 0.05));
    }

    @Test
    void namesAnOblongInItsMiddleAndAnLInsideItself() {
        Tag middle = plan().tag(shape(room));
        assertEquals(0, middle.at().distance(new Coordinate(3, 2)), 1e-6);
        assertEquals(6, middle.width(), 1e-6);

        Space corridor = room(rectangle(10, 0, 20, 1).union(rectangle(10, 0, 11, 10)));
        Coordinate at = plan().tag(shape(corridor)).at();
        assertTrue(corridor.getFootprint().contains(new GeometryFactory().createPoint(at)), at.toString());
    }

    @Test
    void scaleBarsAreRoundInTheUnitsShown() {
        assertEquals(
                "5 m", ScaleBar.within(Length.METRES.of(9.9), UnitSystem.SI).text());
        assertEquals(
                "0.2 m", ScaleBar.within(Length.METRES.of(0.3), UnitSystem.SI).text());
        ScaleBar feet = ScaleBar.within(Length.METRES.of(9.9), UnitSystem.INCH_POUND);
        assertEquals("20 ft", feet.text());
        assertEquals(6.096, feet.length().in(Length.METRES), 1e-9);
    }

    @Test
    void verdictsDifferInPatternAsWellAsColour() {
        assertEquals(
                3,
                Stream.of(Verdict.FAIL, Verdict.UNDETERMINED, Verdict.PASS)
                        .map(verdict -> Fill.of(verdict).pattern())
                        .distinct()
                        .count());
    }

    private Plan plan() {
        return Plan.of(building, storey);
    }

    private Shape shape(Element element) {
        return plan().shapes().stream()
                .filter(shape -> shape.element() == element)
                .findFirst()
                .orElseThrow();
    }

    private Space room(Geometry footprint) {
        Space space = add(MAKE.createSpace(), footprint, 3, 6);
        space.setFootprint(footprint);
        return space;
    }

    private Window window(double left, double right, double sill, double head) {
        Opening opening = add(MAKE.createOpening(), rectangle(left, -0.3, right, 0.1), sill, head);
        Window window = add(MAKE.createWindow(), rectangle(left, -0.15, right, -0.05), sill, head);
        opening.setHost(wall);
        window.setOpening(opening);
        return window;
    }

    private <E extends Element> E add(E element, Geometry outline, double bottom, double top) {
        element.setBody(Outlines.prism(outline, Plane.PLAN, bottom, top));
        element.setStorey(storey);
        building.getElements().add(element);
        return element;
    }

    private static Geometry rectangle(double left, double bottom, double right, double top) {
        return new GeometryFactory().toGeometry(new Envelope(left, right, bottom, top));
    }
}
