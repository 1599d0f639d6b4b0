package org.lintel.ui.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.lintel.ui.session.Setup;

/** Opens the models of a building, then asks for its code and settings unless they were given at the start. */
public final class OpenHandler extends SessionHandler {
    @Override
    boolean isPossible() {
        return true;
    }

    @Override
    void run(Shell shell) {
        List<Path> files = FileChooser.models(shell, "Open Model");
        if (files.isEmpty()) {
            return;
        }
        // What was entered for one building must not decide the verdict on another.
        Setup setup = session.outcome().isPresent() ? Setup.NONE : session.initialSetup();
        session.open(files, setup).thenRun(() -> {
            if (setup.code().isEmpty()) {
                shell.getDisplay().asyncExec(() -> SettingsHandler.ask(shell, session));
            }
        });
    }
}
