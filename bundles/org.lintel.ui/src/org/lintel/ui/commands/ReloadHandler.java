package org.lintel.ui.commands;

import java.util.List;
import org.eclipse.swt.widgets.Shell;

/** Reads the open models again, after a new export, and keeps all that was entered. */
public final class ReloadHandler extends SessionHandler {
    @Override
    void run(Shell shell) {
        session.addModels(List.of());
    }
}
