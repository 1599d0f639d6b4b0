package org.lintel.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lintel.geometry.Box;
import org.lintel.model.Element;
import org.lintel.model.Fixture;
import org.lintel.model.Frame;
import org.lintel.model.Luminaire;
import org.lintel.model.Panel;
import org.lintel.model.Skylight;
import org.lintel.model.Space;
import org.lintel.model.Wall;
import org.lintel.model.Window;
import org.lintel.model.values.InputException;

/** Real exports. The counts are those that the corpus's own description took from the STEP text. */
class CorpusTest {
    private static final Path CORPUS = Path.of(System.getProperty("lintel.root"), "../shared/corpus/ifc");

    private static Imported read(String... names) throws InputException {
        assumeTrue(Files.isDirectory(CORPUS), "no corpus");
        return Imported.of(Stream.of(names).map(CORPUS::resolve).toArray(Path[]::new));
    }

    private static void assertFixturesAreInRooms(Imported imported) {
        for (Fixture fixture : imported.all(Fixture.class)) {
            Box near = Box.at(fixture.getPosition()).grown(0.3);
            assertTrue(
                    imported.all(Space.class).stream()
                            .anyMatch(room -> room.getBody().bounds().meets(near)),
                    fixture.getGuid());
        }
    }

    @Test
    void theDuplexLightsInFeetLandInItsRooms() throws InputException {
        Imported duplex = read("revit-duplex-electrical.ifc", "revit-duplex-arch.ifc");
        assertEquals(28 - 14, duplex.all(Luminaire.class).size());
        assertEquals(21, duplex.all(Space.class).size());
        assertEquals(2, duplex.all(Skylight.class).size());
        assertEquals(4, duplex.building().getStoreys().size());
        assertFixturesAreInRooms(duplex);
    }

    @Test
    void theHybridOfficeTakesItsServicesButNotTheirNorth() throws InputException {
        Imported office = read("archicad-hybrid-office.ifczip", "dds-hybrid-office-mep.ifczip");
        assertEquals(69, office.all(Luminaire.class).size());
        assertEquals(69 + 41, office.all(Fixture.class).size());
        assertEquals(115 - 44, office.all(Window.class).size());
        assertEquals(
                674, office.all(Panel.class).size() + office.all(Frame.class).size());
        assertEquals(0, office.north().value().base());
        assertFixturesAreInRooms(office);
    }

    @Test
    void theFzkHouseHasItsNorthAndItsBoundaries() throws InputException {
        Imported house = read("archicad-fzk-haus.ifc");
        assertEquals(50, house.north().value().base(), 0.01);
        for (Element wall : house.all(Wall.class)) {
            assertEquals(wall.getName().contains("Ext"), wall.getBoundedExternally(), wall.getName());
        }
    }
}
