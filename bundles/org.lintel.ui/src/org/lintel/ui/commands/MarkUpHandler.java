package org.lintel.ui.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.lintel.markups.Author;
import org.lintel.markups.Markups;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.ui.findings.FindingMarkups;
import org.lintel.ui.markups.MarkupEditor;
import org.lintel.ui.markups.MarkupsView;
import org.lintel.ui.session.Edits;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Marks;
import org.lintel.ui.viewers.ReviewView;

/** Edits the markup on the selected findings, or writes a new one on whatever is selected. */
public class MarkUpHandler extends SessionHandler {
    /** Writes a new one even where there is one already. */
    public static final class New extends MarkUpHandler {
        @Override
        void run(Shell shell) {
            MarkupEditor.create(shell, Optional.empty());
        }
    }

    /** Keeps a markup for each failing rule and type in the review. */
    public static final class Failures extends MarkUpHandler {
        @Override
        boolean isPossible() {
            return super.isPossible() && !proposed().isEmpty();
        }

        @Override
        void run(Shell shell) {
            session.edit(Edits.markUp("Mark Up All Failures", session.review().orElseThrow(), proposed()));
            ReviewView.reveal(MarkupsView.ID);
        }

        private List<Markup> proposed() {
            return session.outcome().orElseThrow().result().markups().stream()
                    .filter(markup -> !session.isInReview(markup))
                    .map(Markups::detached)
                    .toList();
        }
    }

    @Override
    boolean isPossible() {
        return super.isPossible() && !session.activity().isBusy();
    }

    /** Selected elements stand for their most telling findings only where those need attention. */
    @Override
    void run(Shell shell) {
        List<Finding> findings = findings();
        boolean aboutFindings = !session.focus().all(Finding.class).isEmpty()
                || findings.stream().anyMatch(Marks::isGoverningFailure)
                        && new Focus(findings)
                                .elements()
                                .containsAll(session.focus().elements());
        if (aboutFindings && !findings.isEmpty()) {
            Optional<Markup> existing = new FindingMarkups(session.outcome().orElseThrow()).covering(findings);
            MarkupEditor.edit(shell, existing.orElseGet(() -> Author.current().onFindings(findings)), 0);
        } else {
            MarkupEditor.create(shell, Optional.empty());
        }
    }
}
