package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.ui.tests.Screen.click;
import static org.lintel.ui.tests.Screen.model;
import static org.lintel.ui.tests.Screen.properties;
import static org.lintel.ui.tests.Screen.row;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.samples.IfcBuilder;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.Setup;

class FilesTest extends OnTheSample {
    @TempDir
    Path folder;

    @Test
    void aBadFileGivesOneMessageAndKeepsWhatWasOpen() throws IOException {
        Outcome before = session.outcome().orElseThrow();
        Path file = Files.writeString(folder.resolve("R&D.ifc"), "not a model");
        Screen.waitUntil(session.open(List.of(file), Setup.NONE)::isCompletedExceptionally);

        assertSame(before, session.outcome().orElseThrow());
        assertEquals("office.ifc - Lintel", Screen.window().getShell().getText());
        assertEquals(Icon.FAIL.image(), row(model(), "Window 101-1").getImage(1));
        // A label shows a doubled ampersand as one.
        assertEquals(
                1,
                Screen.labels()
                        .lines()
                        .filter(line -> line.contains("R&&D.ifc"))
                        .count(),
                Screen.labels());

        Screen.press(Screen.button(Screen.window().getShell(), "Dismiss"));
        assertFalse(Screen.labels().contains("D.ifc"));
    }

    @Test
    void cancellingKeepsWhatWasOpenAndEndsTheImport() {
        Outcome before = session.outcome().orElseThrow();
        CompletableFuture<Outcome> opening = session.open(List.of(SAMPLE), Setup.NONE);
        Screen.press(Screen.button(Screen.window().getShell(), "Cancel"));
        Screen.waitUntil(() -> Job.getJobManager().find(Session.JOBS).length == 0);
        Screen.settle();

        assertTrue(opening.isCancelled());
        assertSame(before, session.outcome().orElseThrow());
        assertTrue(Screen.labels().contains("Cancelled. Nothing was changed."), Screen.labels());
    }

    @Test
    void addsAModelAndKeepsTheSettings() throws IOException {
        IfcBuilder lights = new IfcBuilder("Lights");
        lights.storey("Level 1", 0).luminaire("R&D <a>lamp</a>", 2, 2, 2.5);
        Path file = folder.resolve("lights.ifc");
        lights.write(file);
        await(session.addModels(List.of(file)));
        search("r&d");

        assertEquals(
                "*office.ifc, lights.ifc - Lintel", Screen.window().getShell().getText());
        assertTrue(Screen.labels().contains("Climate zone: 12"), Screen.labels());
        click(row(model(), "R&D <a>lamp</a>"));
        assertEquals("101 Office", Screen.text(row(properties(), "Room"), 1));
    }

    @Test
    void exportsTheFailuresAsBcf() throws IOException {
        click(row(model(), "Window 101-1"));
        String failing = Screen.text(row(properties(), "GlobalId"), 1);
        click(row(model(), "Window 102-1"));
        String passing = Screen.text(row(properties(), "GlobalId"), 1);
        Path file = folder.resolve("review.bcf");
        await(session.transfers()
                .exportBcf(
                        file,
                        BcfVersion.V2_1,
                        session.outcome().orElseThrow().result().markups()));

        try (ZipFile archive = new ZipFile(file.toFile())) {
            assertTrue(text(archive, "bcf.version").contains("VersionId=\"2.1\""));
            // A viewpoint also names the elements that it hides.
            String selected = Pattern.compile("(?s)<Selection>.*?</Selection>")
                    .matcher(text(archive, "viewpoint.bcfv"))
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.joining());
            assertTrue(selected.contains(failing), selected);
            assertFalse(selected.contains(passing), selected);
            long topics = archive.stream()
                    .filter(entry -> entry.getName().endsWith("markup.bcf"))
                    .count();
            assertTrue(Screen.labels().contains("Wrote " + topics + " topics"), Screen.labels());
        }
    }

    private static String text(ZipFile archive, String name) throws IOException {
        StringBuilder text = new StringBuilder();
        for (ZipEntry entry :
                archive.stream().filter(entry -> entry.getName().endsWith(name)).toList()) {
            try (InputStream content = archive.getInputStream(entry)) {
                text.append(new String(content.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }
}
