package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.tests.takeoff.Measured.assertArea;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.model.Facing;
import org.lintel.model.Measure;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.IfcClass;
import org.lintel.samples.Level;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Buildings that are not boxes. */
class ShapeTest {
    private final IfcBuilder ifc = new IfcBuilder("Shape").siteRotation(11);
    private final Level ground = ifc.storey("Ground", 0);

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an L                   | true  | POLYGON((0 0, 20 0, 20 8, 9 8, 9 15, 0 15, 0 0))
            a 30 degree corner     | true  | POLYGON((0 0, 26 0, 26 15, 0 0))
            a courtyard            | true  | POLYGON((0 0, 20 0, 20 20, 0 20, 0 0), (8 8, 12 8, 12 12, 8 12, 8 8))
            a light well, no space | false | POLYGON((0 0, 20 0, 20 20, 0 20, 0 0), (8 8, 9.2 8, 9.2 9.2, 8 9.2, 8 8))
            an obtuse inner corner | true  | POLYGON((0 0, 12 0, 12 9, 7 9, 5 5, 0 5, 0 0))
            a step of 0.2 m        | true  | POLYGON((0 0, 5 0, 5 0.2, 10 0.2, 10 6, 0 6, 0 0))
            """)
    void anUprightBuildingHasItsPerimeterTimesItsHeight(String name, boolean withSpace, String outline)
            throws Exception {
        Polygon plan = (Polygon) new WKTReader().read(outline);
        storey(plan, 0, 4, 4.8, withSpace);
        Measured measured = Measured.of(ifc);

        measured.assertEnvelope(plan.getLength() * 4, plan.getArea(), plan.getArea());
        assertEquals(
                inset(plan, 0.15).getLength() * 4,
                measured.by(Measure.CENTRE_LINE).grossWall(),
                plan.getLength() * 4 * 0.005);
    }

    @Test
    void aRoundTowerHasAWallInEveryDirection() throws Exception {
        Polygon plan = (Polygon)
                new GeometryFactory().createPoint(new Coordinate(0, 0)).buffer(8, 12);
        Product window = storey(plan, 0, 4, 4, true).window("Window", Solid.box(-0.6, -8.5, 1, 0.6, -7.5, 2.5));
        Measured measured = Measured.of(ifc);

        measured.assertEnvelope(plan.getLength() * 4, plan.getArea(), plan.getArea());
        assertEquals(
                1.8,
                measured.area(
                        surface -> surface.getBoundary().getElement().getGuid().equals(window.guid())),
                0.009);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8})
    void aGableRoofIsMeasuredOnItsSlopeToTheOutsideOfItsWalls(double eaves) throws Exception {
        // 12 x 8 m; the roof's top rises 3 in 4 from 3 m at the walls, and is 0.25 m thick upright.
        ground.slab("Floor", Solid.box(0, 0, 0, 12, 8, 0.2));
        for (double x : new double[] {0, 11.7}) {
            ground.wall("Gable", across(x, 0.3, 0, 0.2, 8, 0.2, 8, 2.75, 4, 5.75, 0, 2.75));
        }
        ground.wall("South", across(0.3, 11.4, 0, 0.2, 0.3, 0.2, 0.3, 2.975, 0, 2.75));
        ground.wall("North", across(0.3, 11.4, 7.7, 0.2, 8, 0.2, 8, 2.75, 7.7, 2.975));
        Product roof = ground.roof("Roof", Solid.NONE);
        double low = 3 - 0.75 * eaves;
        Product south = roof.part(
                IfcClass.SLAB,
                "South slope",
                across(-eaves, 12 + 2 * eaves, -eaves, low - 0.25, 4, 5.75, 4, 6, -eaves, low));
        roof.part(
                IfcClass.SLAB,
                "North slope",
                across(-eaves, 12 + 2 * eaves, 4, 5.75, 8 + eaves, low - 0.25, 8 + eaves, low, 4, 6));
        // A shaft cut upright, 1 m by 0.8 m in plan.
        Product skylight = south.skylight("Skylight", Solid.box(5, 1.5, 3, 6, 2.3, 6));
        ground.space("1", "Office", across(0.3, 11.4, 0.3, 0.2, 7.7, 0.2, 7.7, 2.975, 4, 5.75, 0.3, 2.975));
        Measured measured = Measured.of(ifc);

        // Flush roof edges are wall; under eaves the wall ends at the roof's underside.
        measured.assertEnvelope(40 * (eaves == 0 ? 3 : 2.75) + 2 * 12, 2 * 12 * 5, 96);
        assertArea(1, measured.only(skylight).getArea().base(), "skylight in the roof's plane");
        assertEquals(
                Math.toDegrees(Math.atan(0.75)),
                measured.only(skylight).getTilt().base(),
                1e-3);
    }

    @Test
    void aShedRoofKeepsTheTopOfItsHighWall() throws Exception {
        ground.slab("Floor", Solid.box(0, 0, 0, 12, 8, 0.2));
        for (double x : new double[] {0, 11.7}) {
            ground.wall("Side", across(x, 0.3, 0, 0.2, 8, 0.2, 8, 6.7, 0, 2.7));
        }
        ground.wall("South", across(0.3, 11.4, 0, 0.2, 0.3, 0.2, 0.3, 2.85, 0, 2.7));
        ground.wall("North", across(0.3, 11.4, 7.7, 0.2, 8, 0.2, 8, 6.7, 7.7, 6.55));
        ground.roof("Roof", across(-0.5, 13, -0.6, 2.4, 8.6, 7, 8.6, 7.3, -0.6, 2.7));

        Measured.of(ifc).assertEnvelope(12 * 2.7 + 12 * 6.7 + 2 * 8 * 4.7, 12 * Math.hypot(8, 4), 96);
    }

    @Test
    void aRoofModelledAsASolidWedgeIsStillARoof() throws Exception {
        ground.slab("Floor", Solid.box(0.3, 0.3, 0, 9.7, 7.7, 0.3));
        ground.wall("Walls", ring(rectangle(0, 10), 0, 3));
        ground.roof("Roof", across(0, 10, 0, 3, 8, 3, 4, 4));
        ground.space("1", "Office", Solid.box(0.3, 0.3, 0.3, 9.7, 7.7, 3));

        Measured measured = Measured.of(ifc);

        assertArea(36 * 3 + 2 * 4, measured.grossWall(), "gross wall");
        assertEquals(2 * 10 * Math.hypot(4, 1), measured.grossRoof(), 80 * 0.005);
    }

    @Test
    void aVaultIsWallWhereItIsSteeperThanSixtyDegrees() throws Exception {
        // Eighteen flats of 10 degrees each: three on either side are steeper than 60.
        ground.slab("Floor", Solid.box(0, -6, -0.2, 12, 6, 0));
        ground.roof(
                "Vault",
                across(0, 12, DoubleStream.concat(arc(6, 1), arc(5.7, -1)).toArray()));
        ground.wall("End", across(0, 0.3, arc(5.7, 1).toArray()));
        ground.wall("End", across(11.7, 0.3, arc(5.7, 1).toArray()));
        ground.space("1", "Office", across(0.3, 11.4, arc(5.7, 1).toArray()));

        double flat = 12 * 2 * 6 * Math.sin(Math.toRadians(5));
        double end = 18 * 0.5 * 36 * Math.sin(Math.toRadians(10));
        Measured.of(ifc).assertEnvelope(6 * flat + 2 * end, 12 * flat, 144);
    }

    @Test
    void aShiftedUpperStoreyHasASoffitAndLeavesARoof() throws Exception {
        ground.slab("Floor", Solid.box(0, 0, 0, 10, 8, 0.2));
        ground.wall("Lower walls", ring(rectangle(0, 10), 0.2, 3));
        ground.space("1", "Office", Solid.box(0.3, 0.3, 0.2, 9.7, 7.7, 3));
        Level upper = ifc.storey("Upper", 3.3);
        upper.slab("Deck", Solid.box(0, 0, 3, 13, 8, 3.3));
        upper.wall("Upper walls", ring(rectangle(3, 13), 3.3, 6));
        upper.roof("Roof", Solid.box(3, 0, 6, 13, 8, 6.3));
        upper.space("2", "Office", Solid.box(3.3, 0.3, 3.3, 12.7, 7.7, 6));
        Measured measured = Measured.of(ifc);

        double side = 10 * 3 + 13 * 0.3 + 10 * 3;
        measured.assertEnvelope(2 * side + 2 * 8 * 6.3, 80 + 24, 80);
        assertArea(24, measured.outdoors(SurfaceKind.FLOOR), "soffit");
        assertEquals(List.of(measured.space("2")), measured.space("1").getNeighbours());
    }

    @Test
    void aDeepPorchIsOutdoors() throws Exception {
        Polygon plan = (Polygon) new WKTReader().read("POLYGON((0 0, 5 0, 5 4, 6.4 4, 6.4 0, 12 0, 12 9, 0 9, 0 0))");
        storey(plan, 0, 3, 3, true);
        ground.slab("Canopy", Solid.box(5, 0, 2.8, 6.4, 4, 3));
        ground.slab("Step", Solid.box(5, 0, 0, 6.4, 4, 0.3));

        Measured.of(ifc).assertEnvelope(plan.getLength() * 3, plan.getArea(), plan.getArea());
    }

    @Test
    void wallsAreSplitAtGrade() throws Exception {
        storey(rectangle(0, 10), -1.5, 2.5, 2.5, true);
        Measured inferred = Measured.of(ifc);

        inferred.assertEnvelope(36 * 2.5, 80, 80);
        assertArea(36 * 1.5, inferred.area(Facing.GROUND, SurfaceKind.WALL), "buried wall");
        inferred.with("building", "grade", "1").assertEnvelope(36 * 1.5, 80, 80);
    }

    @Test
    void gradeComesFromTheTerrainWhereThereIsOne() throws Exception {
        storey(rectangle(0, 10), -1.5, 2.5, 2.5, true);
        ifc.terrain(Solid.box(-10, -10, -3, 20, 20, -0.6));

        Measured.of(ifc).assertEnvelope(36 * 3.1, 80, 80);
    }

    /** Walls in one piece round a floor and a roof, each 0.3 m thick. */
    private Product storey(Polygon plan, double bottom, double roof, double wallTop, boolean withSpace) {
        Polygon inside = inset(plan, 0.3);
        ground.slab("Floor", Solid.prism(bottom, bottom + 0.3, inside));
        ground.roof("Roof", Solid.prism(roof - 0.3, roof, inside));
        if (withSpace) {
            ground.space("1", "Office", Solid.prism(bottom + 0.3, roof - 0.3, inside));
        }
        return ground.wall("Walls", ring(plan, bottom, wallTop));
    }

    private static Solid ring(Polygon plan, double bottom, double top) {
        var walls = plan.difference(inset(plan, 0.3));
        return IntStream.range(0, walls.getNumGeometries())
                .mapToObj(i -> Solid.prism(bottom, top, (Polygon) walls.getGeometryN(i)))
                .reduce(Solid.NONE, Solid::and);
    }

    private static Polygon inset(Polygon plan, double distance) {
        return (Polygon) BufferOp.bufferOp(
                plan, -distance, new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 20));
    }

    private static Polygon rectangle(double west, double east) {
        return (Polygon) new GeometryFactory().toGeometry(new Envelope(west, east, 0, 8));
    }

    /** A cross-section given as y, z, y, z..., swept east from x. */
    private static Solid across(double x, double length, double... yz) {
        double[] xyz = IntStream.range(0, yz.length / 2)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x, yz[2 * i], yz[2 * i + 1]))
                .toArray();
        return Solid.extrusion(new Vector3d(length, 0, 0), xyz);
    }

    private static DoubleStream arc(double radius, int sense) {
        return IntStream.rangeClosed(0, 18)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        sense * radius * Math.cos(Math.toRadians(10 * i)), radius * Math.sin(Math.toRadians(10 * i))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2999, 0.3, 0.3001})
    void theSquareRimOfASlabRoundAStairTakesTheWallsValues(double width) throws Exception {
        Hall hall = new Hall()
                .wallsBetween(0, 1.7)
                .wallsBetween(2, 4)
                .floor()
                .roof()
                .room();
        Product gallery = hall.ground.slab("Gallery", Solid.box(0, 0, 1.7, 30, 20, 2));
        gallery.opening(Solid.box(5, width, 1.6, 11, 4, 2.1));

        List<Surface> edges = Measured.of(hall.ifc).surfaces(gallery.guid());

        Measured.assertArea(
                100 * 0.3,
                edges.stream().mapToDouble(edge -> edge.getArea().base()).sum(),
                "slab edge");
        assertTrue(edges.stream().allMatch(edge -> edge.getBoundary().isStrip()));
    }
}
