package org.lintel.ui.commands;

import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Shell;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.ui.findings.FindingMarkups;
import org.lintel.ui.session.Edits;

/** Writes, changes or deletes the markup on the selected findings of one rule. */
public final class MarkUpHandler extends SessionHandler {
    @Override
    boolean isPossible() {
        return super.isPossible()
                && !session.activity().isBusy()
                && findings().stream().map(Finding::getRule).distinct().count() == 1;
    }

    @Override
    void run(Shell shell) {
        FindingMarkups markups = new FindingMarkups(session.outcome().orElseThrow());
        Optional<Markup> existing = markups.covering(findings());
        Markup markup = existing.orElseGet(() -> markups.draft(findings()));
        int answer = new MarkupDialog(shell, markup, existing.isPresent()).open();
        if (answer == IDialogConstants.OK_ID) {
            session.edit(Edits.markUp(session.review().orElseThrow(), markup));
        } else if (answer == MarkupDialog.DELETE) {
            session.edit(Edits.removeMarkup(session.review().orElseThrow(), markup.getGuid()));
        }
    }
}
