package org.lintel.geometry;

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
            cuts.add(ring[i - 1], ring[i], true);
        }
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            cuts.add(
                    new Coordinate(random.nextDouble(-2, 12), random.nextDouble(-2, 8)),
                    new Coordinate(random.nextDouble(10), random.nextDouble(6)),
                    false);
        }

        List<Facet> cells = Arrangement.cells(Plane.PLAN, cuts);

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
    void aHiddenRegionIsNotCutAndTheRestIsCutAsBefore() {
        Cuts cuts = new Cuts(new Envelope(0, 10, 0, 6));
        cuts.add(new Coordinate(4, 0), new Coordinate(4, 6), true);
        for (int y = 1; y < 6; y++) {
            cuts.add(new Coordinate(1, y), new Coordinate(3, y), false);
            cuts.add(new Coordinate(5, y), new Coordinate(8, y), false);
        }

        List<Facet> shown = Arrangement.cells(Plane.PLAN, cuts, new Arrangement.Interest() {
            @Override
            public boolean isShown(Facet region) {
                return region.probe().x > 4;
            }
        });

        assertEquals(6, shown.size());
        assertEquals(
                Arrangement.cells(Plane.PLAN, cuts).stream()
                        .filter(cell -> cell.probe().x > 4)
                        .toList(),
                shown);
    }
}
