package org.lintel.importer.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.importer.values.Export.layer;
import static org.lintel.importer.values.Export.real;
import static org.lintel.importer.values.Export.text;
import static org.lintel.importer.values.Export.u;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.geometry.Mesh;
import org.lintel.importer.values.Export.Item;
import org.lintel.model.values.Inputs;

class GlazingTest {
    private final Export export = new Export();

    @Test
    void readsRevitsSolarValuesButNotItsZeroes() {
        Item window = export.add("Window")
                .type(
                        "Analytical Properties",
                        real("Solar Heat Gain Coefficient", 0.65),
                        real("Visual Light Transmittance", 0.76));
        Item door = export.add("Door").own("Pset_DoorWindowGlazingType", real("SolarHeatGainTransmittance", 0));
        assertEquals(0.65, window.amount(Inputs.SHGC));
        assertEquals(0.76, window.amount(Inputs.VT));
        assertNull(door.value(Inputs.SHGC));
        assertEquals(List.of(), export.problems());
    }

    @ParameterizedTest
    @CsvSource({"0.45, 0.45", "45 %, 0.45", "45, 0.45", "1.2, NaN", "0.004, NaN"})
    void readsAPercentage(String written, double expected) {
        assertEquals(
                expected,
                export.add("Window").own("Glas", text("g-Wert", written)).amount(Inputs.SHGC),
                1e-9);
    }

    @Test
    void doubtsTheSolarValuesOfALibraryDefault() {
        Item window = export.add("Window").own("Pset_WindowCommon", u(5.5617), real("SHGC", 0.86));
        assertTrue(window.assumptions(Inputs.SHGC).contains("Revit's library"));
        assertEquals(1, export.problems().size());
    }

    @Test
    void readsAGlazedFraction() {
        Item door = export.add("Door").own("Pset_DoorCommon", real("GlazingAreaFraction", 0.75));
        Item label = export.add("Door").own("Pset_DoorCommon", text("GlazingAreaFraction", "GlazingAreaFraction"));
        assertEquals(0.75, door.amount(Inputs.GLAZED_FRACTION));
        assertNull(label.value(Inputs.GLAZED_FRACTION));
    }

    @Test
    void takesAllGlazedFractionsForAreasIfOneIsAboveOne() {
        Item window = export.add("Window").own("Pset_WindowCommon", real("GlazingAreaFraction", 2.02));
        Item door = export.add("Door").own("Pset_DoorCommon", real("GlazingAreaFraction", 0.75));
        door.element.setBody(new Mesh(new double[] {0, 0, 0, 0.6, 0.8, 0, 0.6, 0.8, 2}, new int[] {0, 1, 2}));
        Item shapeless = export.add("Door").own("Pset_DoorCommon", real("GlazingAreaFraction", 0.75));
        assertNull(window.value(Inputs.GLAZED_FRACTION));
        assertEquals(0.375, door.amount(Inputs.GLAZED_FRACTION), 1e-9);
        assertNull(shapeless.value(Inputs.GLAZED_FRACTION));
    }

    @Test
    void doesNotBelieveThatADoorWithGlassHasNone() {
        Item solid = export.add("Door").own("Pset_DoorCommon", real("GlazingAreaFraction", 0));
        Item glazed = export.add("Door")
                .own("Pset_DoorCommon", real("GlazingAreaFraction", 0))
                .layers(layer("Glass", 0));
        Item named = export.add("Door").named("Door-Double-Full Glass-Wood");
        assertEquals(0, solid.amount(Inputs.GLAZED_FRACTION));
        assertNull(glazed.value(Inputs.GLAZED_FRACTION));
        assertEquals(1, named.amount(Inputs.GLAZED_FRACTION));
        assertEquals(1, export.problems().size());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # name,                   material,       transparency, glazed
            System Panel:Glazed,      '',             0,            1
            Glasscheibe 418 x 965,    '',             0,            1
            系统嵌板,                  玻璃,            0,            1
            Curtain wall panel glass, Wood finishing, 0,            1
            Panel,                    Default,        0.7,          1
            Spandrel,                 Glass,          0,            0
            Panel,                    Wood finishing, 0,            0
            Panel,                    Glass wool,     0,            0
            CW_wood_panel,            Default,        0,            0
            Panel,                    Default,        0,            NaN
            """)
    void tellsGlassPanelsFromSpandrels(String name, String material, double transparency, double glazed) {
        Item panel = export.add("Panel").named(name).layers(layer(material, 0)).transparency(transparency);
        assertEquals(glazed, panel.amount(Inputs.GLAZED_FRACTION));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # name,                    panels,                 opens, openable
            Window,                    FIXEDCASEMENT,          false, 0
            M_Fixed,                   FIXEDCASEMENT TOPHUNG,  true,  NaN
            Window,                    FIXEDCASEMENT NOTDEFINED, ,    NaN
            M_Fixed:0915 x 1830mm,     NOTDEFINED,             false, 0
            Double Hung,               NOTDEFINED,             true,  NaN
            FE 3 tlg - DK-Fix,         NOTDEFINED,             true,  NaN
            Window-Awning-PictureUnit, NOTDEFINED,             ,      NaN
            Fixture 3,                 NOTDEFINED,             ,      NaN
            """)
    void knowsWhetherAWindowOpensButNeverGuessesHowFar(String name, String panels, Boolean opens, double openable) {
        Item window = export.add("Window").named(name).panels(panels.split(" "));
        assertEquals(opens, window.value(Inputs.OPERABLE));
        assertEquals(openable, window.amount(Inputs.OPENABLE_FRACTION));
    }
}
