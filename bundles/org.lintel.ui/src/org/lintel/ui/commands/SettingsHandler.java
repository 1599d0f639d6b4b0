package org.lintel.ui.commands;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.lintel.rules.Codes;
import org.lintel.ui.missing.MissingInputsView;
import org.lintel.ui.session.Session;
import org.lintel.ui.setup.SettingsDialog;

/** Asks for the code and its settings, and checks again. */
public final class SettingsHandler extends SessionHandler {
    @Override
    boolean isPossible() {
        // The dialog starts from the outcome, so it waits for a change that is under way.
        return super.isPossible() && !session.activity().isBusy();
    }

    @Override
    void run(Shell shell) {
        ask(shell, session);
    }

    private static void ask(Shell shell, Session session) {
        if (Codes.all().isEmpty()) {
            MessageDialog.openError(shell, "Code and Settings", "No energy code is installed.");
            return;
        }
        SettingsDialog dialog = new SettingsDialog(shell, session.outcome().orElseThrow());
        if (dialog.open() == IDialogConstants.OK_ID) {
            boolean first = session.setup().code().isEmpty();
            session.apply(dialog.setup()).thenAccept(outcome -> {
                if (first && !outcome.questions().isEmpty()) {
                    showMissingInputs();
                }
            });
        }
    }

    /** Filling them in is the next step. */
    private static void showMissingInputs() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        try {
            if (window != null) {
                window.getActivePage().showView(MissingInputsView.ID);
            }
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus());
        }
    }
}
