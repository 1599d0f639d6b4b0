package org.lintel.ui.commands;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Shell;
import org.lintel.model.Finding;
import org.lintel.model.Waiver;
import org.lintel.ui.session.Edits;

/** Removes the waivers of the selected findings. */
public final class UnwaiveHandler extends SessionHandler {
    @Override
    boolean isPossible() {
        Set<String> waived = session.review().stream()
                .flatMap(review -> review.getWaivers().stream())
                .map(Waiver::getFinding)
                .collect(Collectors.toSet());
        return super.isPossible() && findings().stream().map(Finding::getId).anyMatch(waived::contains);
    }

    @Override
    void run(Shell shell) {
        session.edit(Edits.unwaive(session.review().orElseThrow(), findings()));
    }
}
