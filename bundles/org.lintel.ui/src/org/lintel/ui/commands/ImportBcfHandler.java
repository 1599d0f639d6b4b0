package org.lintel.ui.commands;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.lintel.ui.markups.MarkupsView;
import org.lintel.ui.viewers.ReviewView;

/** Merges a BCF file into the markups. */
public final class ImportBcfHandler extends SessionHandler {
    @Override
    void run(Shell shell) {
        FileChooser.bcf(shell).ifPresent(file -> {
            ReviewView.reveal(MarkupsView.ID);
            session.transfers().importBcf(List.of(file));
        });
    }
}
