package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The expected rows follow from the faults listed in samples/README.md. */
class GroupingTest extends OnTheSample {
    @AfterEach
    void groupByStorey() {
        group("By storey");
    }

    @Test
    void groupsByKindThenTypeAndCountsTheSameFailures() {
        String failing = Screen.model().getItem(0).getText(1);
        group("By type");
        assertEquals(List.of("Fixed, single glazed, reflective (2)", "Windows (31)"), groupsOver("Window 101-1"));
        assertEquals("2", Screen.row(Screen.model(), "Fixed, single glazed").getText(1));
        assertEquals(failing, Screen.model().getItem(0).getText(1));
    }

    @Test
    void groupsTheEnvelopeByOrientationThenKind() {
        group("By envelope");
        assertEquals(
                List.of("North", "East", "South", "West", "Facing up", "Facing down"),
                Screen.texts(List.of(Screen.model().getItem(0).getItems())));
        // A wall, five windows and a skylight.
        assertEquals("7", Screen.model().getItem(0).getText(1));
        assertEquals("5", Screen.row(Screen.model(), "South").getText(1));
        search("IfcWall north wall 2");
        assertEquals(List.of("Walls (1)", "North"), groupsOver("North wall, Level 2"));
    }

    private static List<String> groupsOver(String element) {
        TreeItem group = Screen.row(Screen.model(), element).getParentItem();
        return Screen.texts(List.of(group, group.getParentItem()));
    }

    private static void group(String grouping) {
        Picture.choose(Screen.model().getParent().getParent(), grouping);
    }
}
