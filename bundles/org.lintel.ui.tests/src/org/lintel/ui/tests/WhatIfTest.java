package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.ui.tests.Screen.click;
import static org.lintel.ui.tests.Screen.findings;
import static org.lintel.ui.tests.Screen.model;
import static org.lintel.ui.tests.Screen.properties;
import static org.lintel.ui.tests.Screen.row;
import static org.lintel.ui.tests.Screen.selected;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.lintel.model.values.InputException;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Setup;
import org.lintel.units.UnitSystem;

class WhatIfTest extends OnTheSample {
    @Test
    void anEditOfSeveralElementsIsOneStepThatCanBeUndoneAndRedone() {
        session.markSaved();
        click(row(findings(), "Window U-value"));

        Hands.enter(row(properties(), "U-value"), "0.7");

        assertEquals(Icon.PASS.image(), row(findings(), "Window U-value").getImage());
        assertEquals(Optional.of("Set U-value of 2 windows"), session.undoLabel());
        assertEquals(List.of("Window 101-1", "Window 101-2"), selected(model()));
        assertTrue(session.isDirty());

        Hands.run("org.eclipse.ui.edit.undo");
        assertEquals(Icon.FAIL.image(), row(findings(), "Window U-value").getImage());
        assertFalse(session.isDirty());

        Hands.run("org.eclipse.ui.edit.redo");
        assertEquals("0.7 Btu/h·ft²·°F", Screen.text(row(properties(), "U-value"), 1));
    }

    @Test
    void aBadValueIsRefusedInPlace() {
        click(row(model(), "Window 101-1"));
        Setup before = session.setup();

        Hands.enter(row(properties(), "U-value"), "0.5 kg");

        assertEquals("0.5 kg", Hands.editor(properties()).orElseThrow().getText());
        assertTrue(Screen.labels().contains("Refused: 'kg' is not a unit of U-value"), Screen.labels());
        assertEquals(before, session.setup());
        Hands.escape(properties());
        assertFalse(Screen.labels().contains("Refused"));
    }

    @Test
    void aValueRevertsToTheModel() {
        click(row(model(), "Window 101-1"));
        Hands.enter(row(properties(), "U-value"), "0.5");
        assertEquals(Icon.FAIL.image(), row(model(), "Window 101-2").getImage(1));

        Hands.key(properties(), SWT.DEL);
        Hands.awaitCheck();

        assertEquals("1.09 Btu/h·ft²·°F", Screen.text(row(properties(), "U-value"), 1));
        assertEquals(List.of(), session.setup().inputs());
    }

    @Test
    void aBareNumberIsInTheUnitsThatAreShown() {
        click(row(model(), "Window 101-1"));
        session.chooseUnits(Optional.of(UnitSystem.SI));
        try {
            Hands.enter(row(properties(), "U-value"), "2,839");
            assertTrue(Screen.labels().contains("could be 2839 or 2.839"), Screen.labels());
            Hands.type(properties(), "2.839");
            assertEquals("2.84 W/m²K", Screen.text(row(properties(), "U-value"), 1));
        } finally {
            session.chooseUnits(Optional.empty());
        }
        assertEquals("0.5 Btu/h·ft²·°F", Screen.text(row(properties(), "U-value"), 1));
    }

    @Test
    void aSurfaceCanBeTakenOffTheEnvelopeAndPutBack() {
        click(row(model(), "Window 101-1"));
        int surfaces = session.outcome().orElseThrow().design().surfaces().size();

        Hands.enter(row(properties(), "Faces"), "cond");
        assertEquals("conditioned", Screen.text(row(properties(), "Faces"), 1));
        assertEquals(
                surfaces - 1,
                session.outcome().orElseThrow().design().surfaces().size());

        Hands.enter(row(properties(), "Faces"), "");
        assertEquals("outdoors", Screen.text(row(properties(), "Faces"), 1));
    }

    @Test
    void cancellingAnImportDoesNotLoseTheCheckOfAnEdit() throws InputException {
        session.apply(office("7"));
        session.open(List.of(SAMPLE), Setup.NONE);
        session.cancel();
        Hands.awaitCheck();

        assertEquals(office("7"), session.outcome().orElseThrow().setup());
    }
}
