package org.lintel.ui.commands;

import java.util.List;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.lintel.ui.markups.ExportDialog;
import org.lintel.ui.markups.MarkupsView;
import org.lintel.ui.session.Outcome;

/** Writes markups as BCF topics. */
public final class ExportBcfHandler extends SessionHandler {
    @Override
    boolean isPossible() {
        return super.isPossible()
                && !session.activity().isBusy()
                && session.outcome()
                        .filter(outcome -> outcome.code().isPresent()
                                || !outcome.result().markups().isEmpty())
                        .isPresent();
    }

    @Override
    void run(Shell shell) {
        Outcome outcome = session.outcome().orElseThrow();
        IViewPart view = PlatformUI.getWorkbench()
                .getActiveWorkbenchWindow()
                .getActivePage()
                .findView(MarkupsView.ID);
        ExportDialog dialog = new ExportDialog(
                shell, outcome.result().markups(), view instanceof MarkupsView list ? list.selected() : List.of());
        if (dialog.open() == Window.OK) {
            String model = outcome.files().get(0).getFileName().toString();
            FileChooser.newBcf(shell, model.replaceFirst("\\.[^.]*$", "") + ".bcf")
                    .ifPresent(file -> session.transfers().exportBcf(file, dialog.version(), dialog.markups()));
        }
    }
}
