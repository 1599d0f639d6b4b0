package org.lintel.ui.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Shell;

/** Adds further models of the open building, such as the electrical one. */
public final class AddModelHandler extends SessionHandler {
    @Override
    void run(Shell shell) {
        List<Path> files = FileChooser.models(shell, "Add Model");
        if (!files.isEmpty()) {
            session.addModels(files);
        }
    }
}
