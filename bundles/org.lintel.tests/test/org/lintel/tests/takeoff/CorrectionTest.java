package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.model.SurfaceKind.DOOR;
import static org.lintel.model.SurfaceKind.WALL;
import static org.lintel.model.SurfaceKind.WINDOW;
import static org.lintel.tests.takeoff.Measured.assertArea;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.values.Inputs;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;
import org.lintel.units.Angle;
import org.lintel.units.UValue;

/** The reviewer overrules the take-off of the hall, whose south wall is 30 x 4 m. */
class CorrectionTest {
    @Test
    void aPartyWallLeavesTheEnvelopeWithItsWindowButItsTopStaysRoof() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").window("Window", 4, 1, 2, 1.5);
        Measured measured = Measured.of(hall.ifc);
        double south = measured.area(surface ->
                surface.getBoundary().getLayers().stream().anyMatch(layer -> "South".equals(layer.getName()))
                        && surface.getKind() == WALL);
        assertTrue(south >= 29.4 * 4 - 3.01, "south wall " + south);

        Measured party = measured.with(hall.part("South").guid(), "facing", "conditioned");

        assertArea(Hall.WALL - south - 3, party.grossWall(), "gross wall");
        assertArea(0, party.outdoors(WINDOW), "window");
        assertArea(Hall.PLAN, party.grossRoof(), "gross roof");
    }

    @Test
    void aWallCanFaceTheGroundButItsWindowCannot() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").window("Window", 4, 1, 2, 1.5);
        Measured buried = Measured.of(hall.ifc).with("name:*", "facing", "ground");

        assertArea(Hall.WALL - 3, buried.area(Facing.GROUND, WALL), "buried wall");
        assertArea(3, buried.grossWall(), "window");
        Surface wall = buried.design().surfaces(WALL, Facing.GROUND).get(0);
        assertEquals(
                "input: test",
                buried.design()
                        .value(wall, Inputs.FACING)
                        .known()
                        .orElseThrow()
                        .source()
                        .detail());
    }

    @Test
    void aWindowThatIsADoorTakesTheInputsOfDoors() throws Exception {
        Hall hall = Hall.complete();
        Product shutter = hall.part("South").window("Shutter", 4, 1, 2, 1.5);
        Measured measured = Measured.of(hall.ifc)
                .with(shutter.guid(), "surface-kind", "door")
                .with("kind:door", "u-value", "2")
                .with("kind:window", "u-value", "5");

        assertArea(3, measured.outdoors(DOOR), "door");
        assertEquals(
                Optional.of(UValue.SI.of(2)),
                measured.design().value(measured.only(shutter), Inputs.U_VALUE).optional());
    }

    @Test
    void aLevelRoofIsNoWallAndTheEntryIsReported() throws Exception {
        Measured measured = Measured.of(Hall.complete().ifc).with("name:Roof", "surface-kind", "wall");

        assertArea(Hall.PLAN, measured.grossRoof(), "gross roof");
        assertTrue(measured.mentions("corrects no surface"));
    }

    @Test
    void theGlazedFractionOfACurtainWallTurnsWindowIntoWallAndBack() throws Exception {
        Hall hall = new Hall().threeWalls().floor().roof().room();
        hall.ground.curtainWall("Curtain", 0.3, 0, 29.7, 0, 4, 4, 1);
        hall.ground.slab("Floor edge", Solid.box(0.3, 0.15, 0, 29.7, 0.3, 0.3));
        hall.ground.roof("Roof edge", Solid.box(0.3, 0.15, 3.7, 29.7, 0.3, 4));
        Measured glass = Measured.of(hall.ifc);
        double front = glass.outdoors(WINDOW);
        assertEquals(29.4 * 4, front, 1);

        Measured spandrel = glass.with("name:Curtain", "glazed-fraction", "0");
        assertArea(0, spandrel.outdoors(WINDOW), "all spandrel");
        assertArea(glass.grossWall(), spandrel.grossWall(), "gross wall");
        Measured part = spandrel.with(hall.part("Curtain").guid(), "glazed-fraction", "0.4");
        assertArea(0.4 * front, part.outdoors(WINDOW), "partly glazed");
        assertArea(glass.grossWall(), part.grossWall(), "gross wall");
        assertArea(front, glass.with("building", "glazed-fraction", "0").outdoors(WINDOW), "meant for doors");

        glass.design().building().getBoundaries().stream()
                .filter(boundary -> boundary.getKind() == WINDOW)
                .forEach(boundary -> boundary.setKind(WALL));
        assertArea(front, glass.with("name:Curtain", "glazed-fraction", "1").outdoors(WINDOW), "measured as spandrel");
    }

    @Test
    void aPartitionCountsOnceAndOnlyByItsGlobalId() throws Exception {
        Hall hall = partitioned();
        Measured measured = Measured.of(hall.ifc);

        Measured byName = measured.with("name:Partition", "facing", "unconditioned");
        assertArea(0, byName.area(Facing.UNCONDITIONED, WALL), "by name");
        assertTrue(byName.mentions("corrects no surface"));
        Measured byId = measured.with(hall.part("Partition").guid(), "facing", "unconditioned");
        assertEquals(19.4 * 3.4, byId.area(Facing.UNCONDITIONED, WALL), 1);
        assertEquals(90, byId.only(hall.part("Partition")).getAzimuth().in(Angle.DEGREES), 1e-6);
    }

    @Test
    void aPartitionBetweenTwoRoomsHoldsTheEnvelopeBackUntilOneIsUnconditioned() throws Exception {
        Hall hall = partitioned();
        hall.ground.space("2", "Office", Solid.box(15.1, 0.3, 0.3, 29.7, 19.7, 3.7));
        Measured measured = Measured.of(hall.ifc).with(hall.part("Partition").guid(), "facing", "unconditioned");

        assertArea(0, measured.area(Facing.UNCONDITIONED, WALL), "neither side");
        assertEquals(1, measured.blockers().size());
        assertEquals(
                List.of(),
                measured.with("name:2", "conditioning", "unconditioned").blockers());
    }

    /** With a room on the west side alone. */
    private static Hall partitioned() {
        Hall hall = new Hall().walls(4).floor().roof().room(Solid.box(0.3, 0.3, 0.3, 14.9, 19.7, 3.7));
        hall.ground.wall("Partition", Solid.box(14.9, 0.3, 0.3, 15.1, 19.7, 3.7));
        return hall;
    }
}
