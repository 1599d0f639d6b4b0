package org.lintel.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.model.Building;
import org.lintel.model.ElementType;
import org.lintel.model.Luminaire;
import org.lintel.model.Measure;
import org.lintel.model.ModelFactory;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.units.Power;

class AnswersTest {
    private final Building building = ModelFactory.eINSTANCE.createBuilding();
    private final Luminaire light = ModelFactory.eINSTANCE.createLuminaire();

    AnswersTest() {
        ElementType type = ModelFactory.eINSTANCE.createElementType();
        type.setName("Troffer (2x4):130892");
        light.setName("L1 East");
        light.setGuid("0123456789abcdefghijkl");
        light.setType(type);
        building.getTypes().add(type);
        building.getElements().add(light);
    }

    /** Each row is target=watts. */
    private Design design(String rows) throws InputException {
        List<Entry> entries = new ArrayList<>();
        for (String row : rows.isEmpty() ? new String[0] : rows.split(";")) {
            String[] cells = row.split("=");
            entries.add(new Entry(Target.parse(cells[0]), "watts", cells[1], "", "", "row " + (entries.size() + 1)));
        }
        return new Design(building, Answers.read(entries, Catalogue.common()), Measure.OUTSIDE);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            the model's own value            | ''                                    | 64
            the weakest entry beats it       | building=1                            | 1
            a kind beats the building        | kind:luminaire=2;building=1           | 2
            a type beats a kind              | type:troffer (2x4)=3;kind:luminaire=2 | 3
            a type's id may be given         | type:Troffer (2x4):130892=3           | 3
            a name beats a type              | name:L*east=4;type:*=3                | 4
            a GlobalId beats a name          | 0123456789abcdefghijkl=5;name:*=4     | 5
            the later of two equals wins     | name:L1*=6;name:*East=7               | 7
            a name must match as a whole     | name:L1=8                             | 64
            a wildcard's ends do not overlap | name:L1 E*1 East=9                    | 64
            """)
    void theStrongestTargetWins(String name, String rows, double watts) throws InputException {
        Fact.state(light.getType(), Inputs.WATTS, Value.of(Power.WATTS.of(64), Source.property("Pset.TotalWattage")));

        assertEquals(
                Power.WATTS.of(watts),
                design(rows).value(light, Inputs.WATTS).optional().orElseThrow());
    }

    @Test
    void anUnknownValueNamesWhatIsMissing() throws InputException {
        assertEquals(
                List.of(new Need(Inputs.WATTS, light)),
                design("").value(light, Inputs.WATTS).needs());
    }

    @Test
    void aTargetThatMatchesNothingIsReported() throws InputException {
        assertEquals(
                "row 2: the target 'type:Pendant' matches nothing.",
                design("name:L*=1;type:Pendant=2").problems().get(0).getMessage());
    }

    @Test
    void anInputForTheWrongKindIsRefusedWithItsPlace() {
        String message =
                assertThrows(InputException.class, () -> design("kind:wall=3")).getMessage();
        assertTrue(message.startsWith("row 1: watts does not apply to kind:wall"), message);
    }
}
