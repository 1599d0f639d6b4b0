package org.lintel.ui.commands;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;

/** Undo and Redo of the review's edits. The menu item names the step. */
public abstract class HistoryHandler extends SessionHandler implements IElementUpdater {
    /** Takes back the last edit. */
    public static final class Undo extends HistoryHandler {
        @Override
        Optional<String> step() {
            return session.undoLabel();
        }

        @Override
        String verb() {
            return "Undo";
        }

        @Override
        void run(Shell shell) {
            session.undo();
        }
    }

    /** Makes again the edit that was last taken back. */
    public static final class Redo extends HistoryHandler {
        @Override
        Optional<String> step() {
            return session.redoLabel();
        }

        @Override
        String verb() {
            return "Redo";
        }

        @Override
        void run(Shell shell) {
            session.redo();
        }
    }

    abstract Optional<String> step();

    abstract String verb();

    @Override
    boolean isPossible() {
        return super.isPossible() && step().isPresent();
    }

    @Override
    boolean reportsInFindings() {
        return false;
    }

    @Override
    public void reviewChanged() {
        activityChanged(session.activity());
        PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .refreshElements("org.eclipse.ui.edit." + verb().toLowerCase(Locale.ROOT), null);
    }

    @Override
    @SuppressWarnings("rawtypes") // As the interface declares it.
    public void updateElement(UIElement element, Map parameters) {
        element.setText(verb() + step().map(label -> " " + label).orElse(""));
    }
}
