package org.lintel.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.lintel.project.ProjectFile;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Activity;
import org.lintel.ui.session.Session;

/** Takes models, a project, inputs or BCF files that are dropped on a control, or on anything in it. */
public final class FileDrop extends DropTargetAdapter {
    private final Control control;

    private FileDrop(Control control) {
        this.control = control;
    }

    public static void acceptOn(Control control) {
        // The workbench's window has a target of its own, which serves editors; Lintel has none.
        if (control.getData(DND.DROP_TARGET_KEY) instanceof DropTarget earlier) {
            earlier.dispose();
        }
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop(control));
    }

    /** Never a move, after which the file manager would delete the file. */
    @Override
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names && names.length > 0) {
            Shell shell = control.getShell();
            // A dialog within the drop would keep the file manager waiting.
            shell.getDisplay()
                    .asyncExec(() -> take(shell, Stream.of(names).map(Path::of).toList()));
        }
    }

    private static void take(Shell shell, List<Path> files) {
        Session session = Session.get();
        boolean open = session.review().isPresent() && session.activity().state() != Activity.State.OPENING;
        if (files.stream().allMatch(file -> file.toString().matches("(?is).*\\.(csv|xlsx)"))) {
            if (open) {
                files.forEach(session.transfers()::loadInputs);
            } else {
                MessageDialog.openInformation(shell, "Load Inputs", "Open a model first, and then drop its inputs.");
            }
            return;
        }
        if (files.stream().allMatch(file -> file.toString().matches("(?is).*\\.bcf(zip)?"))) {
            if (open) {
                session.transfers().importBcf(files);
            } else {
                MessageDialog.openInformation(shell, "Import BCF", "Open a model first, and then drop its markups.");
            }
            return;
        }
        int answer = !open || files.stream().anyMatch(ProjectFile::isNamed)
                ? 0
                : Prompts.ask(
                        shell,
                        "Open or Add",
                        "Open " + Words.fileNames(files) + " as another building, or add to the one that is open?",
                        "&Open",
                        "&Add",
                        "Cancel");
        if (answer == 0) {
            new Opener(shell).open(files);
        } else if (answer == 1) {
            session.addModels(files);
        }
    }
}
