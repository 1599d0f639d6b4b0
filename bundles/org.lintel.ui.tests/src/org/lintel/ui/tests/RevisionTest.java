package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;
import org.lintel.ui.session.Setup;

class RevisionTest extends OnTheSample {

    @TempDir
    Path folder;

    @Test
    void aNewExportWithOtherIdsKeepsTheInputsAndCanBeUndone() throws IOException, InputException {
        String guid = session.outcome().orElseThrow().building().getElements().stream()
                .filter(element -> "Window 101-1".equals(element.getName()))
                .findFirst()
                .orElseThrow()
                .getGuid();
        String other = "3333333333333333333333";
        Path next = Files.writeString(
                folder.resolve("next.ifc"), Files.readString(SAMPLE).replace(guid, other));
        await(session.apply(withUValue(guid, "7")));

        await(session.replaceModel(SAMPLE, List.of(next)));
        assertEquals(withUValue(other, "7").entries(), session.setup().entries());
        assertTrue(Screen.labels().contains("Compared with office.ifc"), Screen.labels());

        await(session.apply(withUValue(other, "1")));
        Combo filter = Screen.all(Screen.window().getShell(), Combo.class)
                .filter(combo -> combo.indexOf("Resolved (1)") >= 0)
                .findFirst()
                .orElseThrow();
        filter.select(filter.indexOf("Resolved (1)"));
        filter.notifyListeners(SWT.Selection, new Event());
        assertEquals(
                List.of("Window U-value · resolved"),
                Screen.texts(List.of(Screen.findings().getItems())));

        await(session.undo());
        await(session.undo());
        assertEquals(List.of(SAMPLE), session.outcome().orElseThrow().files());
        assertEquals(withUValue(guid, "7").entries(), session.setup().entries());
        assertFalse(Screen.labels().contains("Compared with"), Screen.labels());
    }

    @Test
    void exportsAReport() throws IOException {
        Path file = await(session.transfers().exportReport(folder.resolve("office.pdf")));
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).startsWith("%PDF-"));
    }

    private static Setup withUValue(String guid, String value) throws InputException {
        List<Entry> entries = new ArrayList<>(office("12").entries());
        entries.add(Entry.setting("envelope-path", "component", "test"));
        entries.add(new Entry(new Target(Target.Level.GUID, guid), "u-value", value, "", "", "test"));
        return new Setup(office("12").code(), entries);
    }
}
