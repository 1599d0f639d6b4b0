package org.lintel.importer.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.importer.values.Export.U_MEASURE;
import static org.lintel.importer.values.Export.number;
import static org.lintel.importer.values.Export.real;
import static org.lintel.importer.values.Export.text;
import static org.lintel.importer.values.Export.u;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.importer.values.Export.Item;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;

class UValuesTest {
    private static final String COMMON = "Pset_WallCommon";
    private final Export export = new Export();

    @Test
    void prefersTheInstanceAndNamesTheSource() {
        Item both = export.add("Wall").own(COMMON, u(0.4)).type(COMMON, u(0.9));
        Item typed = export.add("Wall").type(COMMON, u(0.9));
        assertEquals(0.4, both.amount(Inputs.U_VALUE));
        assertEquals(
                Source.property("Pset_WallCommon.ThermalTransmittance"),
                both.fact(Inputs.U_VALUE).orElseThrow().source());
        assertEquals(
                "Pset_WallCommon.ThermalTransmittance of the type",
                typed.fact(Inputs.U_VALUE).orElseThrow().source().detail());
        assertEquals(List.of(), export.problems());
    }

    @Test
    void takesZeroAsNotSet() {
        Item zero = export.add("Window").own("Pset_WindowCommon", u(0));
        Item typed = export.add("Window")
                .own("Pset_WindowCommon", real("ThermalTransmittance", 0))
                .type("Pset_WindowCommon", u(1.4));
        assertNull(zero.value(Inputs.U_VALUE));
        assertEquals(1.4, typed.amount(Inputs.U_VALUE));
        assertEquals(List.of(), export.problems());
    }

    @Test
    void ignoresTargetsAndTheValuesOfGlassAloneOrOfABlind() {
        Item window = export.add("Window")
                .own("PSet_Revit_General", text("ThermalTransmittance Requirements", "1.28 w/m2K"))
                .own("Client Requirements", u(1.2))
                .own("Pset_DoorWindowGlazingType", number("ThermalTransmittanceWinter", U_MEASURE, 1.1))
                .own("Pset_DoorWindowShadingType", u(2), real("ShadingCoefficient", 0.2));
        assertNull(window.value(Inputs.U_VALUE));
        assertNull(window.value(Inputs.SC));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0.3 W/m²K;            0.3;    0
            1.8 W/m²;             1.8;    0
            0,28 W/(m2·K);        0.28;   0
            U = 0.25;             0.25;   0
            0.1 Btu/h·ft²·°F;     0.5678; 0
            n/a;                  NaN;    0
            '';                   NaN;    0
            ThermalTransmittance; NaN;    0
            see schedule;         NaN;    0
            0.3 - 0.5;            NaN;    1
            < 0.3;                NaN;    1
            0.3 kg;               NaN;    1
            -0.3;                 NaN;    1
            """)
    void readsText(String written, double expected, int problems) {
        Item wall = export.add("Wall").own("PSet_Revit_General", text("ThermalTransmittance", written));
        assertEquals(expected, wall.amount(Inputs.U_VALUE), 1e-4);
        assertEquals(problems, export.problems().size());
    }

    @Test
    void appliesADeclaredUnit() {
        Item wall = export.inFeet().add("Wall").own(COMMON, number("ThermalTransmittance", U_MEASURE, 0.05, 5.678263));
        assertEquals(0.2839, wall.amount(Inputs.U_VALUE), 1e-4);
        assertEquals("", wall.assumptions(Inputs.U_VALUE));
    }

    @Test
    void doesNotGuessTheUnitOfAPlainNumberInAFileInFeet() {
        Item either =
                export.inFeet().add("Window").type("Analytical Properties", real("Heat Transfer Coefficient (U)", 0.9));
        Item onlySi = export.add("Window").type("Analytical Properties", real("Heat Transfer Coefficient (U)", 2.1));
        Item standard = export.add("Wall").own(COMMON, u(0.35));
        Item suspect = export.add("Wall").own(COMMON, u(0.084));
        assertNull(either.value(Inputs.U_VALUE));
        assertEquals(2.1, onlySi.amount(Inputs.U_VALUE));
        assertEquals(0.35, standard.amount(Inputs.U_VALUE));
        assertTrue(standard.assumptions(Inputs.U_VALUE).contains("taken as W/m²K"));
        assertNull(suspect.value(Inputs.U_VALUE));
    }

    @Test
    void takesTheWorseOfADuplicatedName() {
        Item wall = export.add("Wall").own(COMMON, u(0.3), u(0.6)).own(COMMON, u(0.4));
        assertEquals(0.6, wall.amount(Inputs.U_VALUE));
        assertTrue(wall.assumptions(Inputs.U_VALUE).endsWith("The higher is used."));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # element, U,      kept,  remark
            Wall,      0.05,   false, too good to be true
            Window,    0.35,   false, too good to be true
            Panel,     0.35,   false, too good to be true
            Roof,      0.08,   true,  exceptionally good
            Wall,      9.2857, true,  higher than air films
            Wall,      3000,   false, is not between
            Window,    3.6886, true,  default of Revit's library
            Door,      3.7021, true,  default of Revit's library
            """)
    void flagsImplausibleValuesOnceForAType(String kind, double value, boolean kept, String remark) {
        Item first = export.add(kind).own(COMMON, u(value));
        export.add(kind).own(COMMON, u(value));
        assertEquals(kept ? value : Double.NaN, first.amount(Inputs.U_VALUE));
        assertEquals(1, export.problems().size());
        assertTrue(
                export.problems().get(0).matches("2 \\w+s of type 'T': .*" + remark + ".*"),
                export.problems().get(0));
        assertTrue(!kept || first.assumptions(Inputs.U_VALUE).contains(remark));
    }

    @Test
    void doesNotReplaceAWithheldValueByTheTypes() {
        assertNull(export.add("Wall").own(COMMON, u(0.03)).type(COMMON, u(0.3)).value(Inputs.U_VALUE));
    }

    @Test
    void saysWhatRevitLeavesOutAndReadsItsThermalMass() {
        Item old = export.by("Autodesk Revit 2015")
                .add("Wall")
                .own(COMMON, u(0.6))
                .type("Analytical Properties", real("Thermal mass", 327_600), real("Absorptance", 0.7));
        Item recent = export.add("Covering").type("Analytical Properties", real("Thermal Mass", 1.0351));
        assertTrue(old.assumptions(Inputs.U_VALUE).contains("framing"));
        assertEquals(327.6, old.amount(Inputs.HEAT_CAPACITY), 1e-6);
        assertNull(old.value(Inputs.ABSORPTANCE));
        assertEquals(11.142, recent.amount(Inputs.HEAT_CAPACITY), 1e-3);
    }

    @Test
    void readsTheLintelSetAndReportsItsMistakes() {
        Item wall = export.add("Wall")
                .own(
                        "Lintel",
                        text("Construction", "Metal frame"),
                        text("insulation-r", "R-13"),
                        text("u-valeu", "1"),
                        text("heat-capacity", "heavy"),
                        text("problem-accepted", "yes"));
        Item bare = export.add("Wall").type("Lintel(Type)", real("insulation-r", 0));
        assertEquals(Framing.METAL_FRAME, wall.value(Inputs.CONSTRUCTION));
        assertEquals(2.289, wall.amount(Inputs.INSULATION_R), 1e-3);
        assertNull(wall.value(Inputs.PROBLEM_ACCEPTED));
        assertEquals(0, bare.amount(Inputs.INSULATION_R));
        assertEquals(3, export.problems().size(), export.problems().toString());
    }
}
