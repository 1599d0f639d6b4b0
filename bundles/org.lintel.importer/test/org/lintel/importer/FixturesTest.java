package org.lintel.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lintel.model.AirTerminal;
import org.lintel.model.Element;
import org.lintel.model.Luminaire;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Nominal;
import org.lintel.samples.Schema;

class FixturesTest {
    private static final List<String> LIGHTS = List.of(
            "Fitting",
            "Pendant with sensor",
            "Over-sink light",
            "WC downlight",
            "Sensorleuchte",
            "Switchable panel",
            "Socket E27 60W",
            "Applique lavabo",
            "带开关壁灯");
    private static final List<String> OTHERS = List.of(
            "M_Lighting Switches",
            "Light switch",
            "Daylight sensor",
            "OccupancySensor",
            "Duplex Receptacle",
            "Toilet",
            "Lichtschalter",
            "Präsenzmelder",
            "Steckdose",
            "Waschbecken",
            "Interrupteur",
            "Évier",
            "单联开关");

    @ParameterizedTest
    @EnumSource
    void countsLightsAndWhatMayBeOneButNothingElse(Schema schema, @TempDir Path folder) throws Exception {
        IfcBuilder ifc = new IfcBuilder("Fixtures").schema(schema);
        Level level = ifc.storey("Ground", 0);
        LIGHTS.forEach(name -> level.luminaire(name, 1, 2, 3).type(name));
        OTHERS.forEach(name -> level.luminaire(name, 1, 2, 3).type(name));
        level.luminaire("Another", 4, 2, 3).type("Toilet");
        level.luminaire("Sensor", 4, 2, 3).type("Sensor").property("Other", "TotalWattage", Nominal.watts(9));
        level.airTerminal("Diffuser", 5, 5, 3).type("Diffuser");

        Imported imported = Imported.written(folder, ifc.text());

        List<String> counted =
                imported.all(Luminaire.class).stream().map(Element::getName).toList();
        assertEquals(LIGHTS, counted.subList(0, counted.size() - 1));
        assertEquals("Sensor", counted.get(counted.size() - 1));
        assertEquals(OTHERS.size(), imported.problems("not counted").size());
        assertEquals(List.of(), imported.problems("2 of 'Toilet'").get(0).getBlocks());
        assertEquals(0, imported.all(AirTerminal.class).get(0).getPosition().distance(5, 5, 3), 1e-6);
    }
}
