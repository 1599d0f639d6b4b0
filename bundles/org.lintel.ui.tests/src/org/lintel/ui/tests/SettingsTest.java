package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.ui.tests.Screen.click;
import static org.lintel.ui.tests.Screen.findings;
import static org.lintel.ui.tests.Screen.model;
import static org.lintel.ui.tests.Screen.properties;
import static org.lintel.ui.tests.Screen.row;
import static org.lintel.ui.tests.Screen.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Settings;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Setup;
import org.lintel.units.Length;

class SettingsTest extends OnTheSample {
    @Test
    void anotherClimateZoneChangesTheLimit() throws InputException {
        // On the coast the overall method would pass, and its findings would be the ones shown.
        await(session.apply(new Setup(
                office("12").code(),
                Stream.concat(
                                office("12").entries().stream(),
                                Stream.of(Entry.setting("envelope-path", "component", "test")))
                        .toList())));
        attestTheRest();
        inDialog(dialog -> {
            Combo zone = field(dialog, "Climate zone:", Combo.class);
            assertEquals("12", zone.getText());
            zone.setText("7");
            Screen.press(Screen.button(dialog, "Check"));
        });

        // Table 1-H allows 1.23 on the south coast.
        TreeItem rule = row(findings(), "Window U-value");
        assertEquals("1.23 Btu/h·ft²·°F", rule.getText(2));
        assertEquals(Icon.PASS.image(), rule.getImage());
        assertEquals(Icon.PASS.image(), row(model(), "Window 101-1").getImage(1));
    }

    @Test
    void refusesABadEntryInPlace() {
        Outcome before = session.outcome().orElseThrow();
        inDialog(dialog -> {
            assertTrue(Screen.labels(dialog).contains("Inferred: 0° ("), Screen.labels(dialog));
            field(dialog, "True north:", Text.class).setText("north");

            assertTrue(Screen.labels(dialog).contains("'north' is not a number"), Screen.labels(dialog));
            assertFalse(Screen.button(dialog, "Check").isEnabled());
        });

        assertTrue(before == session.outcome().orElseThrow());
    }

    @Test
    void settingsThatAreSeldomNeededAreFoldedAway() {
        inDialog(dialog -> {
            assertFalse(Screen.labels(dialog).contains("Systems in the permit"), Screen.labels(dialog));
            Screen.all(dialog, Link.class).forEach(link -> link.notifyListeners(SWT.Selection, new Event()));
            assertTrue(Screen.labels(dialog).contains("Systems in the permit"), Screen.labels(dialog));
        });
    }

    @Test
    void aBareNumberIsInTheUnitShown() {
        inDialog(dialog -> {
            field(dialog, "Grade:", Text.class).setText("-10");
            Screen.press(Screen.button(dialog, "Check"));
        });

        Length grade = session.outcome()
                .orElseThrow()
                .design()
                .setting(Settings.GRADE)
                .optional()
                .orElseThrow();
        assertEquals(-3.048, grade.in(Length.METRES), 1e-9);
    }

    @Test
    void theLastOfSeveralQuickChangesStands() throws InputException {
        session.apply(office("7"));
        session.apply(office("8"));
        await(session.apply(office("14")));

        assertTrue(Screen.labels().contains("Climate zone: 14"), Screen.labels());
    }

    @Test
    void anInputsFileOverrulesTheModelUntilItsRowIsDeleted(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("glass.csv"), "target,input,value,unit\nname:Window 101-*,u-value,0.5,Btu/h.ft2.F\n");
        click(row(model(), "Window 101-1"));
        await(session.transfers().loadInputs(file));

        assertEquals(Icon.PASS.image(), row(findings(), "Window U-value").getImage());
        assertEquals("0.5 Btu/h·ft²·°F", Screen.text(row(properties(), "U-value"), 1));
        assertTrue(
                rows(properties()).stream().anyMatch(row -> Screen.text(row, 2).equals("input: glass.csv row 2")));

        await(session.transfers().loadInputs(Files.writeString(file, "target,input,value\nname:Nothing,shgc,0.3\n")));

        assertEquals(Icon.FAIL.image(), row(findings(), "Window U-value").getImage());
        click(row(findings(), "Model problems"));
        assertTrue(Screen.detail().contains("'name:Nothing' matches nothing"), Screen.detail());
    }

    /** Runs the real command, works its dialog, and waits for the check that follows. */
    private void inDialog(Consumer<Shell> user) {
        Hands.inDialog("Code and Settings", () -> Hands.run("org.lintel.ui.settings"), user);
    }

    private static <C extends Control> C field(Shell dialog, String label, Class<C> type) {
        return Screen.all(dialog, Control.class)
                .dropWhile(control ->
                        !(control instanceof Label text && text.getText().equals(label)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }
}
