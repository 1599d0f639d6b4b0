package org.lintel.importer.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.lintel.importer.values.Export.flag;
import static org.lintel.importer.values.Export.number;
import static org.lintel.importer.values.Export.real;
import static org.lintel.importer.values.Export.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.importer.values.Export.Item;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Ventilation;

class ServicesTest {
    private static final String COMMON = "Pset_LightFixtureTypeCommon";
    private static final String FLOW = "IfcVolumetricFlowRateMeasure";
    private final Export export = new Export();

    @Test
    void readsTheStandardWattageAndNotThatOfOneLamp() {
        Item light = export.add("Luminaire")
                .own("Pset_DDS", text("Power tekst", "35.00"))
                .type(COMMON, number("TotalWattage", "IfcPowerMeasure", 0.07, 1000));
        assertEquals(70, light.amount(Inputs.WATTS), 1e-9);
        assertEquals(List.of(), export.problems());
    }

    @ParameterizedTest
    @CsvSource({"1076.391041671, 100", "688.8902666, 64", "64, 64", "0, NaN", "63.157, NaN"})
    void tellsRevitsInternalUnitFromWatts(double load, double watts) {
        assertEquals(
                watts,
                export.add("Luminaire")
                        .own("Electrical - Loads", real("Apparent Load", load))
                        .amount(Inputs.WATTS),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"100, 100", "2 x 35 W, 70", "58W, 58", "0.058, NaN", "n/a, NaN"})
    void readsTypedWattages(String written, double watts) {
        assertEquals(
                watts,
                export.add("Luminaire")
                        .own("Electrical", text("Wattage Comments", written))
                        .amount(Inputs.WATTS),
                1e-9);
    }

    @Test
    void takesTheHigherOfWattagesThatDisagreeAndSaysSo() {
        Item pendant = export.add("Luminaire")
                .own("Other", text("TotalWattage", "60"))
                .type("Electrical - Loads", real("Apparent Load", 1614.5865625));
        assertEquals(150, pendant.amount(Inputs.WATTS), 1e-9);
        assertEquals(
                List.of("The luminaire of type 'T': Input power is 60 W in Other.TotalWattage and 150 W in "
                        + "Electrical - Loads.Apparent Load of the type. The higher is used."),
                export.problems());
    }

    @Test
    void letsAnInstanceOverrideItsTypesWattage() {
        Item light =
                export.add("Luminaire").own(COMMON, real("TotalWattage", 40)).type(COMMON, real("TotalWattage", 60));
        assertEquals(40, light.amount(Inputs.WATTS));
        assertEquals(List.of(), export.problems());
    }

    @Test
    void readsAirFlows() {
        Item escaped = export.add("AirTerminal").own("Pset_DDS", text("Flow (m\\X\\B3/h)", "200.0 m\\X\\B3/h"));
        Item internal = export.add("AirTerminal")
                .own("Mechanical - Flow", number("Flow", FLOW, 0))
                .type("Pset_AirTerminalOccurrence", real("AirFlowRate", 1.44790133));
        Item declared = export.add("AirTerminal").own("Mechanical - Flow", number("Flow", FLOW, 100, 0.000471947));
        Item undeclared = export.add("AirTerminal").own("Mechanical - Flow", number("Flow", FLOW, 0.05));
        Item unitless = export.add("AirTerminal").own("Other", real("Flow", 150));
        assertEquals(55.556, escaped.amount(Inputs.AIRFLOW), 1e-3);
        assertEquals(41, internal.amount(Inputs.AIRFLOW), 1e-3);
        assertEquals(47.195, declared.amount(Inputs.AIRFLOW), 1e-3);
        assertEquals(50, undeclared.amount(Inputs.AIRFLOW), 1e-9);
        assertNull(unitless.value(Inputs.AIRFLOW));
    }

    @Test
    void takesNothingFromRevitsTemplateForSpaces() {
        Item room = export.add("Space")
                .own(
                        "Energy Analysis",
                        real("Number of People", 1.4),
                        number("Area per Person", "IfcAreaMeasure", 28.5714),
                        real("Specified Lighting Load per area", 10.76),
                        number("Actual Lighting Load", "IfcPowerMeasure", 0),
                        number("Outdoor Airflow", FLOW, 0.02));
        assertEquals(List.of(), room.problems());
        assertEquals(List.of(), room.element.getFacts());
    }

    @Test
    void readsOccupants() {
        Item revit = export.add("Space")
                .own("Energy Analysis", real("Number of People", 12), number("Area per Person", "IfcAreaMeasure", 3));
        Item typed = export.add("Space").own("PSet_Revit_General", text("Occupancy Requirements", "33"));
        Item zero = export.add("Space")
                .own("Pset_SpaceOccupancyRequirements", number("OccupancyNumber", "IfcCountMeasure", 0));
        assertEquals(12, revit.amount(Inputs.OCCUPANTS));
        assertEquals(33, typed.amount(Inputs.OCCUPANTS));
        assertNull(zero.value(Inputs.OCCUPANTS));
    }

    @Test
    void readsVentilationOnlyFromWhatSaysSomething() {
        Item natural = export.add("Space").own("Pset_SpaceCommon", flag("NaturalVentilation", true));
        Item unticked = export.add("Space")
                .own("Pset_SpaceThermalRequirements", flag("NaturalVentilation", false), flag("AirConditioning", false))
                .own("Other", text("VentilationZoneName", "Unit A"));
        Item supplied =
                export.add("Space").own("Pset_SpaceThermalDesign", number("VentilationAirFlowrate", FLOW, 0.07));
        Item litresAsCubicMetres =
                export.add("Space").own("Pset_SpaceThermalDesign", number("VentilationAirFlowrate", FLOW, 70));
        assertEquals(Ventilation.NATURAL, natural.value(Inputs.VENTILATION));
        assertEquals(List.of(), unticked.element.getFacts());
        assertEquals(70, supplied.amount(Inputs.OUTDOOR_AIR), 1e-9);
        assertNull(litresAsCubicMetres.value(Inputs.OUTDOOR_AIR));
    }
}
