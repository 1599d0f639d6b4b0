package org.lintel.tests.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.importer.Importer;
import org.lintel.importer.Progress;
import org.lintel.model.Building;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.units.UnitSystem;

/** Real exports. The counts are as IfcOpenShell's Python API reads them, with units and layers worked out apart. */
class CorpusValuesTest {
    private static final Map<String, Building> IMPORTED = new HashMap<>();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            revit-duplex-electrical; Luminaire;   watts;         {100 W=6, 150 W=8}
            revit-classroom-lights;  Luminaire;   watts;         {64 W=8}
            revit-classroom-lights;  Wall;        u-value;       {0.3 W/m²K=1}
            revit-classroom-lights;  Window;      u-value;       {1.8 W/m²K=1}
            revit-classroom-lights;  Space;       occupants;     {33 people=1}
            revit-ahu-room;          AirTerminal; airflow;       {41 L/s=4}
            revit-ahu-room;          Window;      shgc;          {0.65=1}
            revit-ahu-room;          Wall;        heat-capacity; {328 kJ/m²K=3, 643 kJ/m²K=1}
            revit-ahu-room;          Space;       occupants;     {}
            revit-chinese;           Wall;        u-value;       {0.9 W/m²K=3, 9.29 W/m²K=5}
            revit-chinese;           Panel;       glazed-fraction; {1=32}
            bonsai-house;            Wall;        u-value;       {0.18 W/m²K=10}
            bonsai-house;            Space;       conditioning;  {outdoors=1}
            bonsai-three-rooms;      Wall;        u-value;       {0.313 W/m²K=4, 2.92 W/m²K=4}
            """)
    void findsWhatIsThere(String model, String kind, String input, String expected) throws InputException {
        Path file = Path.of(System.getProperty("lintel.root"), "../shared/corpus/ifc", model + ".ifc");
        assumeTrue(Files.exists(file), "The corpus is not here.");
        if (!IMPORTED.containsKey(model)) {
            IMPORTED.put(model, Importer.read(List.of(file), Progress.NONE));
        }
        Map<String, Long> found = IMPORTED.get(model).getElements().stream()
                .filter(element -> element.eClass().getName().equals(kind))
                .flatMap(element -> element.getFacts().stream())
                .filter(fact -> fact.input().key().equals(input))
                .collect(Collectors.groupingBy(CorpusValuesTest::text, TreeMap::new, Collectors.counting()));
        assertEquals(expected, found.toString());
    }

    private static <T> String text(Fact<T> fact) {
        return fact.input().type().format(fact.value().value(), UnitSystem.SI);
    }
}
