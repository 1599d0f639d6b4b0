package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.Assessment;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.reports.ResultJson;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;
import org.lintel.ui.missing.MissingInputsView;
import org.lintel.ui.project.CurrentProject;
import org.lintel.ui.project.Opener;
import org.lintel.ui.session.Setup;
import org.lintel.ui.tree.ModelView;

/** A reviewer's job from opening a model with no thermal data to opening the saved project again. */
class WholeJobTest extends OnTheSample {
    private static final int INPUT = 1;
    private static final List<String> WINDOW_TYPES = List.of("Casement", "Fixed", "Sliding", "Double");

    @TempDir
    Path folder;

    private final Shell window = Screen.window().getShell();

    /** The job brings its own model. */
    @Override
    @BeforeEach
    void checkTheSample() {
        assertFalse(session.isDirty());
    }

    @AfterEach
    void putTheViewsBack() throws PartInitException {
        Screen.window().getActivePage().showView(IPageLayout.ID_PROP_SHEET);
        Screen.window().getActivePage().showView(ModelView.ID);
    }

    @Test
    void fromOpeningTheModelToOpeningTheProject() throws Exception {
        Path model = shop().write(folder.resolve("shop.ifc"));
        String original = Files.readString(model);

        sayWhatTheBuildingIs(() -> new Opener(window).open(List.of(model)));
        assertEquals(Verdict.UNDETERMINED, assessment().getVerdict());

        fillInWhatIsMissing();
        attestTheRest();
        assertEquals(List.of(), governing(Verdict.UNDETERMINED));
        assertEquals(List.of("W1", "W2", "W3"), governing(Verdict.FAIL));
        assertTrue(Screen.labels().contains("Does not comply"), Screen.labels());

        markUpTwoFailuresAndWaiveTheThird();
        byte[] reviewed = ResultJson.of(session.outcome().orElseThrow().result());

        Path project = folder.resolve("shop.lintel");
        assertEquals("*shop.ifc - Lintel", window.getText());
        // The system's file dialog cannot be worked from here.
        assertTrue(CurrentProject.get().saveTo(window, project));
        await(session.open(List.of(model), Setup.NONE));
        assertEquals(List.of(), assessment().getFindings());
        await(new Opener(window).open(List.of(project)));

        assertEquals("shop.lintel - Lintel", window.getText());
        assertArrayEquals(
                reviewed, ResultJson.of(session.outcome().orElseThrow().result()));
        assertEquals(2, session.review().orElseThrow().getMarkups().size());
        assertTrue(Screen.labels().contains("1 waived"), Screen.labels());
        Screen.click(Screen.row(Screen.findings(), "Window U-value"));
        assertTrue(Screen.detail().contains("Use double glazing"), Screen.detail());
        assertEquals(original, Files.readString(model));
    }

    private static IfcBuilder shop() {
        IfcBuilder ifc = new IfcBuilder("Shop");
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 10, 6, 0));
        ground.roof("Roof", Solid.box(0, 0, 3, 10, 6, 3.2)).type("Flat roof");
        ground.space("1", "Office", Solid.box(0.3, 0.3, 0, 9.7, 5.7, 3));
        List<Product> walls = ground.walls(0, 0, 10, 6, 0.3, 3);
        walls.forEach(wall -> wall.type("Brick"));
        for (int number = 1; number <= 4; number++) {
            walls.get(0).window("W" + number, 2 * number - 1, 1, 1, 1).type(WINDOW_TYPES.get(number - 1));
        }
        ground.luminaire("Lamp", 5, 3, 2.5).type("Troffer");
        return ifc;
    }

    private static void sayWhatTheBuildingIs(Runnable open) {
        Hands.inDialog("Code and Settings", open, dialog -> {
            choose(dialog, "California Title 24, 1998");
            choose(dialog, "12");
            choose(dialog, "office");
            // The overall method would make up for the shop's windows.
            choose(dialog, "component");
            Screen.press(Screen.button(dialog, "Check"));
        });
    }

    private static void choose(Shell dialog, String start) {
        for (Combo list : Screen.all(dialog, Combo.class).toList()) {
            for (String item : list.getItems()) {
                if (item.regionMatches(true, 0, start, 0, start.length())) {
                    list.select(list.indexOf(item));
                    list.notifyListeners(SWT.Selection, new Event());
                    return;
                }
            }
        }
        throw new AssertionError("no list offers " + start);
    }

    /** In inch-pound units. Zone 12 allows a window U of 0.72, and the other values are well within their limits. */
    private static void fillInWhatIsMissing() throws PartInitException {
        IViewPart view = Screen.window().getActivePage().showView(MissingInputsView.ID);
        Tree table = ((TreeViewer) view.getSite().getSelectionProvider()).getTree();
        answer(table, "Brick", Inputs.U_VALUE, "0.04");
        answer(table, "Flat roof", Inputs.U_VALUE, "0.03");
        for (String type : WINDOW_TYPES) {
            answer(table, type, Inputs.U_VALUE, "Double".equals(type) ? "0.5" : "1.19");
            answer(table, type, Inputs.SHGC, "0.25");
        }
        answer(table, "Troffer", Inputs.WATTS, "60");
        answer(table, "", Inputs.OUTDOOR_AIR, "500");
    }

    private static void answer(Tree table, String name, Input<?> input, String value) {
        TreeItem question = Screen.rows(table).stream()
                .filter(row -> Screen.text(row, 0).startsWith(name)
                        && Screen.text(row, INPUT).equals(input.label()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        input + " is not asked of " + name + ": " + Screen.texts(Screen.rows(table))));
        Hands.enter(question, value);
        Hands.escape(table);
    }

    private void markUpTwoFailuresAndWaiveTheThird() {
        Set<String> visited = new HashSet<>();
        for (int step = 0; step < 3; step++) {
            Hands.run("org.lintel.ui.nextFailure");
            session.focus()
                    .all(Finding.class)
                    .forEach(finding -> visited.add(finding.getElements().get(0).getName()));
            assertTrue(Screen.detail().contains("0.72"), Screen.detail());
            if (step < 2) {
                write("Mark Up", "org.lintel.ui.markUp", 1, "Use double glazing");
            } else {
                write("Waive", "org.lintel.ui.waive", 0, "Listed shop front");
            }
        }
        assertEquals(Set.of("W1", "W2", "W3"), visited);
        assertEquals(Verdict.FAIL, assessment().getVerdict());
    }

    private static void write(String title, String command, int field, String text) {
        Hands.inDialog(title, () -> Hands.run(command), dialog -> {
            Screen.all(dialog, Text.class).toList().get(field).setText(text);
            Screen.press(Screen.button(dialog, "OK"));
        });
    }

    private Assessment assessment() {
        return session.outcome().orElseThrow().assessment();
    }

    /** By the name of their element, or else by their id. */
    private List<String> governing(Verdict verdict) {
        return assessment().getFindings().stream()
                .filter(finding -> finding.isGoverning() && finding.getVerdict() == verdict)
                .map(finding -> finding.getElements().size() == 1
                        ? finding.getElements().get(0).getName()
                        : finding.getId())
                .sorted()
                .toList();
    }
}
