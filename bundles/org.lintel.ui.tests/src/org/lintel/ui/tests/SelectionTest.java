package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.ui.tests.Screen.click;
import static org.lintel.ui.tests.Screen.doubleClick;
import static org.lintel.ui.tests.Screen.findings;
import static org.lintel.ui.tests.Screen.model;
import static org.lintel.ui.tests.Screen.properties;
import static org.lintel.ui.tests.Screen.row;
import static org.lintel.ui.tests.Screen.rows;
import static org.lintel.ui.tests.Screen.selected;
import static org.lintel.ui.tests.Screen.texts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.lintel.model.values.InputException;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.SessionListener;

class SelectionTest extends OnTheSample {
    @Test
    void aFailingRuleSelectsItsFailingElements() {
        click(row(findings(), "Window U-value"));

        assertEquals(List.of("Window 101-1", "Window 101-2"), selected(model()));
        assertEquals("2 windows", Screen.text(row(properties(), "Elements"), 1));
    }

    @Test
    void anElementSelectsItsWorstFindingOnceOnly() {
        List<Focus> heard = new ArrayList<>();
        SessionListener listener = new SessionListener() {
            @Override
            public void focusChanged(Focus focus) {
                heard.add(focus);
            }
        };
        session.addListener(listener);
        heard.clear();
        click(row(model(), "Window 104-2"));
        session.removeListener(listener);

        assertEquals(1, heard.size());
        assertEquals(List.of("Window 104-2"), selected(model()));
        assertEquals(List.of("Window 104-2"), selected(findings()));
        assertTrue(Screen.detail().contains("ca1998.env.window-rshg"), Screen.detail());
    }

    @Test
    void propertiesLeadToAFindingAndBackToItsElement() {
        click(row(model(), "Window 104-2"));
        doubleClick(row(properties(), "Window U-value"));

        assertTrue(Screen.detail().contains("ca1998.env.window-u"), Screen.detail());
        assertEquals("§143(a)5B", Screen.text(row(properties(), "Clause"), 1));
        assertEquals("Passes", Screen.text(row(properties(), "Verdict"), 1));

        click(row(findings(), "Window U-value"));
        doubleClick(rows(properties()).stream()
                .filter(row -> Screen.text(row, 1).equals("Window 101-2"))
                .findFirst()
                .orElseThrow());

        assertEquals(List.of("Window 101-2"), selected(model()));
    }

    @Test
    void propertiesGiveEachValueWithItsSource() {
        click(row(model(), "Window 101-1"));

        TreeItem uValue = row(properties(), "U-value");

        assertEquals("1.09 Btu/h·ft²·°F", Screen.text(uValue, 1));
        assertTrue(Screen.text(uValue, 2).contains("Pset_WindowCommon.ThermalTransmittance"), uValue.getText(2));
        assertEquals("unknown", Screen.text(row(properties(), "Visible reflectance"), 1));
        // 1.8 m by 1.5 m.
        assertEquals("29.1 ft², S 180°", Screen.text(row(properties(), "Window, outdoors"), 1));
        assertEquals("IfcWindow", Screen.text(row(properties(), "IFC class"), 1));
        assertTrue(texts(List.of(row(properties(), "IFC: Pset_WindowCommon").getItems()))
                .contains("IsExternal"));
    }

    @Test
    void theSelectionSurvivesAnotherCheck() throws InputException {
        click(row(findings(), "Window U-value"));
        await(session.apply(office("13")));

        assertEquals(List.of("Window 101-1", "Window 101-2"), selected(model()));
        assertTrue(selected(findings()).get(0).startsWith("Window U-value"));
    }
}
