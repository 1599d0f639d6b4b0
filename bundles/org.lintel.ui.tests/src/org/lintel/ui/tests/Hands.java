package org.lintel.ui.tests;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.lintel.ui.session.Session;

/** Types into cells, runs commands and works dialogs. */
final class Hands {
    private Hands() {}

    static void run(String command) {
        try {
            Screen.window().getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException failure) {
            throw new AssertionError(command, failure);
        }
        awaitCheck();
    }

    static void awaitCheck() {
        Screen.waitUntil(() -> !Session.get().activity().isBusy());
        Screen.settle();
    }

    static void key(Control control, int key) {
        Event event = new Event();
        event.keyCode = key;
        event.character = key < SWT.KEYCODE_BIT ? (char) key : 0;
        control.notifyListeners(SWT.KeyDown, event);
    }

    /** The text field of the cell that is being edited. */
    static Optional<Text> editor(Tree tree) {
        return Screen.all(tree, Text.class)
                .filter(text -> text.getParent().getVisible())
                .findFirst();
    }

    /** Selects a row, opens its value and enters this text. */
    static void enter(TreeItem row, String text) {
        Tree tree = row.getParent();
        Screen.click(row);
        key(tree, SWT.F2);
        type(tree, text);
    }

    /** Replaces the text of the open editor and presses Enter. */
    static void type(Tree tree, String text) {
        editor(tree).orElseThrow().setText(text);
        leave(tree, SWT.TRAVERSE_RETURN);
        awaitCheck();
    }

    static void escape(Tree tree) {
        leave(tree, SWT.TRAVERSE_ESCAPE);
    }

    private static void leave(Tree tree, int traversal) {
        Event event = new Event();
        event.detail = traversal;
        editor(tree).ifPresent(text -> text.notifyListeners(SWT.Traverse, event));
    }

    /** Works the dialog that the action opens, and waits for the check that follows. */
    static void inDialog(String title, Runnable action, Consumer<Shell> user) {
        Display display = Display.getCurrent();
        Supplier<Optional<Shell>> open = () -> Arrays.stream(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst();
        CompletableFuture<Void> used = CompletableFuture.runAsync(
                () -> {
                    Shell dialog = open.get().orElseThrow();
                    try {
                        user.accept(dialog);
                    } finally {
                        if (!dialog.isDisposed()) {
                            dialog.close();
                        }
                    }
                },
                work -> when(() -> open.get().isPresent(), work));
        action.run();
        OnTheSample.await(used);
        awaitCheck();
    }

    private static void when(BooleanSupplier condition, Runnable work) {
        Display.getCurrent().timerExec(20, condition.getAsBoolean() ? work : () -> when(condition, work));
    }
}
