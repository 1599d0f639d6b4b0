package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.properties.PropertySheet;
import org.lintel.ui.findings.FindingsView;
import org.lintel.ui.markups.MarkupsView;
import org.lintel.ui.tree.ModelView;
import org.lintel.ui.viewers.ReviewView;

/** Reads and works the widgets, as a user sees them. */
final class Screen {
    /** Only ends a test that would otherwise hang. */
    private static final long PATIENCE_SECONDS = 180;

    private Screen() {}

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    static Tree model() {
        return treeOf(ModelView.ID);
    }

    static Tree findings() {
        return treeOf(FindingsView.ID);
    }

    static Tree markups() {
        ReviewView.reveal(MarkupsView.ID);
        return treeOf(MarkupsView.ID);
    }

    static Tree properties() {
        return all(
                        ((PropertySheet) view(IPageLayout.ID_PROP_SHEET))
                                .getCurrentPage()
                                .getControl(),
                        Tree.class)
                .findFirst()
                .orElseThrow();
    }

    /** A cell's text as it was before it was wrapped to its column. */
    static String text(TreeItem row, int column) {
        return row.getText(column).replace("\n", "");
    }

    static String detail() {
        return all(findings().getParent().getParent(), StyledText.class)
                .findFirst()
                .orElseThrow()
                .getText();
    }

    /** The text of every label that can be seen in the window, a line each. */
    static String labels() {
        return labels(window().getShell());
    }

    static String labels(Composite within) {
        return all(within, Label.class)
                .filter(Control::isVisible)
                .map(Label::getText)
                .collect(Collectors.joining("\n"));
    }

    static <C extends Control> Stream<C> all(Control root, Class<C> type) {
        Stream<C> own = Stream.of(root).filter(type::isInstance).map(type::cast);
        return root instanceof Composite parent
                ? Stream.concat(own, Arrays.stream(parent.getChildren()).flatMap(child -> all(child, type)))
                : own;
    }

    static Button button(Composite within, String text) {
        return all(within, Button.class)
                .filter(button -> button.isVisible() && button.getText().equals(text))
                .findFirst()
                .orElseGet(() -> fail("no button " + text));
    }

    static void press(Button button) {
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** The rows that are not inside a collapsed one. */
    static List<TreeItem> rows(Tree tree) {
        return Arrays.stream(tree.getItems()).flatMap(Screen::withOpenChildren).toList();
    }

    static List<String> texts(Collection<TreeItem> rows) {
        return rows.stream().map(row -> text(row, 0)).toList();
    }

    static List<String> selected(Tree tree) {
        return texts(List.of(tree.getSelection()));
    }

    static TreeItem row(Tree tree, String start) {
        return rows(tree).stream()
                .filter(row -> text(row, 0).startsWith(start))
                .findFirst()
                .orElseGet(() -> fail("no row " + start + " among " + texts(rows(tree))));
    }

    static void click(TreeItem row) {
        send(row, SWT.Selection);
    }

    static void doubleClick(TreeItem row) {
        send(row, SWT.DefaultSelection);
    }

    static void waitUntil(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > end) {
                fail("the workbench never got there; it shows:\n" + labels());
            }
            if (!display.readAndDispatch()) {
                display.timerExec(50, display::wake);
                display.sleep();
            }
        }
    }

    /** Lets all that is already queued for the UI thread happen. */
    static void settle() {
        CompletableFuture<Void> turn = new CompletableFuture<>();
        Display.getCurrent().asyncExec(() -> turn.complete(null));
        waitUntil(turn::isDone);
    }

    private static void send(TreeItem row, int type) {
        Event event = new Event();
        event.item = row;
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(type, event);
        settle();
    }

    private static Stream<TreeItem> withOpenChildren(TreeItem row) {
        Stream<TreeItem> children = row.getExpanded() ? Arrays.stream(row.getItems()) : Stream.empty();
        return Stream.concat(Stream.of(row), children.flatMap(Screen::withOpenChildren));
    }

    private static IViewPart view(String id) {
        return window().getActivePage().findView(id);
    }

    private static Tree treeOf(String id) {
        return ((TreeViewer) view(id).getSite().getSelectionProvider()).getTree();
    }
}
