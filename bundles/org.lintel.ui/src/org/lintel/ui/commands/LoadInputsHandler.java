package org.lintel.ui.commands;

import org.eclipse.swt.widgets.Shell;

/** Loads an inputs file and checks again. */
public final class LoadInputsHandler extends SessionHandler {
    @Override
    void run(Shell shell) {
        FileChooser.inputs(shell).ifPresent(session.transfers()::loadInputs);
    }
}
