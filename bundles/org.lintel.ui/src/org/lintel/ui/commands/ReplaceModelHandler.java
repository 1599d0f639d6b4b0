package org.lintel.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;

/** Puts the next export in the place of an open model, keeps all that was entered, and shows what changed. */
public final class ReplaceModelHandler extends SessionHandler {

    @Override
    void run(Shell shell) {
        List<Path> open = session.outcome().orElseThrow().files();
        Optional<Path> old = open.size() == 1 ? Optional.of(open.get(0)) : choose(shell, open);
        List<Path> next = old.map(file -> FileChooser.models(shell, "Replace " + file.getFileName()))
                .orElse(List.of());
        if (!next.isEmpty()) {
            session.replaceModel(old.get(), next);
        }
    }

    private static Optional<Path> choose(Shell shell, List<Path> open) {
        ListDialog dialog = new ListDialog(shell);
        dialog.setTitle("Replace Model");
        dialog.setMessage("Which model has a new export?");
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(
                file -> ((Path) file).getFileName().toString()));
        dialog.setInput(open);
        dialog.setInitialSelections(open.get(0));
        dialog.setHelpAvailable(false);
        return dialog.open() == Window.OK
                ? Stream.of(dialog.getResult()).map(Path.class::cast).findFirst()
                : Optional.empty();
    }
}
