package org.lintel.ui.commands;

import org.eclipse.swt.widgets.Shell;
import org.lintel.ui.session.Outcome;

/** Writes the failing findings as BCF topics. */
public final class ExportBcfHandler extends SessionHandler {
    @Override
    boolean isPossible() {
        return super.isPossible() && session.outcome().flatMap(Outcome::code).isPresent();
    }

    @Override
    void run(Shell shell) {
        String model =
                session.outcome().orElseThrow().files().get(0).getFileName().toString();
        FileChooser.bcf(shell, model.replaceFirst("\\.[^.]*$", "") + ".bcf").ifPresent(session::exportBcf);
    }
}
