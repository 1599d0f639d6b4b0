package org.lintel.ui.commands;

import org.eclipse.swt.widgets.Shell;

/** Writes the missing inputs and the answers so far to a spreadsheet. */
public final class ExportInputsHandler extends SessionHandler {
    @Override
    void run(Shell shell) {
        String model =
                session.outcome().orElseThrow().files().get(0).getFileName().toString();
        FileChooser.newInputs(shell, model.replaceFirst("\\.[^.]*$", "") + "-inputs.xlsx")
                .ifPresent(session.transfers()::exportInputs);
    }
}
