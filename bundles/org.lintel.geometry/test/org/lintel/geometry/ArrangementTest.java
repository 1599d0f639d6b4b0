package org.lintel.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class ArrangementTest {
    @Test
    void oneProbeForEachCellMeasuresAShapeAmongLooseCuts() {
        GeometryFactory factory = new GeometryFactory();
        Polygon shape = (Polygon) factory.createPoint(new Coordinate(4, 3)).buffer(2, 5);
        Coordinate[] ring = shape.getCoordinates();
        Cuts cuts = new Cuts(new Envelope(0, 10, 0, 6));
        for (int i = 1; i < ring.length; i++) {
            cuts.add(ring[i - 1], ring[i]);
        }
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            cuts.add(
                    new Coordinate(random.nextDouble(-2, 12), random.nextDouble(-2, 8)),
                    new Coordinate(random.nextDouble(10), random.nextDouble(6)));
        }

        List<Facet> cells = Arrangement.cells(Plane.PLAN, cuts, 0);

        assertEquals(60, cells.stream().mapToDouble(Facet::area).sum(), 0.01);
        assertEquals(
                shape.getArea(),
                cells.stream()
                        .filter(cell -> shape.contains(factory.createPoint(Plane.PLAN.project(cell.probe()))))
                        .mapToDouble(Facet::area)
                        .sum(),
                0.01);
    }

    @Test
    void aSpeckStaysWithItsCell() {
        Cuts cuts = new Cuts(new Envelope(0, 1, 0, 1));
        cuts.add(new Coordinate(0, 0.02), new Coordinate(0.02, 0));
        cuts.add(new Coordinate(0.9, 1), new Coordinate(1, 0.9));

        double[] areas = Arrangement.cells(Plane.PLAN, cuts, 0.002).stream()
                .mapToDouble(Facet::area)
                .sorted()
                .toArray();

        assertArrayEquals(new double[] {0.005, 0.995}, areas, 1e-9);
    }

    @Test
    void onlyTheGivenCellsAreRefined() {
        Cuts upright = new Cuts(new Envelope(0, 10, 0, 6));
        for (int x = 1; x < 10; x++) {
            upright.add(new Coordinate(x, 0), new Coordinate(x, 6));
        }
        List<Facet> strips = Arrangement.cells(Plane.PLAN, upright, 0).stream()
                .filter(strip -> strip.centre().x > 4)
                .toList();
        Cuts level = new Cuts(new Envelope(0, 10, 0, 6));
        level.add(new Coordinate(0, 2), new Coordinate(7, 2));

        List<Facet> cells = Arrangement.refined(strips, Plane.PLAN, level, 0);

        // Three of the six strips are cut, 2 m from their ends.
        assertEquals(
                List.of(2L, 2L, 2L, 4L, 4L, 4L, 6L, 6L, 6L),
                cells.stream().map(cell -> Math.round(cell.area())).sorted().toList());
    }
}
