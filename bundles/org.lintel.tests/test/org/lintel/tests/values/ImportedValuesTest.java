package org.lintel.tests.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.importer.Importer;
import org.lintel.importer.Progress;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SpaceUse;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Layer;
import org.lintel.samples.LengthUnit;
import org.lintel.samples.Level;
import org.lintel.samples.Nominal;
import org.lintel.samples.Schema;
import org.lintel.samples.Solid;

/** Values on their whole way from an IFC file. */
class ImportedValuesTest {
    private static final Solid ROOM = Solid.box(0.3, 0.3, 0, 9.7, 5.7, 3);

    @TempDir
    Path folder;

    private final IfcBuilder ifc = new IfcBuilder("Box");
    private final Level ground = ifc.storey("Ground", 0);

    @ParameterizedTest
    @CsvSource({"IFC2X3, FOOT", "IFC4, MILLIMETRE", "IFC4X3, INCH"})
    void areTheSameInEverySchemaAndUnit(Schema schema, LengthUnit unit) throws IOException, InputException {
        Layer brick = Layer.of("Brick", 0.2, 0.8).withMass(1800, 900);
        Layer wool = Layer.of("Wool", 0.1, 0.04).withMass(30, 1000);
        ground.wall("Wall", 0, 0, 10, 0, 0.3, 3)
                .type(ifc.type("Brick").layers(brick, wool))
                .window("Window", 1, 1, 1, 1)
                .uValue(0.7)
                .type(ifc.type("W1").panels("TOPHUNG"));
        ground.luminaire("Light", 2, 2, 2.5).property("Pset_LightFixtureTypeCommon", "TotalWattage", Nominal.watts(58));
        ground.space("101", "", ROOM).classification("OmniClass", "13-55 11 00", "Office Spaces");
        ground.space("102", "會議室", ROOM.moved(10, 0, 0));
        Building building = read(ifc.schema(schema).unit(unit).write(folder.resolve("box.ifc")));
        assertEquals(
                1 / (0.17 + 0.25 + 2.5), value(building, "Wall", Inputs.U_VALUE).base(), 1e-6);
        assertEquals(327, value(building, "Wall", Inputs.HEAT_CAPACITY).base(), 1e-4);
        assertEquals(0.7, value(building, "Window", Inputs.U_VALUE).base(), 1e-9);
        assertTrue(value(building, "Window", Inputs.OPERABLE));
        assertEquals(58, value(building, "Light", Inputs.WATTS).base(), 1e-9);
        assertEquals(SpaceUse.OFFICE, value(building, "101", Inputs.SPACE_USE));
        assertEquals(SpaceUse.CONFERENCE, value(building, "102", Inputs.SPACE_USE));
    }

    @Test
    void followAUnitDerivedFromFeet() throws IOException, InputException {
        ground.wall("Wall", 0, 0, 10, 0, 0.3, 3).uValue(0.05);
        String text = ifc.unit(LengthUnit.FOOT).text();
        Matcher foot =
                Pattern.compile("(#\\d+)=IFCCONVERSIONBASEDUNIT\\([^;]*'FOOT'").matcher(text);
        assertTrue(foot.find());
        // The unit of U becomes W/(ft²·K), which is 10.764 W/m²K.
        String perSquareFoot = text.replaceAll("(IFCDERIVEDUNITELEMENT\\()#\\d+,-2", "$1" + foot.group(1) + ",-2");
        Building building = read(Files.writeString(folder.resolve("box.ifc"), perSquareFoot));
        assertEquals(0.5382, value(building, "Wall", Inputs.U_VALUE).base(), 1e-4);
    }

    @Test
    void areJoinedFromTwoFiles() throws IOException, InputException {
        ground.walls(0, 0, 10, 6, 0.3, 3);
        ground.space("101", "Office", ROOM).input("occupants", "4");
        IfcBuilder services = new IfcBuilder("Services");
        services.storey("Ground", 0)
                .space("S1", "Meeting", ROOM)
                .input("occupants", "6")
                .input("outdoor-air", "50 L/s");
        Building building = read(ifc.write(folder.resolve("box.ifc")), services.write(folder.resolve("mep.ifc")));
        assertEquals(SpaceUse.OFFICE, value(building, "101", Inputs.SPACE_USE));
        assertEquals(50, value(building, "101", Inputs.OUTDOOR_AIR).base());
        assertEquals(6, value(building, "101", Inputs.OCCUPANTS).base());
    }

    private static Building read(Path... files) throws InputException {
        return Importer.read(List.of(files), Progress.NONE);
    }

    private static <T> T value(Building building, String name, Input<T> input) {
        Element element = building.getElements().stream()
                .filter(each -> name.equals(each.getName()))
                .findFirst()
                .orElseThrow();
        return Fact.of(element, input).orElseThrow().value();
    }
}
