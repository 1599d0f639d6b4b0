package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.ui.tests.Screen.click;
import static org.lintel.ui.tests.Screen.findings;
import static org.lintel.ui.tests.Screen.row;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.model.Finding;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Marks;

class WaiverAndMarkupTest extends OnTheSample {
    @Test
    void nextFailureVisitsEveryFailureAndComesRound() {
        Set<Finding> visited = new HashSet<>();
        Hands.run("org.lintel.ui.nextFailure");
        Focus first = session.focus();
        while (visited.addAll(session.focus().all(Finding.class))) {
            Hands.run("org.lintel.ui.nextFailure");
        }

        assertEquals(first, session.focus());
        assertEquals(
                session.outcome().orElseThrow().assessment().getFindings().stream()
                        .filter(Marks::isGoverningFailure)
                        .collect(Collectors.toSet()),
                visited);
        Hands.run("org.lintel.ui.nextFailure");
        Hands.run("org.lintel.ui.previousFailure");
        assertEquals(first, session.focus());
    }

    @Test
    void aWaivedGroupIsShownAsWaivedAndNotAsPassed() {
        click(row(findings(), "Window U-value"));
        Hands.inDialog("Waive", () -> Hands.run("org.lintel.ui.waive"), dialog -> {
            assertFalse(Screen.button(dialog, "OK").isEnabled());
            Screen.all(dialog, Text.class).findFirst().orElseThrow().setText("Listed façade");
            Screen.press(Screen.button(dialog, "OK"));
        });

        assertEquals(Icon.WAIVED.image(), row(findings(), "Window U-value").getImage());
        assertTrue(Screen.detail().contains("Waived, not passed\nListed façade"), Screen.detail());
        assertTrue(
                Screen.labels().contains("Envelope: Fails") && Screen.labels().contains("2 waived"), Screen.labels());

        Hands.run("org.lintel.ui.unwaive");
        assertEquals(Icon.FAIL.image(), row(findings(), "Window U-value").getImage());
    }

    @Test
    void aMarkupShowsOnItsFindingAndGoesIntoTheBcf(@TempDir Path folder) throws IOException {
        click(row(findings(), "Window U-value"));
        Hands.inDialog("Mark Up", () -> Hands.run("org.lintel.ui.markUp"), dialog -> {
            Screen.all(dialog, Text.class).toList().get(1).setText("Use double glazing");
            Screen.press(Screen.button(dialog, "OK"));
        });

        assertEquals(Icon.MARKUP.image(), row(findings(), "Window U-value").getImage(3));
        assertNull(row(findings(), "Window relative").getImage(3));
        assertTrue(Screen.detail().contains("Use double glazing"), Screen.detail());
        await(session.transfers()
                .exportBcf(
                        folder.resolve("review.bcf"),
                        BcfVersion.V2_1,
                        session.outcome().orElseThrow().result().markups()));
        String guid = session.review().orElseThrow().getMarkups().get(0).getGuid();
        try (ZipFile archive = new ZipFile(folder.resolve("review.bcf").toFile());
                InputStream topic = archive.getInputStream(archive.getEntry(guid + "/markup.bcf"))) {
            assertTrue(new String(topic.readAllBytes(), StandardCharsets.UTF_8).contains("Use double glazing"));
        }

        Hands.run("org.eclipse.ui.edit.undo");
        assertNull(row(findings(), "Window U-value").getImage(3));
    }
}
