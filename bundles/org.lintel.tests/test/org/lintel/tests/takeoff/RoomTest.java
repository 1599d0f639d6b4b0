package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.tests.takeoff.Measured.assertArea;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Facing;
import org.lintel.model.Fixture;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Conditioning;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;

/** What is a room, what belongs to it, and what happens when it is not closed. */
class RoomTest {
    @Test
    void anUnconditionedRoomMovesTheEnvelopeToItsPartition() throws Exception {
        Hall hall = new Hall().walls(4).floor().roof().room(Solid.box(0.3, 0.3, 0.3, 19.9, 19.7, 3.7));
        hall.ground.wall("Partition", Solid.box(19.9, 0.3, 0.3, 20.1, 19.7, 3.7));
        hall.ground.space("2", "Store", Solid.box(20.1, 0.3, 0.3, 29.7, 19.7, 3.7));
        Measured measured = Measured.of(hall.ifc);
        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);

        Measured withStore = measured.with("name:Store", "conditioning", "unconditioned");
        assertArea(19.4 * 3.4, withStore.area(Facing.UNCONDITIONED, SurfaceKind.WALL), "partition");
        // The outer skin is shared at the partition's centre line.
        assertEquals(400, withStore.grossRoof(), 0.4);
        assertEquals(240, withStore.grossWall(), 0.4);
    }

    @Test
    void aRoofTerraceIsListedAsOutdoorsAndEnclosesNothing() throws Exception {
        Hall hall = new Hall().walls(5.1).floor().roof().room();
        hall.ground.space("T", "Terrace", Solid.box(0.3, 0.3, 4, 29.7, 19.7, 7));
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        Measured allConditioned = measured.with("kind:space", "conditioning", "conditioned");
        assertEquals(
                Conditioning.OUTDOORS,
                allConditioned.design().conditioning(measured.space("T")).value());
        assertEquals(List.of(measured.space("1")), measured.design().rooms());
    }

    @Test
    void anOfficeWithNoRoofBlocksAPassUntilItIsExplained() throws Exception {
        Measured measured = Measured.of(new Hall().walls(4).floor().room().ifc);

        assertTrue(measured.blockers().get(0).contains("open to the sky"));
        assertFalse(measured.with("name:1", "conditioning", "conditioned")
                .blockers()
                .isEmpty());
        assertEquals(
                List.of(), measured.with("name:1", "conditioning", "outdoors").blockers());
    }

    @Test
    void aHoleInAWallOrARoofIsMeasuredAndBlocksAPass() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").opening(4, 1, 2, 1.5);
        hall.part("Roof").opening(Solid.box(5, 5, 3.6, 9, 8, 4.1));
        Measured measured = Measured.of(hall.ifc);

        assertTrue(
                measured.blockers().get(0).contains("15 m²"),
                measured.blockers().toString());
        double boundary = 2 * (29.4 * 19.4 + 29.4 * 3.4 + 19.4 * 3.4);
        assertEquals(1 - 15 / boundary, measured.space("1").getEnclosure().base(), 1e-5);
        assertEquals(
                List.of(), measured.with("name:1", "problem-accepted", "yes").blockers());
        assertEquals(
                1,
                measured.with("building", "problem-accepted", "yes").blockers().size());
    }

    @Test
    void aHoleIsFoundWithoutASpaceToo() throws Exception {
        Hall hall = new Hall().walls(4).floor().roof();
        hall.part("South").opening(4, 1, 2, 1.5);
        Measured measured = Measured.of(hall.ifc);

        assertFalse(measured.blockers().isEmpty());
        assertArea(Hall.WALL - 3, measured.grossWall(), "gross wall");
    }

    @Test
    void aMissingWallBlocksAPassWithOrWithoutASpace() throws Exception {
        assertFalse(Measured.of(new Hall().threeWalls().floor().roof().room().ifc)
                .blockers()
                .isEmpty());

        Measured spaceless = Measured.of(new Hall().threeWalls().floor().roof().ifc);
        assertTrue(
                spaceless.design().surfaces().isEmpty() || !spaceless.blockers().isEmpty());
    }

    @Test
    void aMissingGroundFloorIsReportedAndTheRestIsMeasured() throws Exception {
        Measured measured = Measured.of(new Hall().walls(4).roof().room(Solid.box(0.3, 0.3, 0, 29.7, 19.7, 3.7)).ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, 0);
        assertTrue(measured.mentions("no floor"));
    }

    @Test
    void aSmallGapUnderTheRoofDoesNotLetOutdoorsIn() throws Exception {
        Measured measured = Measured.of(new Hall().walls(3.65).floor().roof(0).ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertTrue(measured.mentions("no IfcSpace"));
    }

    @Test
    void aWideGapUnderTheRoofBlocksAPassWithoutASpaceToo() throws Exception {
        assertTrue(Measured.of(new Hall().walls(3.4).floor().roof(0.5).ifc)
                .blockers()
                .get(0)
                .contains("open to outdoors"));
    }

    @Test
    void aRecessedLightBelongsToTheRoomUnderItAndAStrayOneIsReported() throws Exception {
        Hall hall = new Hall().walls(7).floor().roof().room(Solid.box(0.3, 0.3, 0.3, 29.7, 19.7, 2.7));
        Level upper = hall.ifc.storey("Upper", 4);
        upper.roof("Top", Solid.box(0.3, 0.3, 6.7, 29.7, 19.7, 7));
        upper.space("2", "Office", Solid.box(0.3, 0.3, 4, 29.7, 19.7, 6.7));
        hall.ground.luminaire("In the room", 5, 5, 2.6);
        hall.ground.luminaire("In the plenum", 7, 5, 3.3);
        hall.ground.luminaire("In the slab", 9, 5, 3.8);
        upper.luminaire("On the wall", 0.25, 5, 6);
        hall.ground.luminaire("In the street", -8, 5, 3);
        Measured measured = Measured.of(hall.ifc);

        assertEquals(List.of("In the plenum", "In the room", "In the slab"), fixtures(measured.space("1")));
        assertEquals(List.of("On the wall"), fixtures(measured.space("2")));
        assertTrue(measured.mentions("'In the street': this light is in no room"));
    }

    @Test
    void aRoomsDepthRunsFromItsWindowToItsFarthestCorner() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").window("Window", 10, 1, 10, 1.5);

        assertEquals(
                Math.hypot(9.7, 19.4),
                Measured.of(hall.ifc).space("1").getDepth().base(),
                0.02);
    }

    @Test
    void aGrossAreaSpaceOverTheRoomsKeepsLightingFromPassing() throws Exception {
        Hall hall = Hall.complete();
        hall.ground.space("G", "Level total", Solid.box(0, 0, 0.3, 30, 20, 3.7));
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertEquals(
                1, measured.design().problemsBlocking(BuildingSystem.LIGHTING).size());
        assertEquals(
                List.of(),
                measured.with("name:G", "floor-area", "0").design().problemsBlocking(BuildingSystem.LIGHTING));
    }

    @Test
    void saysWhereTheExportDisagreesWithTheGeometry() throws Exception {
        Hall hall = Hall.complete();
        hall.part("South").external(false);
        hall.ground.wall("Screen", 5, 10, 15, 10, 0.1, 3.7).external(true);
        Measured measured = Measured.of(hall.ifc);

        measured.assertEnvelope(Hall.WALL, Hall.PLAN, Hall.PLAN);
        assertTrue(measured.mentions("'South': internal by IsExternal"));
        assertTrue(measured.mentions("'Screen': external by IsExternal"));
    }

    private static List<String> fixtures(Space room) {
        return room.getFixtures().stream().map(Fixture::getName).sorted().toList();
    }
}
