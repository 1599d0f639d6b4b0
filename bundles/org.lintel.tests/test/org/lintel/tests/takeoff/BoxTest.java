package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;
import static org.lintel.tests.takeoff.Measured.assertArea;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.model.Measure;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Inputs;
import org.lintel.samples.IfcClass;
import org.lintel.samples.LengthUnit;
import org.lintel.samples.Product;
import org.lintel.samples.Schema;
import org.lintel.samples.Solid;

/** One box has one take-off, however it was modelled and wherever it stands. */
class BoxTest {
    static Stream<Named<Hall>> waysToModelIt() {
        return Stream.of(
                named("slabs between the walls", Hall.complete()),
                named(
                        "walls between the slabs",
                        new Hall().wallsBetween(0.3, 3.7).floor(0).roof(0).room()),
                named(
                        "walls and slabs overlapping",
                        new Hall().walls(4).floor(0).roof(0).room()),
                named(
                        "slabs to the wall centres",
                        new Hall().walls(4).floor(-0.15).roof(-0.15).room()),
                named("a parapet", new Hall().walls(5).floor().roof().room()),
                named("a low kerb", new Hall().walls(4.1).floor().roof(0).room()),
                named(
                        "eaves and an apron",
                        new Hall().wallsBetween(0.3, 3.7).floor(2).roof(1).room()),
                named(
                        "foundation walls",
                        new Hall().wallsBetween(-1.2, 4).floor().roof().room()),
                named("a crawl space with a slab of its own", withCrawlSpace()),
                named("no space", new Hall().walls(5).floor().roof()),
                named("every wall drawn twice", Hall.complete().wallsBetween(0, 4)),
                named(
                        "a space that stops at a ceiling",
                        new Hall().walls(4).floor().roof().room(Solid.box(0.35, 0.35, 0.3, 29.65, 19.65, 2.6))),
                named(
                        "a space out through walls and roof",
                        new Hall().walls(5).floor().roof().room(Solid.box(-0.2, -0.2, 0.3, 30.2, 20.2, 4.8))),
                named("a balcony, fins, a pilaster and a garden wall", withAttachments()),
                named("a floor and a partition running through", withInnerStructure()));
    }

    private static Hall withCrawlSpace() {
        Hall hall = new Hall().wallsBetween(-0.8, 4).floor().roof().room();
        hall.ground.slab("Mud slab", Solid.box(-3, -3, -1.1, 33, 23, -0.8));
        return hall;
    }

    private static Hall withAttachments() {
        Hall hall = Hall.complete();
        hall.ground.slab("Balcony", Solid.box(5, -1.8, 2, 15, 0, 2.2));
        hall.ground.wall("Fin", Solid.box(18, -1, 0, 18.3, 0, 4));
        hall.ground.wall("Short fin", Solid.box(20, -0.4, 0, 20.2, 0, 4));
        hall.ground.wall("Garden wall", Solid.box(30, 0, 0, 38, 0.3, 2.5));
        hall.ground.add(IfcClass.COLUMN, "Pilaster", Solid.box(9, 19.8, 0, 9.5, 20.2, 4));
        return hall;
    }

    private static Hall withInnerStructure() {
        Hall hall = new Hall().wallsBetween(0, 1.9).wallsBetween(2.1, 4).floor().roof();
        hall.ground.slab("Upper floor", Solid.box(0, 0, 1.9, 30, 20, 2.1));
        hall.ground.wall("Partition", Solid.box(12, 0, 0.3, 12.2, 20, 1.9));
        hall.ground.space("1", "Office", Solid.box(0.3, 0.3, 0.3, 12, 19.7, 1.9));
        hall.ground.space("2", "Office", Solid.box(12.2, 0.3, 0.3, 29.7, 19.7, 1.9));
        hall.ground.space("3", "Office", Solid.box(0.3, 0.3, 2.1, 29.7, 19.7, 3.7));
        return hall;
    }

    @ParameterizedTest
    @MethodSource("waysToModelIt")
    void hasTheAreasOfItsOutsideFaces(Hall hall) throws Exception {
        hall.ifc.siteRotation(23);
        Measured.of(hall.ifc).assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # schema, unit,     turned, east,    north,   true north, south wall faces
            IFC2X3,  MILLIMETRE, 0,     0,       0,       0,          180
            IFC4,    FOOT,       37,    2600000, 5400000, 0,          143
            IFC4X3,  INCH,       211.5, -800,    90,      50,         278.5
            """)
    void isTheSameInAnyUnitAndPlace(
            Schema schema, LengthUnit unit, double turned, double east, double north, double trueNorth, double azimuth)
            throws Exception {
        Hall hall = new Hall().walls(5).floor().roof().room();
        hall.ifc
                .schema(schema)
                .unit(unit)
                .siteRotation(turned)
                .siteOffset(east, north, 412)
                .trueNorth(trueNorth);
        Product window = hall.part("South").window("Window", 3, 1, 2.5, 1.6);
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        Surface surface = measured.only(window);
        assertArea(4, surface.getArea().base(), "window");
        assertEquals(azimuth, surface.getAzimuth().base(), 1e-3);
        assertEquals(90, surface.getTilt().base(), 1e-3);
        assertArea(
                29.4 * 19.4,
                measured.design()
                        .value(measured.space("1"), Inputs.FLOOR_AREA)
                        .optional()
                        .orElseThrow()
                        .base(),
                "floor area");
        assertArea(
                29.4 * 19.4 * 3.4,
                measured.design()
                        .value(measured.space("1"), Inputs.VOLUME)
                        .optional()
                        .orElseThrow()
                        .base(),
                "volume");
    }

    @Test
    void shrinksToCentreLinesAndInsideFacesWhileWindowsKeepTheirSize() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").window("Window", 3, 1, 2.5, 1.6);
        Measured outside = Measured.of(hall.ifc);

        outside.by(Measure.CENTRE_LINE).assertEnvelope(2 * (29.7 + 19.7) * 4, 29.7 * 19.7, 29.7 * 19.7);
        outside.by(Measure.INSIDE).assertEnvelope(2 * (29.4 + 19.4) * 3.4, 29.4 * 19.4, 29.4 * 19.4);
        assertArea(4, outside.by(Measure.INSIDE).outdoors(SurfaceKind.WINDOW), "window");
    }

    @Test
    void aStripTakesTheValuesOfWhatItContinuesUnlessEntered() throws Exception {
        Hall hall = new Hall().wallsBetween(0.3, 4).floor(0).roof().room();
        hall.walls().forEach(wall -> wall.uValue(0.4).type("Brick"));
        hall.part("Roof").uValue(0.2);
        hall.part("Floor").uValue(3);
        Measured measured = Measured.of(hall.ifc);

        assertArea(Hall.WALL * 0.4, conductance(measured, SurfaceKind.WALL), "walls with the floor's edge");
        assertArea(Hall.PLAN * 0.2, conductance(measured, SurfaceKind.ROOF), "roof with the wall tops");

        Measured byType = measured.with("type:Brick", "u-value", "0.5");
        assertArea(Hall.WALL * 0.5, conductance(byType, SurfaceKind.WALL), "the wall's type reaches the floor's edge");
        assertArea(Hall.PLAN * 0.2, conductance(byType, SurfaceKind.ROOF), "but not the wall's own top");

        Measured oneWall = measured.with(hall.part("South").guid(), "u-value", "0.5");
        assertArea(Hall.PLAN * 0.2, conductance(oneWall, SurfaceKind.ROOF), "nor does its GlobalId");

        Measured edgeEntered = measured.with(hall.part("Floor").guid(), "u-value", "2");
        assertArea(370 * 0.4 + 30 * 2, conductance(edgeEntered, SurfaceKind.WALL), "an entered edge");
    }

    @Test
    void aParapetOfTheWallsTypeIsNoPartOfTheRoofsValues() throws Exception {
        Hall hall = new Hall().wallsBetween(0, 3.7).floor().roof().room();
        hall.walls().forEach(wall -> wall.type("Brick"));
        hall.ifc.storey("Top", 3.7).walls(0, 0, 30, 20, 0.3, 1).forEach(parapet -> parapet.type("Brick"));
        hall.part("Roof").uValue(0.2);
        Measured measured = Measured.of(hall.ifc).with("type:Brick", "u-value", "0.5");

        assertArea(Hall.WALL * 0.5, conductance(measured, SurfaceKind.WALL), "walls");
        assertArea(Hall.PLAN * 0.2, conductance(measured, SurfaceKind.ROOF), "roof");
    }

    @Test
    void twoLeavesCountOnceWithTheirResistancesInSeries() throws Exception {
        Hall hall = new Hall().threeWalls().floor().roof().room();
        Product outer = hall.ground
                .wall("Outer", Solid.box(0.3, 0, 0, 29.7, 0.1, 4))
                .uValue(2)
                .input("heat-capacity", "150");
        Product inner = hall.ground
                .wall("Inner", Solid.box(0.3, 0.15, 0, 29.7, 0.3, 4))
                .uValue(0.5)
                .input("heat-capacity", "170");
        Measured measured = Measured.of(hall.ifc);

        assertArea(Hall.WALL, measured.grossWall(), "gross wall");
        assertTrue(measured.surfaces(inner.guid()).stream()
                .noneMatch(surface -> surface.getTilt().base() == 90));
        Surface facade = measured.surfaces(outer.guid()).stream()
                .filter(surface -> surface.getTilt().base() == 90)
                .findFirst()
                .orElseThrow();
        assertEquals(
                320,
                measured.design()
                        .value(facade, Inputs.HEAT_CAPACITY)
                        .optional()
                        .orElseThrow()
                        .base(),
                1e-9);
        // 1/2 + 1/0.5, less the air films of 0.17 that both include.
        assertEquals(1 / 2.33, uValue(measured, facade), 1e-9);
        assertEquals(0.4, uValue(measured.with("kind:wall", "u-value", "0.4"), facade), "an entry is for the whole");
        Measured oneEntered = measured.with("name:Outer", "u-value", "1");
        assertEquals(1, uValue(oneEntered, facade), "and so is an entry for one leaf");
        assertEquals(
                1 / 4.83,
                uValue(oneEntered.with("name:Inner", "u-value", "0.25"), facade),
                1e-9,
                "unless each has one");
    }

    @Test
    void aWallDrawnTwiceIsNoBetterInsulated() throws Exception {
        Hall hall = Hall.complete();
        hall.walls().forEach(wall -> wall.uValue(0.8));
        hall.ground.wall("Copy", Solid.box(0, 0.05, 0, 30, 0.35, 4)).uValue(0.8);

        assertArea(Hall.WALL * 0.8, conductance(Measured.of(hall.ifc), SurfaceKind.WALL), "conductance");
    }

    private static double conductance(Measured measured, SurfaceKind kind) {
        return measured.design().surfaces().stream()
                .filter(surface -> surface.getKind() == kind)
                .mapToDouble(surface -> surface.getArea().base() * uValue(measured, surface))
                .sum();
    }

    private static double uValue(Measured measured, Surface surface) {
        return measured.design()
                .value(surface, Inputs.U_VALUE)
                .optional()
                .orElseThrow()
                .base();
    }
}
