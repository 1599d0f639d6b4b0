package org.lintel.ui.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.project.ProjectFile;
import org.lintel.review.Projects;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.SessionListener;

/** Saves the session's review, and sees to it that unsaved work is not lost unasked. */
public final class CurrentProject implements SessionListener, IWorkbenchListener {
    /** Edits that come in a burst, as with Undo held down, are written once. */
    private static final int DRAFT_DELAY_MILLIS = 250;

    private static CurrentProject instance;

    private final Session session = Session.get();
    private final Runnable draftWriter = this::keepDraft;
    private final CompletableFuture<Shell> window = new CompletableFuture<>();
    /** The review to which {@link #home} belongs; the session can have gone on to another. */
    private Review housed;

    private Home home;
    private Draft draft;
    private boolean abandoned;

    private CurrentProject() {}

    public static CurrentProject get() {
        if (instance == null) {
            instance = new CurrentProject();
            instance.session.addListener(instance);
        }
        return instance;
    }

    /** Starts to guard the workbench's closing and offers recovery; the first call alone does anything. */
    public void attach(Shell shell) {
        if (window.complete(shell)) {
            PlatformUI.getWorkbench().addWorkbenchListener(this);
            shell.getDisplay().asyncExec(() -> Recovery.offer(shell));
        }
    }

    /** Runs this soon, but not before there is a window to put a dialog in. */
    void inWindow(Consumer<Shell> action) {
        window.thenAccept(
                first -> Display.getCurrent().asyncExec(() -> action.accept(first.isDisposed() ? null : first)));
    }

    /** The project's file name, else those of the models; empty while nothing is open. */
    public Optional<String> name() {
        return home().map(known -> known.file().getFileName().toString())
                .or(() -> session.review()
                        .map(review -> Words.fileNames(Projects.of(review).paths())));
    }

    /** @return false if it failed, which the user has been told, or was cancelled */
    public boolean save(Shell shell) {
        if (home().isEmpty()) {
            return saveAs(shell);
        }
        if (!home.wasChangedElsewhere()) {
            return saveTo(shell, home.file());
        }
        String question =
                home.file() + " has been changed by somebody else, or in another window, since it was opened here.";
        return switch (Prompts.ask(shell, "Save", question, "Save &As…", "&Replace It", "Cancel")) {
            case 0 -> saveAs(shell);
            case 1 -> saveTo(shell, home.file());
            default -> false;
        };
    }

    public boolean saveAs(Shell shell) {
        Path suggested = home().map(Home::file)
                .orElseGet(() -> folder().resolve(firstModel()
                                .orElseThrow()
                                .getFileName()
                                .toString()
                                .replaceFirst("\\.[^.]*$", "")
                        + ProjectFile.EXTENSION));
        return Prompts.projectToWrite(shell, suggested)
                .filter(file -> saveTo(shell, file))
                .isPresent();
    }

    /** Saves to this file, which becomes the review's own. */
    public boolean saveTo(Shell shell, Path file) {
        try {
            Projects.save(session.review().orElseThrow(), file);
        } catch (InputException refusal) {
            Prompts.refuse(shell, "The Project Was Not Saved", refusal);
            return false;
        }
        settle(Optional.of(Home.at(file)), true);
        return true;
    }

    /** Asks what to do with unsaved work, if there is any. */
    boolean mayLeave(Shell shell) {
        if (!session.isDirty()) {
            return true;
        }
        String question = home().isPresent()
                ? "Save the changes to " + name().orElseThrow() + "?"
                : "Save the review of " + name().orElseThrow() + " as a project?";
        return switch (Prompts.ask(shell, "Unsaved Work", question, "&Save", "Do&n't Save", "Cancel")) {
            case 0 -> save(shell);
            case 1 -> true;
            default -> false;
        };
    }

    /** Records where the session's review belongs, and whether that file holds it as it stands. */
    void settle(Optional<Home> place, boolean saved) {
        housed = session.review().orElseThrow();
        home = place.orElse(null);
        place.map(Home::file).ifPresent(RecentProjects::add);
        if (saved) {
            session.markSaved();
        } else {
            session.markUnsaved();
        }
    }

    /** Where file dialogs start. The sample's folder is no place for a user's files. */
    Path folder() {
        return home().map(Home::file)
                .or(() -> firstModel().filter(model -> !Sample.is(model)))
                .map(file -> file.toAbsolutePath().getParent())
                .orElse(Path.of("").toAbsolutePath());
    }

    @Override
    public void reviewChanged() {
        abandoned = false;
        if (session.isDirty()) {
            Display.getCurrent().timerExec(DRAFT_DELAY_MILLIS, draftWriter);
        } else {
            dropDraft();
        }
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        keepDraft();
        abandoned = !forced && mayLeave(workbench.getModalDialogShellProvider().getShell());
        return forced || abandoned;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        if (abandoned) {
            dropDraft();
        }
    }

    /** @return whether the work would now outlive a crash */
    boolean keepDraft() {
        try {
            if (session.isDirty() && !abandoned) {
                draft = draft == null ? Draft.create() : draft;
                draft.write(session.review().orElseThrow(), home());
            }
            return true;
        } catch (IOException failure) {
            ILog.of(CurrentProject.class).error("Unsaved work cannot be kept for recovery", failure);
            return false;
        }
    }

    private void dropDraft() {
        if (draft != null) {
            draft.discard();
            draft = null;
        }
    }

    private Optional<Home> home() {
        return session.review().filter(review -> review == housed).map(review -> home);
    }

    private Optional<Path> firstModel() {
        return session.review()
                .map(review -> review.getBuilding().getFiles().get(0).getPath());
    }
}
