package org.lintel.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.construct.LargestEmptyCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class RemotenessTest {
    private static final GeometryFactory PLAN = new GeometryFactory();
    private static final Geometry ROOM = rectangle(0, 0, 8, 6);

    private static Geometry rectangle(double left, double bottom, double right, double top) {
        return PLAN.toGeometry(new Envelope(left, right, bottom, top));
    }

    private static Geometry sill(double x, double y, double endX, double endY) {
        return PLAN.createLineString(new Coordinate[] {new Coordinate(x, y), new Coordinate(endX, endY)});
    }

    @Test
    void oneWindowLeavesTheFarCorner() {
        assertEquals(Math.hypot(5, 6), Remoteness.of(ROOM, List.of(sill(1, 0, 3, 0))), 0.001);
    }

    @Test
    void glassOnOppositeWallsLeavesTheMiddle() {
        assertEquals(3, Remoteness.of(ROOM, List.of(sill(0, 0, 8, 0), sill(0, 6, 8, 6))), 0.001);
    }

    @Test
    void theFloorUnderASkylightIsAtNoDistance() {
        assertEquals(0, Remoteness.of(ROOM, List.of(rectangle(-1, -1, 9, 7))));
        assertEquals(Math.hypot(1, 2), Remoteness.of(ROOM, List.of(rectangle(1, 2, 7, 5))), 0.001);
    }

    @Test
    void aCourtyardIsNoPartOfTheFloor() {
        Geometry ring = ROOM.difference(rectangle(1, 1, 7, 5));
        List<Geometry> allRound = List.of(sill(0, 0, 8, 0), sill(0, 6, 8, 6), sill(0, 0, 0, 6), sill(8, 0, 8, 6));

        assertEquals(1, Remoteness.of(ring, allRound), 0.001);
    }

    @Test
    void agreesWithJtsOnOddRooms() {
        Random random = new Random(5);
        for (int i = 0; i < 25; i++) {
            Geometry bite = PLAN.createPoint(new Coordinate(random.nextDouble(8), random.nextDouble(6)))
                    .buffer(random.nextDouble(1, 4), 3);
            Geometry floor = ROOM.difference(bite);
            List<Geometry> openings = new ArrayList<>();
            for (int count = random.nextInt(5); count >= 0; count--) {
                double x = random.nextDouble(8);
                double y = random.nextDouble(6);
                openings.add(sill(x, y, x + random.nextDouble(2), y + random.nextDouble(2)));
            }
            LargestEmptyCircle circle = new LargestEmptyCircle(PLAN.buildGeometry(openings), floor, 0.001);

            assertEquals(circle.getRadiusLine().getLength(), Remoteness.of(floor, openings), 0.005);
        }
    }
}
