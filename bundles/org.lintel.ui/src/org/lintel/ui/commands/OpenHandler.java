package org.lintel.ui.commands;

import org.eclipse.swt.widgets.Shell;
import org.lintel.ui.project.Opener;

/** Opens the models of a building, or a project. */
public final class OpenHandler extends SessionHandler {
    @Override
    boolean isPossible() {
        return true;
    }

    @Override
    void run(Shell shell) {
        new Opener(shell).choose();
    }
}
