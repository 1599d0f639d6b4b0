package org.lintel.ui.commands;

import org.eclipse.swt.widgets.Shell;

/** Writes the report, or the findings and take-off as a spreadsheet. */
public final class ExportReportHandler extends SessionHandler {

    @Override
    void run(Shell shell) {
        String model =
                session.outcome().orElseThrow().files().get(0).getFileName().toString();
        FileChooser.report(shell, model.replaceFirst("\\.[^.]*$", "") + ".pdf")
                .ifPresent(session.transfers()::exportReport);
    }
}
