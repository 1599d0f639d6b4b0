package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.tests.takeoff.Measured.assertArea;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lintel.model.SurfaceKind;
import org.lintel.samples.IfcClass;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;

/** Air that sees little sky and is outdoors all the same, and things that stand in front of the envelope. */
class ShelterTest {
    @Test
    void aLoggiaBehindAnArcadeIsOutdoors() throws Exception {
        Hall hall = Hall.complete();
        hall.ground.slab("Deck", Solid.box(0, -2, 0, 30, 0, 0.3));
        hall.ground.roof("Cover", Solid.box(0, -2, 3.7, 30, 0, 4));
        hall.ground.wall("End", Solid.box(0, -2, 0.3, 0.3, 0, 3.7));
        hall.ground.wall("End", Solid.box(29.7, -2, 0.3, 30, 0, 3.7));
        Product arcade = hall.ground.wall("Arcade", 0.3, -2, 29.7, -2, 0.3, 3.7);
        for (int arch = 0; arch < 7; arch++) {
            arcade.opening(1.5 + 4 * arch, 1.1, 2, 2);
        }
        hall.ifc.siteRotation(17);

        Measured.of(hall.ifc).assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
    }

    @Test
    void aFloorOverACarportThatIsOpenOnOneSideFacesOutdoors() throws Exception {
        Hall hall = new Hall().walls(4).floor().roof();
        hall.ground.slab("Paving", Solid.box(0, 0, -2.8, 30, 20, -2.6));
        hall.ground.wall("Side", Solid.box(0, 0, -2.6, 0.3, 20, 0));
        hall.ground.wall("Side", Solid.box(29.7, 0, -2.6, 30, 20, 0));
        hall.ground.wall("Back", Solid.box(0.3, 19.7, -2.6, 29.7, 20, 0));
        hall.ifc.terrain(Solid.box(-10, -10, -4, 40, 30, -2.6)).siteRotation(17);
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, 0);
        assertArea(Hall.PLAN, measured.outdoors(SurfaceKind.FLOOR), "soffit");
    }

    @Test
    void aScreenOfSlatsHidesNoWindow() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").window("Window", 4, 1, 2, 1.5);
        for (int slat = 0; slat < 18; slat++) {
            hall.ground.wall("Slat", Solid.box(0, -0.3, 0.2 + 0.2 * slat, 30, -0.25, 0.3 + 0.2 * slat));
        }
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertArea(3, measured.outdoors(SurfaceKind.WINDOW), "window");
    }

    @Test
    void slabsThatStandALittleProudOfTheGlassAreNoEaves() throws Exception {
        Hall hall = new Hall().roof(0);
        hall.ground.slab("Floor", Solid.box(0, 0, -0.3, 30, 20, 0));
        hall.ground.curtainWall("South", 0, 0, 30, 0, 3.7, 6, 1);
        hall.ground.curtainWall("East", 30, 0.15, 30, 19.85, 3.7, 4, 1);
        hall.ground.curtainWall("North", 30, 20, 0, 20, 3.7, 6, 1);
        hall.ground.curtainWall("West", 0, 19.85, 0, 0.15, 3.7, 4, 1);
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertArea(370, measured.outdoors(SurfaceKind.WINDOW), "glazing");
    }

    @Test
    void aBalconyUnderARoofIsNoRoom() throws Exception {
        Hall hall = new Hall().wallsBetween(0.3, 3.7).floor(2).roof(2).room();
        hall.ground.space("B", "Balcony", Solid.box(0, -2, 0.3, 30, 0, 3.7));
        hall.ground.add(IfcClass.COLUMN, "Post", Solid.box(14, -2, 0.3, 14.3, -1.7, 3.7));
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertEquals(List.of(measured.space("1")), measured.design().rooms());
    }
}
