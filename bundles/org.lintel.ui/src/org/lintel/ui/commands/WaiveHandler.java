package org.lintel.ui.commands;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Shell;
import org.lintel.model.Finding;
import org.lintel.rules.Waivers;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Edits;

/** Waives the selected findings, for a reason that the reviewer must give. */
public final class WaiveHandler extends SessionHandler {
    /** A waiver records the finding as it stands, so it waits for a check that is under way. */
    @Override
    boolean isPossible() {
        return super.isPossible()
                && !session.activity().isBusy()
                && findings().stream().anyMatch(Waivers::canWaive);
    }

    @Override
    void run(Shell shell) {
        List<Finding> findings = findings().stream().filter(Waivers::canWaive).toList();
        String titles = findings.stream().map(Finding::getTitle).distinct().collect(Collectors.joining(", "));
        String subject =
                findings.size() == 1 ? Words.subject(findings.get(0)) : Words.count(findings.size(), "finding");
        InputDialog dialog = new InputDialog(
                shell,
                "Waive",
                Words.literal(titles + ": " + subject)
                        + "\nA waived finding is reported as waived, never as passed.\n\n&Reason:",
                Objects.toString(findings.get(0).getWaiver(), ""),
                reason -> reason.isBlank() ? "" : null);
        if (dialog.open() == IDialogConstants.OK_ID) {
            session.edit(Edits.waive(session.review().orElseThrow(), findings, dialog.getValue()));
        }
    }
}
