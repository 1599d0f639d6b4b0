package org.lintel.takeoff;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Outlines;
import org.lintel.geometry.Plane;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.SurfaceKind;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Stacks of random plans, with setbacks, cantilevers and parapets, against areas that JTS finds from the plans. */
class RandomBuildingsTest {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;
    private static final double TOLERANCE = 0.005;

    private final Building building = MODEL.createBuilding();
    private final Matrix4d turn = new Matrix4d();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("lintel.seeds", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void hasTheAreasOfItsPlans(int seed) {
        Random random = new Random(seed * 7919L);
        turn.rotationZ(random.nextInt(3) == 0 ? 0 : random.nextDouble(2 * Math.PI));
        double wall = random.nextDouble(0.1, 0.6);
        double slab = random.nextDouble(0.15, 0.5);
        double height = random.nextDouble(2.4, 5);
        double parapet = random.nextBoolean() ? random.nextDouble(0.2, 1.4) : 0;
        boolean spaces = random.nextInt(3) > 0;
        List<Geometry> plans = new ArrayList<>();
        for (int storeys = random.nextInt(1, 4); storeys > 0; storeys--) {
            plans.add(plan(random));
        }

        double walls = 0;
        double level = 0;
        Geometry none = new GeometryFactory().createPolygon();
        double covered = 0;
        for (int i = 0; i <= plans.size(); i++) {
            Geometry below = i == 0 ? none : plans.get(i - 1);
            Geometry above = i == plans.size() ? none : plans.get(i);
            Geometry deck = Outlines.union(List.of(below, above));
            add(MODEL.createSlab(), deck, level, level + slab);
            level += slab;
            walls += deck.getLength() * slab + above.getLength() * height;
            covered += deck.getArea() - above.getArea();
            if (i < plans.size()) {
                add(MODEL.createWall(), above.difference(inset(above, wall)), level, level + height);
                add(spaces ? MODEL.createSpace() : null, inset(above, wall), level, level + height);
                level += height;
            } else if (parapet > 0) {
                add(MODEL.createWall(), below.difference(inset(below, wall)), level, level + parapet);
            }
        }
        Takeoff.measure(building);

        double grossWall = walls;
        double roof = covered;
        assertAll(
                () -> assertEquals(grossWall, area(SurfaceKind.WALL), grossWall * TOLERANCE, "wall"),
                () -> assertEquals(roof, area(SurfaceKind.ROOF), roof * TOLERANCE, "roof"),
                () -> assertEquals(roof, area(SurfaceKind.FLOOR), roof * TOLERANCE, "floor and soffits"),
                () -> assertEquals(
                        List.of(),
                        building.getProblems().stream()
                                .filter(problem -> !problem.getBlocks().isEmpty())
                                .map(Problem::getMessage)
                                .toList()));
    }

    /** Overlapping rectangles on a grid of 1.5 m, all of which cover the origin. */
    private static Geometry plan(Random random) {
        List<Geometry> wings = new ArrayList<>();
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            wings.add(new GeometryFactory()
                    .toGeometry(new Envelope(
                            -1.5 * random.nextInt(1, 7),
                            1.5 * random.nextInt(1, 7),
                            -1.5 * random.nextInt(1, 7),
                            1.5 * random.nextInt(1, 7))));
        }
        return Outlines.union(wings);
    }

    private static Geometry inset(Geometry plan, double distance) {
        return BufferOp.bufferOp(
                plan, -distance, new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 20));
    }

    private void add(Element element, Geometry plan, double bottom, double top) {
        if (element != null) {
            element.setName(element.eClass().getName() + building.getElements().size());
            element.setBody(Outlines.prism(plan, Plane.PLAN, bottom, top).transformed(turn));
            building.getElements().add(element);
        }
    }

    private double area(SurfaceKind kind) {
        return building.getBoundaries().stream()
                .filter(boundary -> boundary.getKind() == kind && boundary.getExposure() != Exposure.INDOORS)
                .flatMap(boundary -> boundary.getFacets().stream())
                .mapToDouble(Facet::area)
                .sum();
    }
}
