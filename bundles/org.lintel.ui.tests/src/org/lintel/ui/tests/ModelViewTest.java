package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.ui.tests.Screen.model;
import static org.lintel.ui.tests.Screen.row;
import static org.lintel.ui.tests.Screen.rows;
import static org.lintel.ui.tests.Screen.texts;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.lintel.model.values.InputException;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.session.Setup;

/** The expected marks are the faults listed in samples/README.md. */
class ModelViewTest extends OnTheSample {
    @Test
    void revealsAndMarksFailingElementsAndTheirAncestors() throws InputException {
        for (String name : List.of("North wall, Level 2", "Window 101-1", "Window 104-3", "Skylight", "202 Office")) {
            TreeItem element = rows(model()).stream()
                    .filter(row -> row.getText().equals(name))
                    .findFirst()
                    .orElseThrow();
            for (TreeItem row = element; row != null; row = row.getParentItem()) {
                assertEquals(Icon.FAIL.image(), row.getImage(1), row.getText());
                assertEquals(Tone.FAIL.text(model()), row.getForeground(0), row.getText());
            }
        }
        attestTheRest();
        assertEquals(Icon.PASS.image(), row(model(), "Window 102-1").getImage(1));
    }

    @Test
    void rollsCountsUp() {
        // Two single glazed, and three clear ones facing south.
        assertEquals("5", row(model(), "Window 101-1").getParentItem().getText(1));
        TreeItem building = model().getItem(0);
        int inStoreys = Arrays.stream(building.getItems())
                .mapToInt(storey -> Integer.parseInt(storey.getText(1)))
                .sum();
        assertEquals(Integer.toString(inStoreys), building.getText(1));
    }

    @Test
    void marksWhatIsUndetermined() throws InputException {
        await(session.apply(new Setup(office("12").code(), List.of())));
        search("Window 102-1");

        TreeItem window = row(model(), "Window 102-1");
        assertEquals(Icon.UNDETERMINED.image(), window.getImage(2));
        assertEquals(null, window.getImage(1));
        assertEquals("1", window.getParentItem().getText(2));
    }

    @Test
    void searchesNamesAndTypes() {
        search("SINGLE window");
        assertEquals(List.of("Window 101-1", "Window 101-2"), leaves());

        search("no such thing");
        assertTrue(Screen.labels().contains("No element matches."));
    }

    @Test
    void listsFailingElementsOnly() {
        Button failingOnly = Screen.button(Screen.window().getShell(), "Failing only");
        Screen.press(failingOnly);
        search("IfcWall");
        List<String> failing = leaves();
        Screen.press(failingOnly);

        assertEquals(List.of("North wall, Level 2"), failing);
        assertTrue(leaves().contains("North wall, Level 1"));
    }

    private static List<String> leaves() {
        return texts(
                rows(model()).stream().filter(row -> row.getItemCount() == 0).toList());
    }
}
