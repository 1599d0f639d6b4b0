package org.lintel.ui.commands;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.lintel.ui.session.Session;

/** The system's file dialogs. They start in the folder of the open model. */
final class FileChooser {
    private final FileDialog dialog;

    private FileChooser(Shell shell, int style, String title, String kind, String patterns) {
        dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterNames(kind, "All files");
        // GTK matches patterns by case, and exporters write either.
        dialog.setFilterExtensions(patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*");
        Path folder = Session.get()
                .outcome()
                .map(outcome -> outcome.files().get(0).toAbsolutePath().getParent())
                .orElse(Path.of("").toAbsolutePath());
        dialog.setFilterPath(folder.toString());
    }

    /** Empty when cancelled. */
    static List<Path> models(Shell shell, String title) {
        FileDialog dialog = new FileChooser(shell, SWT.OPEN | SWT.MULTI, title, "IFC models", "*.ifc;*.ifczip").dialog;
        if (dialog.open() == null) {
            return List.of();
        }
        return Arrays.stream(dialog.getFileNames())
                .map(Path.of(dialog.getFilterPath())::resolve)
                .toList();
    }

    static Optional<Path> inputs(Shell shell) {
        FileDialog dialog = new FileChooser(shell, SWT.OPEN, "Load Inputs", "Inputs files", "*.csv;*.xlsx").dialog;
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static Optional<Path> report(Shell shell, String suggestedName) {
        FileDialog dialog = new FileChooser(
                        shell,
                        SWT.SAVE,
                        "Export Report",
                        "Reports (.pdf, .html, .xlsx or .csv)",
                        "*.pdf;*.html;*.xlsx;*.csv")
                .dialog;
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static Optional<Path> newInputs(Shell shell, String suggestedName) {
        FileDialog dialog = new FileChooser(shell, SWT.SAVE, "Export Inputs", "Inputs files", "*.xlsx;*.csv").dialog;
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static Optional<Path> bcf(Shell shell) {
        FileDialog dialog = new FileChooser(shell, SWT.OPEN, "Import BCF", "BCF files", "*.bcf;*.bcfzip").dialog;
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static Optional<Path> newBcf(Shell shell, String suggestedName) {
        FileDialog dialog = new FileChooser(shell, SWT.SAVE, "Export BCF", "BCF files", "*.bcf").dialog;
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
