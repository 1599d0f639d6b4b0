package org.lintel.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.importer.values.ModelValues;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.values.InputException;

/** Whether a rehearsal gets as far as the sample depends on timing, so it must leave no trace. */
class SampleTest {
    @TempDir
    Path noMappings;

    @Test
    void holdsTheFirstProductsWithoutTheirShapes() throws InputException {
        Building sample = Assembler.assemble(List.of(MockUp.model().sample(3)), ModelValues.load(noMappings));

        // The first of the three is the storey.
        assertEquals(
                List.of("Floor", "Wall"),
                sample.getElements().stream().map(Element::getName).toList());
        assertFalse(sample.getElements().stream().anyMatch(element -> element.getBody() != null));
    }

    @Test
    void changesNothingInTheBuildingThatIsAssembledAfterIt() throws InputException {
        Building alone = Assembler.assemble(List.of(MockUp.model()), ModelValues.load(noMappings));
        Model model = MockUp.model();
        ModelValues values = ModelValues.load(noMappings);

        Assembler.assemble(List.of(model.sample(40)), values);
        Building after = Assembler.assemble(List.of(model), values);

        assertEquals(described(alone), described(after));
        assertEquals(alone.getProblems().size(), after.getProblems().size());
    }

    private static List<List<Object>> described(Building building) {
        return building.getElements().stream()
                .map(element ->
                        List.<Object>of(element.getGuid(), element.getFacts().toString(), element.getBody() != null))
                .toList();
    }
}
