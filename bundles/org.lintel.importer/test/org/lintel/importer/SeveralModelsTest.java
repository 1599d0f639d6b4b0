package org.lintel.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.Element;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.Wall;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.LengthUnit;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;

class SeveralModelsTest {
    @TempDir
    Path folder;

    private static IfcBuilder light(double x, double y, double z) {
        IfcBuilder ifc = new IfcBuilder("Lights").unit(LengthUnit.FOOT);
        ifc.storey("Level 1", 0).luminaire("Light", x, y, z);
        return ifc;
    }

    private static void assertLightAt(double x, double y, double z, Imported imported) {
        assertEquals(
                0,
                imported.inWorld(imported.all(Luminaire.class).get(0).getPosition())
                        .distance(x, y, z),
                1e-4);
    }

    @Test
    void anotherUnitAndAnotherNorthDoNotMoveWhatAlreadyFits() throws Exception {
        Imported imported = Imported.written(
                folder,
                light(8, 2, 2.8).trueNorth(10).text(),
                Imported.box("Box").text());

        assertLightAt(8, 2, 2.8, imported);
        assertEquals(0, imported.north().value().base());
        assertEquals(1, imported.problems("its north, 10.0°, is not used").size());
        assertEquals(1, imported.building().getStoreys().size());
        assertSame(
                imported.element("101").getStorey(), imported.element("Light").getStorey());
    }

    @Test
    void mapConversionsPlaceOneModelInAnother() throws Exception {
        // With X pointing north, (8, 2) lies 2 m west and 8 m north of the first model's origin.
        IfcBuilder box = Imported.box("Box").mapConversion(500_000, 4_000_000, 100, 90);
        IfcBuilder lights = light(1, 1, 0.8).mapConversion(499_997, 4_000_007, 102, 0);

        Imported imported = Imported.written(folder, box.text(), lights.text());

        assertLightAt(8, 2, 2.8, imported);
        assertEquals(90, imported.north().value().base(), 1e-6);
    }

    @Test
    void sitePlacementsAreMatchedWhereWorldCoordinatesMiss() throws Exception {
        IfcBuilder box = Imported.box("Box").siteRotation(90).siteOffset(1000, 2000, 50);

        Imported imported =
                Imported.written(folder, box.text(), light(8, 2, 2.8).text());

        assertLightAt(998, 2008, 52.8, imported);
        assertEquals(1, imported.problems("by matching their site placements").size());
        assertEquals(1, imported.building().getStoreys().size());
    }

    @Test
    void aModelDrawnToAnotherNorthIsTurned() throws Exception {
        // North is +X in the box, so (8, 2) there is 8 m north and 2 m west.
        Imported imported = Imported.written(
                folder,
                Imported.box("Box").trueNorth(90).text(),
                light(-2, 8, 2.8).trueNorth(0).text());

        assertLightAt(8, 2, 2.8, imported);
    }

    @Test
    void aModelThatLiesElsewhereIsKeptAndReported() throws Exception {
        Imported imported = Imported.written(
                folder, Imported.box("Box").text(), light(300, 2, 2.8).text());

        assertLightAt(300, 2, 2.8, imported);
        assertEquals(1, imported.problems("2.ifc: it lies mostly outside 1.ifc").size());
    }

    @Test
    void whatIsInBothCountsOnceInEitherOrder() throws Exception {
        IfcBuilder architecture = Imported.box("Box");
        architecture.storey("Ceiling", 2.7).luminaire("Drawn twice", 2, 2, 2.8);
        IfcBuilder services = new IfcBuilder("Services").unit(LengthUnit.MILLIMETRE);
        Level level = services.storey("L1", 0.05);
        level.wall("Copy of the south wall", 0, 0, 10, 0, 0.3, 3);
        level.space("M1", "Space", Solid.box(0.15, 0.15, 0, 9.85, 5.85, 2.6));
        level.space("M2", "Plenum", Solid.box(0.15, 0.15, 3, 9.85, 5.85, 3.6));
        level.luminaire("Redrawn", 2.02, 2, 2.8);
        level.luminaire("Its neighbour", 2.08, 2, 2.8);
        Path first = architecture.write(folder.resolve("z.ifc"));
        Path second = services.write(folder.resolve("a.ifc"));

        for (Imported imported : List.of(Imported.of(first, second), Imported.of(second, first, second))) {
            assertEquals(
                    List.of("South", "East", "North", "West", "101", "Drawn twice", "M2", "Its neighbour"),
                    imported.building().getElements().stream()
                            .map(Element::getName)
                            .toList());
            assertEquals(2, imported.building().getStoreys().size());
        }
    }

    @Test
    void aGlobalIdInBothIsOneElementAndKeepsTheShapeThatEitherHas() throws Exception {
        IfcBuilder withoutRoom = Imported.box("Box");
        withoutRoom.product("101").withoutBody();
        IfcBuilder withoutWall = Imported.box("Box");
        withoutWall.product("West").withoutBody();

        Imported imported = Imported.written(folder, withoutRoom.text(), withoutWall.text());

        assertEquals(4, imported.all(Wall.class).size());
        assertEquals(1, imported.all(Space.class).size());
        assertFalse(imported.building().getElements().stream().anyMatch(element -> element.getBody() == null));
        assertEquals(List.of(), imported.problems("No geometry"));
    }
}
