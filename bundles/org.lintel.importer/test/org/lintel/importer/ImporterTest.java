package org.lintel.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.geometry.Box;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Wall;
import org.lintel.model.values.InputException;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.LengthUnit;
import org.lintel.samples.Schema;

class ImporterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"IFC2X3, FOOT", "IFC4, MILLIMETRE", "IFC4X3, INCH"})
    void aTurnedSiteFarAwayLandsNearTheOriginInMetres(Schema schema, LengthUnit unit) throws Exception {
        IfcBuilder ifc = Imported.box("Far").schema(schema).unit(unit);
        ifc.siteRotation(90).siteOffset(612_310, 5_432_120, 400).trueNorth(20);

        Imported imported = Imported.written(folder, ifc.text());

        // The south wall's centre is at (5, 0.15, 1.5) on the site.
        Box south = imported.element("South").getBody().bounds();
        assertEquals(0, imported.building().getOrigin().distance(612_300, 5_432_100, 0));
        assertEquals(0, south.centre().distance(9.85, 25, 401.5), 1e-4);
        assertEquals(0, south.size().distance(0.3, 10, 3), 1e-4);
        assertEquals(400, imported.building().getStoreys().get(0).getElevation().base(), 1e-6);
        assertEquals(20, imported.north().value().base(), 1e-6);
    }

    @Test
    void repeatedAndMissingGlobalIdsAreReplaced() throws Exception {
        IfcBuilder ifc = Imported.box("Ids");
        String south = ifc.product("South").guid();
        String text = ifc.text()
                .replace(ifc.product("North").guid(), south)
                .replace("'" + ifc.product("East").guid() + "'", "$");

        Imported imported = Imported.written(folder, text);

        List<String> guids =
                imported.all(Wall.class).stream().map(Element::getGuid).toList();
        assertEquals(south, guids.get(0));
        assertEquals(
                4,
                guids.stream()
                        .filter(guid -> guid.matches("[0-3][\\w$]{21}"))
                        .distinct()
                        .count());
        assertEquals(1, imported.problems("GlobalId were given a new one (2)").size());
    }

    @Test
    void anEntityThatCannotBeReadBlocksWhatIsMeasured() throws Exception {
        Imported imported =
                Imported.written(folder, Imported.box("Damaged").text().replaceFirst("IFCWALL\\(", "IFCWAL("));

        assertEquals(3, imported.all(Wall.class).size());
        assertTrue(imported.problems("IFCWAL'").get(0).getBlocks().contains(BuildingSystem.ENVELOPE));
    }

    @Test
    void aRefusalNamesTheFileAndTheCause() {
        Path absent = folder.resolve("absent.ifc");
        assertEquals(
                absent + ": there is no such file.",
                assertThrows(InputException.class, () -> Imported.of(absent)).getMessage());
    }

    @Test
    void cancellingWhileShapesAreBuiltEndsTheImportAndTheEngine() throws Exception {
        Path file = Imported.box("Cancelled").write(folder.resolve("box.ifc"));
        List<String> steps = new ArrayList<>();
        Progress cancelling = new Progress() {
            @Override
            public void step(String text, double fraction) {
                steps.add(text);
            }

            @Override
            public boolean isCancelled() {
                return steps.size() > 1;
            }
        };

        assertThrows(CancellationException.class, () -> Importer.read(List.of(file), cancelling));

        assertEquals(List.of("Reading box.ifc", "Building the shapes of box.ifc"), steps);
        assertFalse(ProcessHandle.current().children().findAny().isPresent());
    }
}
