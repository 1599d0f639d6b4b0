package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.ui.tests.Screen.click;
import static org.lintel.ui.tests.Screen.rows;
import static org.lintel.ui.tests.Screen.texts;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.rules.Codes;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.missing.MissingInputsView;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Setup;
import org.lintel.ui.tree.ModelView;

/** On a shed with no thermal data, whose three windows are of two types. */
class MissingInputsTest extends OnTheSample {
    private static final int INPUT = 1;
    private static final int VALUE = 2;
    private static final int NOTE = 3;

    @TempDir
    static Path folder;

    private Tree table;

    @Override
    @BeforeEach
    void checkTheSample() throws InputException {
        Path shed = folder.resolve("shed.ifc");
        if (session.outcome().map(Outcome::files).equals(Optional.of(List.of(shed)))) {
            await(session.apply(office("12")));
        } else {
            await(session.open(List.of(assertDoesNotThrow(() -> shed().write(shed))), office("12")));
        }
        IViewPart view =
                assertDoesNotThrow(() -> Screen.window().getActivePage().showView(MissingInputsView.ID));
        table = ((TreeViewer) view.getSite().getSelectionProvider()).getTree();
    }

    @AfterEach
    void leaveTheView() throws PartInitException {
        Hands.escape(table);
        Screen.window().getActivePage().showView(IPageLayout.ID_PROP_SHEET);
        Screen.window().getActivePage().showView(ModelView.ID);
    }

    private static IfcBuilder shed() {
        IfcBuilder shed = new IfcBuilder("Shed");
        Level ground = shed.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 10, 6, 0));
        ground.roof("Roof", Solid.box(0, 0, 3, 10, 6, 3.2));
        ground.space("1", "Office", Solid.box(0.3, 0.3, 0, 9.7, 5.7, 3));
        ground.wall("Lost", Solid.NONE).withoutBody().external(true);
        Product south = ground.walls(0, 0, 10, 6, 0.3, 3).get(0);
        south.window("W1", 1, 1, 1, 1).type("Casement");
        south.window("W2", 3, 1, 1, 1).type("Casement");
        south.window("W3", 5, 1, 1, 1).type("Fixed");
        return shed;
    }

    @Test
    void oneEntryAnswersATypeAndNoRowMoves() {
        List<String> before = order();
        click(ask("Casement", "U-value"));
        assertEquals(
                List.of("W1", "W2"),
                session.focus().all(Element.class).stream()
                        .map(Element::getName)
                        .sorted()
                        .toList());

        Hands.enter(ask("Casement", "U-value"), "0.5");

        assertEquals(List.of(Verdict.PASS, Verdict.PASS, Verdict.UNDETERMINED), windowVerdicts());
        assertEquals(before, order().subList(0, before.size()));
        assertEquals("0.5 Btu/h·ft²·°F", Screen.text(ask("Casement", "U-value"), VALUE));
        assertTrue(Hands.editor(table).isPresent(), "the next row is open for typing");
        assertTrue(table.indexOf(table.getSelection()[0]) > table.indexOf(ask("Casement", "U-value")));

        Hands.escape(table);
        Hands.enter(ask("Casement", "U-value"), "0.9");
        assertEquals(List.of(Verdict.FAIL, Verdict.FAIL, Verdict.UNDETERMINED), windowVerdicts());
        assertEquals(1, session.setup().inputs().size());
    }

    @Test
    void aDefaultCarriesItsTableAndRow() {
        click(ask("Fixed", "U-value"));
        Hands.key(table, SWT.F2);

        Hands.inDialog("Default U-value", () -> Hands.key(Hands.editor(table).orElseThrow(), SWT.F4), dialog -> {
            Table products = Screen.all(dialog, Table.class).findFirst().orElseThrow();
            products.setSelection(Stream.of(products.getItems())
                    .filter(item -> item.getText().equals("metal, fixed, double pane"))
                    .toArray(TableItem[]::new));
            products.notifyListeners(SWT.Selection, new Event());
            Screen.press(Screen.all(dialog, Button.class)
                    .filter(box -> box.getText().contains("low-E"))
                    .findFirst()
                    .orElseThrow());
            Screen.press(Screen.button(dialog, "Use"));
        });

        // 0.72 less 0.05.
        assertEquals("0.67 Btu/h·ft²·°F", Screen.text(ask("Fixed", "U-value"), VALUE));
        assertEquals(
                "Table 3-10: metal, fixed, double pane; certified low-E glazing",
                Screen.text(ask("Fixed", "U-value"), NOTE));
    }

    @Test
    void answersGoOutAndBackButAcceptedProblemsStayBehind() throws InputException {
        Hands.enter(ask("Casement", "U-value"), "0.5");
        Hands.escape(table);
        click(ask("Lost", "Problem accepted"));
        Hands.key(table, ' ');
        Hands.type(table, "Demolished");
        Hands.escape(table);
        assertEquals("Demolished", Screen.text(ask("Lost", "Problem accepted"), NOTE));
        assertEquals(List.of(), session.outcome().orElseThrow().design().problemsBlocking(BuildingSystem.ENVELOPE));

        await(session.transfers().exportInputs(folder.resolve("answers.xlsx")));
        await(session.apply(office("12")));
        await(session.transfers().loadInputs(folder.resolve("answers.xlsx")));

        assertEquals(List.of(Verdict.PASS, Verdict.PASS, Verdict.UNDETERMINED), windowVerdicts());
        assertEquals(
                List.of("u-value"),
                session.setup().inputs().stream().map(Entry::input).toList());
    }

    @Test
    void anAttestationIsTickedWithANote() throws InputException {
        await(session.apply(new Setup(Optional.of(Codes.get(ChecklistCode.ID)), List.of())));

        click(ask("Joints are sealed", "Attested"));
        Hands.key(table, ' ');
        Hands.type(table, "Sheet A-5");

        assertEquals(Icon.TICKED.image(), ask("Joints are sealed", "Attested").getImage(VALUE));
        Finding finding =
                session.outcome().orElseThrow().assessment().getFindings().get(0);
        assertEquals(Verdict.PASS, finding.getVerdict());
        assertTrue(
                finding.getCalculation().toString().contains("Sheet A-5"),
                finding.getCalculation().toString());
    }

    private List<Verdict> windowVerdicts() {
        return session.outcome().orElseThrow().assessment().getFindings().stream()
                .filter(finding -> finding.getRule().equals("ca1998.env.window-u"))
                .sorted(Comparator.comparing(
                        finding -> finding.getElements().get(0).getName()))
                .map(Finding::getVerdict)
                .toList();
    }

    private List<String> order() {
        return rows(table).stream()
                .map(item -> Screen.text(item, 0) + "/" + Screen.text(item, INPUT))
                .toList();
    }

    private TreeItem ask(String name, String input) {

        return rows(table).stream()
                .filter(item -> Screen.text(item, 0).startsWith(name)
                        && Screen.text(item, INPUT).equals(input))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + name + "/" + input + " among " + texts(rows(table))));
    }
}
