package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.lintel.tests.takeoff.Measured.assertArea;

import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.lintel.model.Boundary;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Projection;
import org.lintel.samples.IfcClass;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;
import org.lintel.units.Length;

/** Windows, doors and glazing as exporters really write them. Each window's rough opening is 2 x 1.5 m. */
class OpeningTest {
    @Test
    void aWindowIsItsRoughOpeningHoweverThatIsStated() throws Exception {
        Hall hall = Hall.complete();
        Product south = hall.part("South");
        Product plain = south.window("Plain", 1, 1, 2, 1.5);
        Product shortOpening =
                south.opening(Solid.box(4, 0.004, 1, 6, 0.3, 2.5)).fill(IfcClass.WINDOW, "Short", pane(4));
        Product longOpening = south.opening(Solid.box(7, -1, 1, 9, 2, 2.5)).fill(IfcClass.WINDOW, "Long", pane(7));
        Product hostless = hall.ground.add(IfcClass.WINDOW, "Hostless", pane(10));
        Product wrongHost = hall.part("North").window("Wrong host", pane(13));
        Product shared = south.opening(Solid.box(16, 0, 1, 20, 0.3, 2.5));
        Product left = shared.fill(IfcClass.WINDOW, "Left", pane(16));
        Product right = shared.fill(IfcClass.WINDOW, "Right", pane(18));
        // Its sill board is its largest face.
        Product withSill =
                hall.ground.add(IfcClass.WINDOW, "Sill", pane(22).and(Solid.box(22, -0.2, 1, 24, 0.6, 1.03)));
        Product slit = south.window("Slit", 26, 1, 0.2, 1.5);
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        for (Product window : List.of(plain, shortOpening, longOpening, hostless, wrongHost, left, right, withSill)) {
            assertArea(3, measured.only(window).getArea().base(), window.name());
            assertEquals(180, measured.only(window).getAzimuth().base(), 1e-3, window.name());
        }
        assertArea(0.3, measured.only(slit).getArea().base(), "a window narrower than its wall is thick");
    }

    @Test
    void aWallWithItsHoleAlreadyCutLosesItsRevealsAndTheWindowItsTrim() throws Exception {
        Hall hall = new Hall().threeWalls().floor().roof().room();
        hall.ground.wall(
                "South",
                Solid.box(0.3, 0, 0, 29.7, 0.3, 1)
                        .and(Solid.box(0.3, 0, 2.5, 29.7, 0.3, 4))
                        .and(Solid.box(0.3, 0, 1, 0.5, 0.3, 2.5))
                        .and(Solid.box(2.5, 0, 1, 29.7, 0.3, 2.5)));
        Product window = hall.ground.add(IfcClass.WINDOW, "Window", Solid.box(0.42, 0.12, 0.92, 2.58, 0.18, 2.58));
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertArea(3, measured.only(window).getArea().base(), "window");
    }

    @Test
    void aWindowCountsThroughALeafThatWasNotCutForIt() throws Exception {
        Hall hall = new Hall().threeWalls().floor().roof().room();
        hall.ground.wall("Outer", Solid.box(0.3, 0, 0, 29.7, 0.1, 4));
        Product window =
                hall.ground.wall("Inner", Solid.box(0.3, 0.1, 0, 29.7, 0.3, 4)).window("Window", pane(4));
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertArea(3, measured.only(window).getArea().base(), "window");
    }

    @Test
    void copiesOfAnOpeningInEachLeafMakeOneWindow() throws Exception {
        Hall hall = new Hall().threeWalls().floor().roof().room();
        Solid cut = Solid.box(4, -0.1, 1, 6, 0.4, 2.5);
        hall.ground.wall("Outer", Solid.box(0.3, 0, 0, 29.7, 0.1, 4)).opening(cut);
        Product window = hall.ground
                .wall("Inner", Solid.box(0.3, 0.15, 0, 29.7, 0.3, 4))
                .opening(cut)
                .fill(IfcClass.WINDOW, "Window", pane(4));
        hall.part("East").opening(cut);
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertArea(3, measured.only(window).getArea().base(), "window");
    }

    @Test
    void glazedCurtainWallIsWindowWithItsMullionsEvenWhereTheRoomOvershootsIt() throws Exception {
        Hall hall = new Hall().threeWalls().floor().roof().room(Solid.box(0.3, -0.25, 0.3, 29.7, 19.7, 3.7));
        hall.ground.curtainWall("Curtain", 0.3, 0, 29.7, 0, 4, 12, 2);
        hall.ground.slab("Gallery that pokes through", Solid.box(5, 0.04, 1, 15, 3, 1.2));
        hall.ground.slab("Floor edge", Solid.box(0.3, 0.15, 0, 29.7, 0.3, 0.3));
        hall.ground.roof("Roof edge", Solid.box(0.3, 0.15, 3.7, 29.7, 0.3, 4));
        Measured measured = Measured.of(hall.ifc);

        assertArea(29.4 * 4, measured.outdoors(SurfaceKind.WINDOW), "window");
        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
    }

    @Test
    void aRevolvingDoorClosesTheFacadeItIsSetIn() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").opening(4, 0.3, 3, 2.4);
        Product door = hall.ground.add(IfcClass.DOOR, "Revolving", Solid.box(4, -1.35, 0.3, 7, 1.65, 2.7));
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertArea(7.2, measured.only(door).getArea().base(), "door");
    }

    @Test
    void aPlateInARoofIsASkylight() throws Exception {
        Hall hall = Hall.complete();
        hall.part("Roof").opening(Solid.box(5, 5, 3.6, 9, 8, 4.1));
        hall.ground.roof("Rooflight", Solid.NONE).part(IfcClass.PLATE, "Glass", Solid.box(5, 5, 3.97, 9, 8, 4));
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertArea(12, measured.outdoors(SurfaceKind.SKYLIGHT), "skylight");
    }

    @Test
    void aWindowBelowGradeStillFacesOutdoorsAndAnInnerOneDoesNot() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").window("Outer", 1, 1, 2, 1.5);
        hall.ground.wall("Screen", 5, 10, 15, 10, 0.1, 3.7).window("Inner", 1, 1, 2, 1.5);

        assertArea(3, Measured.of(hall.ifc).with("building", "grade", "3").outdoors(SurfaceKind.WINDOW), "windows");
    }

    @Test
    void measuresOverhangsAndFinsButGivesATrellisNoDepth() throws Exception {
        Hall hall = Hall.complete();
        Product shaded = hall.part("South").window("Shaded", 4, 1, 2, 1.5);
        hall.ground.slab("Canopy", Solid.box(3, -0.9, 2.7, 8, 0, 2.8));
        hall.ground.add(IfcClass.SHADING_DEVICE, "Fin", Solid.box(6.3, -0.6, 0.8, 6.4, 0, 2.7));
        Product bare = hall.part("South").window("Bare", 14, 1, 2, 1.5);
        Product trellised = hall.part("South").window("Trellised", 24, 1, 2, 1.5);
        for (int slat = 1; slat <= 5; slat++) {
            hall.ground.add(IfcClass.BEAM, "Slat", Solid.box(22, -0.3 * slat - 0.05, 2.7, 28, -0.3 * slat, 2.8));
        }
        hall.ifc.siteRotation(70);
        Measured measured = Measured.of(hall.ifc);

        Boundary window = measured.only(shaded).getBoundary();
        assertEquals(new Projection(mm(900), mm(200), mm(1000), mm(1500)), window.getOverhang());
        assertEquals(new Projection(mm(600), mm(300), mm(200), mm(2000)), window.getRightFin());
        assertNull(window.getLeftFin());
        assertNull(measured.only(bare).getBoundary().getOverhang());
        assertNull(measured.only(trellised).getBoundary().getOverhang());
    }

    @Test
    void followsAnOverhangPastTheEndsOfARibbonWindow() throws Exception {
        Hall hall = Hall.complete();
        Product ribbon = hall.part("South").window("Ribbon", 2, 1, 24, 1.5);
        hall.ground.slab("Canopy", Solid.box(0, -1.5, 2.7, 30, 0, 2.8));
        assertEquals(
                new Projection(mm(1500), mm(200), mm(2000), mm(1500)),
                Measured.of(hall.ifc).only(ribbon).getBoundary().getOverhang());
    }

    private static Length mm(double length) {
        return Length.MILLIMETRES.of(length);
    }

    private static Solid pane(double x) {
        return Solid.extrusion(new Vector3d(0, 0.06, 0), x, 0.12, 1, x + 2, 0.12, 1, x + 2, 0.12, 2.5, x, 0.12, 2.5);
    }
}
