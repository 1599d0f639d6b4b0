package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.ui.tests.Screen.click;
import static org.lintel.ui.tests.Screen.findings;
import static org.lintel.ui.tests.Screen.model;
import static org.lintel.ui.tests.Screen.row;
import static org.lintel.ui.tests.Screen.texts;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.lintel.model.values.InputException;
import org.lintel.rules.Codes;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Setup;

class FindingsViewTest extends OnTheSample {
    @Test
    void showsTheVerdictsWithTheirScope() throws InputException {
        String labels = Screen.labels();

        assertTrue(labels.contains("Does not comply"), labels);

        assertTrue(labels.contains("Envelope: Fails\ncomponent path\nmargin −"), labels);
        assertTrue(labels.contains("Ventilation: Fails"), labels);
        String scope = Codes.get("ca-t24-1998").scope();
        assertFalse(labels.contains(scope), labels);
        Link link = Screen.all(Screen.window().getShell(), Link.class)
                .filter(any -> any.getText().contains("What is checked?"))
                .findFirst()
                .orElseThrow();
        link.notifyListeners(SWT.Selection, new Event());
        assertTrue(Screen.labels().contains(scope), Screen.labels());
        link.notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void listsFailuresFirst() {
        List<Boolean> failing = Arrays.stream(findings().getItems())
                .map(row -> row.getImage() == Icon.FAIL.image())
                .toList();

        assertTrue(failing.get(0));
        assertEquals(failing.lastIndexOf(true) + 1, failing.indexOf(false));
    }

    @Test
    void groupsByRuleThenTypeInTheUnitsOfTheCode() {
        click(row(model(), "Window 101-1"));

        TreeItem type = findings().getSelection()[0].getParentItem();
        assertTrue(type.getParentItem().getText().startsWith("Window U-value (2 of "));
        assertEquals(type, type.getParentItem().getItem(0));
        assertEquals(List.of("Window 101-1", "Window 101-2"), texts(List.of(type.getItems())));
        assertEquals("1.09 Btu/h·ft²·°F", type.getText(1));
        assertEquals("0.72 Btu/h·ft²·°F", type.getText(2));
    }

    @Test
    void explainsAFailure() {
        click(row(model(), "Window 101-1"));

        for (String expected : List.of("§143(a)5B", "What would pass", "0.72", "Calculation", "ThermalTransmittance")) {
            assertTrue(Screen.detail().contains(expected), Screen.detail());
        }
    }

    @Test
    void saysWhatIsMissing() throws InputException {
        await(session.apply(new Setup(office("12").code(), List.of())));
        click(row(findings(), "Window U-value"));

        assertTrue(Screen.detail().contains("Missing\nClimate zone (setting climate-zone)"), Screen.detail());
    }
}
