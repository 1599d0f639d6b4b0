package org.lintel.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

class ArrangementTest {
    @Test
    void oneProbeForEachCellMeasuresAShapeAmongLooseCuts() {
        GeometryFactory factory = new GeometryFactory();
        Polygon shape = (Polygon) factory.createPoint(new Coordinate(4, 3)).buffer(2, 5);
        Coordinate[] ring = shape.getCoordinates();
        List<LineSegment> cuts = new ArrayList<>();
        for (int i = 1; i < ring.length; i++) {
            cuts.add(new LineSegment(ring[i - 1], ring[i]));
        }
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            cuts.add(new LineSegment(
                    random.nextDouble(-2, 12), random.nextDouble(-2, 8), random.nextDouble(10), random.nextDouble(6)));
        }

        List<Facet> cells = Arrangement.cells(Plane.PLAN, new Envelope(0, 10, 0, 6), cuts);

        assertEquals(60, cells.stream().mapToDouble(Facet::area).sum(), 0.01);
        assertEquals(
                shape.getArea(),
                cells.stream()
                        .filter(cell -> shape.contains(factory.createPoint(Plane.PLAN.project(cell.probe()))))
                        .mapToDouble(Facet::area)
                        .sum(),
                0.01);
    }
}
