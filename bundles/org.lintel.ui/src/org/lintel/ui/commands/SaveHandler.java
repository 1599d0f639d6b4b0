package org.lintel.ui.commands;

import org.eclipse.swt.widgets.Shell;
import org.lintel.ui.project.CurrentProject;

/** Saves the review as a project. */
public class SaveHandler extends SessionHandler {
    /** Asks for the file, even if the review has one. */
    public static final class As extends SaveHandler {
        @Override
        void run(Shell shell) {
            CurrentProject.get().saveAs(shell);
        }
    }

    @Override
    boolean reportsInFindings() {
        return false;
    }

    @Override
    void run(Shell shell) {
        CurrentProject.get().save(shell);
    }
}
