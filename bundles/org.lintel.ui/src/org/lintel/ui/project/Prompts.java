package org.lintel.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.lintel.model.values.InputException;
import org.lintel.project.ProjectFile;
import org.lintel.ui.labels.Words;

/** The questions and file dialogs of opening and saving. */
final class Prompts {
    private static final String MODELS = "*.ifc;*.ifczip";
    private static final String PROJECTS = "*" + ProjectFile.EXTENSION;

    private Prompts() {}

    /** @return the index of the button; the last one stands for Escape too */
    static int ask(Shell shell, String title, String question, String... buttons) {
        int answer = new MessageDialog(shell, title, null, Words.literal(question), MessageDialog.QUESTION, 0, buttons)
                .open();
        return answer == SWT.DEFAULT ? buttons.length - 1 : answer;
    }

    static void refuse(Shell shell, String title, InputException refusal) {
        MessageDialog.openError(shell, title, Words.literal(refusal.getMessage()));
    }

    /** Empty when cancelled. */
    static List<Path> filesToOpen(Shell shell) {
        FileDialog dialog =
                dialog(shell, SWT.OPEN | SWT.MULTI, "Open", "IFC models and Lintel projects", MODELS + ";" + PROJECTS);
        dialog.setFilterPath(CurrentProject.get().folder().toString());
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    static Optional<Path> model(Shell shell, Path missing, Path folder) {
        FileDialog dialog = dialog(shell, SWT.OPEN, "Locate " + missing.getFileName(), "IFC models", MODELS);
        dialog.setFilterPath(folder.toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static Optional<Path> projectToWrite(Shell shell, Path suggested) {
        FileDialog dialog = dialog(shell, SWT.SAVE, "Save Project As", "Lintel projects", PROJECTS);
        dialog.setFilterPath(suggested.getParent().toString());
        dialog.setFileName(suggested.getFileName().toString());
        dialog.setOverwrite(true);
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        if (chosen.isEmpty() || ProjectFile.isNamed(chosen.get())) {
            return chosen;
        }
        // The system's dialog has asked about the name without its extension.
        Path file = Path.of(chosen.get() + ProjectFile.EXTENSION);
        boolean free = Files.notExists(file)
                || ask(shell, "Save Project As", file + " exists. Replace it?", "&Replace", "Cancel") == 0;
        return free ? Optional.of(file) : Optional.empty();
    }

    private static FileDialog dialog(Shell shell, int style, String title, String kind, String patterns) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterNames(kind, "All files");
        // GTK matches patterns by case, and exporters write either.
        dialog.setFilterExtensions(patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*");
        return dialog;
    }
}
