package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.project.ProjectFile;
import org.lintel.samples.IfcBuilder;
import org.lintel.ui.project.CurrentProject;
import org.lintel.ui.project.Opener;
import org.lintel.ui.project.RecentProjects;
import org.lintel.ui.project.Recovery;

/** Saving, and the questions that keep work from being lost. */
class ProjectTest extends OnTheSample {
    @TempDir
    Path folder;

    private final Shell window = Screen.window().getShell();
    private final List<String> questions = new ArrayList<>();
    private Path project;

    /** In place of the sample, a project with one unsaved change. */
    @Override
    @BeforeEach
    void checkTheSample() throws InputException {
        IfcBuilder ifc = new IfcBuilder("Shed");
        ifc.storey("Ground", 0).walls(0, 0, 4, 3, 0.2, 2.5);
        await(session.open(List.of(assertDoesNotThrow(() -> ifc.write(folder.resolve("shed.ifc")))), office("12")));
        project = folder.resolve("shed.lintel");
        assertTrue(CurrentProject.get().saveTo(window, project));
        assertEquals("shed.lintel - Lintel", window.getText());
        await(session.apply(office("3")));
        assertEquals("*shed.lintel - Lintel", window.getText());
    }

    @Test
    void closingOrOpeningAnotherAsksFirst() throws Exception {
        answer("Cancel");
        window.close();
        assertFalse(window.isDisposed());
        answer("Cancel");
        assertFalse(PlatformUI.getWorkbench().close());
        answer("Cancel");
        assertTrue(new Opener(window).open(List.of(SAMPLE)).isCancelled());
        assertEquals(Collections.nCopies(3, "Save the changes to shed.lintel?"), questions);

        answer("Do&n't Save");
        await(new Opener(window).open(List.of(project)));
        assertEquals("12", zone(session.setup().entries()));

        await(session.apply(office("5")));
        answer("&Save");
        await(new Opener(window).open(List.of(project)));
        assertEquals("5", zone(session.setup().entries()));
        assertEquals("shed.lintel - Lintel", window.getText());
        assertEquals(project, RecentProjects.list().get(0));
    }

    @Test
    void savingOverSomebodyElsesSaveAsksFirst() throws Exception {
        Files.writeString(project, Files.readString(project).replace("\"12\"", "\"16\""));

        answer("Cancel");
        save();
        assertEquals("16", zone(ProjectFile.read(project).entries()));
        assertTrue(session.isDirty());

        answer("&Replace It");
        save();
        assertEquals("3", zone(ProjectFile.read(project).entries()));
        assertEquals(List.of(), drafts());
    }

    @Test
    void anOrphanedDraftIsRecoveredAndALiveOneIsLeftAlone() throws Exception {
        Screen.waitUntil(() -> drafts().size() == 1);
        Path live = drafts().get(0);
        Recovery.offer(window);
        // What a kill leaves: the same files, and nobody holding their lock.
        Path orphan = Files.createDirectory(live.resolveSibling("orphan"));
        for (String name : List.of("work.lintel", "home.properties")) {
            Files.copy(live.resolve(name), orphan.resolve(name));
        }
        await(session.undo());

        answer("&Recover");
        Recovery.offer(window);
        Screen.waitUntil(() -> Files.notExists(orphan));

        assertEquals(1, questions.size());
        assertEquals("3", zone(session.setup().entries()));
        assertEquals("*shed.lintel - Lintel", window.getText());
        assertEquals("12", zone(ProjectFile.read(project).entries()));
        assertEquals(1, drafts().size());
    }

    @Test
    void aMissingModelIsAskedForUnlessItLiesBesideTheProject() throws Exception {
        save();
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Files.writeString(project, Files.readString(project).replace("\"shed.ifc", "\"old/shed.ifc"));
        Files.move(folder.resolve("shed.ifc"), elsewhere.resolve("shed.ifc"));

        answer("Cancel");
        assertTrue(new Opener(window).open(List.of(project)).isCancelled());
        assertTrue(questions.get(0).contains("shed.ifc"), questions.toString());

        Files.move(elsewhere.resolve("shed.ifc"), folder.resolve("shed.ifc"));
        await(new Opener(window).open(List.of(project)));
        assertEquals("3", zone(session.setup().entries()));
        assertEquals("*shed.lintel - Lintel", window.getText());
    }

    @Test
    void aChangedModelIsSaidSo() throws Exception {
        save();
        Files.writeString(folder.resolve("shed.ifc"), "\n", StandardOpenOption.APPEND);

        answer("OK");
        await(new Opener(window).open(List.of(project)));
        Screen.waitUntil(() -> !questions.isEmpty());

        assertTrue(questions.get(0).startsWith("The model shed.ifc has changed"), questions.toString());
        assertEquals("3", zone(session.setup().entries()));
    }

    private static void save() throws CommandException {
        Screen.window().getService(IHandlerService.class).executeCommand(IWorkbenchCommandConstants.FILE_SAVE, null);
    }

    /** Presses a button in the next dialog, which blocks the caller that opens it. */
    private void answer(String button) {
        window.getDisplay()
                .timerExec(
                        20,
                        () -> Stream.of(window.getDisplay().getShells())
                                .filter(shell -> shell.isVisible() && shell.getData() instanceof MessageDialog)
                                .findFirst()
                                .ifPresentOrElse(
                                        dialog -> {
                                            questions.add(Screen.labels(dialog).strip());
                                            Screen.press(Screen.button(dialog, button));
                                        },
                                        () -> answer(button)));
    }

    private static String zone(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.input().equals("climate-zone"))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static List<Path> drafts() {
        File state = Platform.getStateLocation(Platform.getBundle("org.lintel.ui"))
                .append("unsaved")
                .toFile();
        return Stream.ofNullable(state.listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(draft -> Files.exists(draft.resolve("work.lintel")))
                .toList();
    }
}
