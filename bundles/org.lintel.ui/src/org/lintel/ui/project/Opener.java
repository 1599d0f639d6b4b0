package org.lintel.ui.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.project.ModelLink;
import org.lintel.project.Project;
import org.lintel.project.ProjectFile;
import org.lintel.project.Sha256;
import org.lintel.review.Projects;
import org.lintel.review.Request;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.Setup;

/** Opens models or a project in place of the open review. Each future completes on the UI thread. */
public final class Opener {
    private static final String TITLE = "The Project Was Not Opened";
    private static final String ASK_SETTINGS = "org.lintel.ui.settings";

    private final Session session = Session.get();
    private final CurrentProject current = CurrentProject.get();
    private final Shell shell;

    public Opener(Shell shell) {
        this.shell = shell;
    }

    /** Opens the project that a command line names. It needs no window unless a model has to be located. */
    public static CompletableFuture<Outcome> atStart(Request request) throws InputException {
        Path file = request.models().get(0);
        Optional<Home> home = Optional.of(Home.at(file));
        Project project = ProjectFile.read(file);
        if (project.models().stream().noneMatch(ModelLink::isMissing)) {
            return load(project, request, home, false);
        }
        // Not finding the model leaves an empty workbench, and is no reason to end it.
        CurrentProject.get().inWindow(shell -> new Opener(shell).project(request, home, false));
        return new CompletableFuture<>();
    }

    static Request plain(Path project) {
        return new Request(List.of(project), null, List.of(), List.of());
    }

    /** Lets the user choose the files. */
    public void choose() {
        List<Path> files = Prompts.filesToOpen(shell);
        if (!files.isEmpty()) {
            open(files);
        }
    }

    public void sample() {
        try {
            open(List.of(Sample.unpack()));
        } catch (InputException refusal) {
            Prompts.refuse(shell, "The Sample Was Not Opened", refusal);
        }
    }

    /** @param files the models of one building, or one project */
    public CompletableFuture<Outcome> open(List<Path> files) {
        current.attach(shell);
        Optional<Path> project;
        try {
            project = Projects.among(files);
        } catch (InputException refusal) {
            return refuse(refusal);
        }
        if (!current.mayLeave(shell)) {
            return cancelled();
        }
        return project.isPresent() ? project(plain(project.get()), project.map(Home::at), false) : models(files);
    }

    /** @param recovered whether the file that is read is a draft, and not the home */
    CompletableFuture<Outcome> project(Request request, Optional<Home> home, boolean recovered) {
        Path file = request.models().get(0);
        Project project;
        try {
            project = ProjectFile.read(file);
        } catch (InputException refusal) {
            return refuse(refusal);
        }
        Optional<List<ModelLink>> found = locate(
                project.models(), home.map(known -> known.file().getParent()).orElseGet(current::folder));
        if (found.isEmpty()) {
            return cancelled();
        }
        return load(
                project.withModels(found.get()),
                request,
                home,
                recovered || !found.get().equals(project.models()));
    }

    private static CompletableFuture<Outcome> load(
            Project project, Request request, Optional<Home> home, boolean differs) {
        Session session = Session.get();
        String name = home.map(known -> known.file().getFileName().toString()).orElse(Words.fileNames(project.paths()));
        boolean overridden = request.code() != null
                || !request.inputs().isEmpty()
                || !request.settings().isEmpty();
        CompletableFuture<Outcome> opened = new CompletableFuture<>();
        session.open(name, progress -> Projects.open(project, request, progress))
                .whenComplete((outcome, failure) -> {
                    if (failure == null) {
                        boolean sameModels = Projects.of(session.review().orElseThrow())
                                .models()
                                .equals(project.models());
                        CurrentProject.get().settle(home, sameModels && !differs && !overridden);
                        tellOfChanges(project, session.review().orElseThrow());
                        opened.complete(outcome);
                    } else {
                        // As it is and not wrapped, so that a refusal and a cancellation can be told apart.
                        opened.completeExceptionally(failure);
                    }
                });
        return opened;
    }

    /** These are among the problems too, but there they could go unseen. */
    private static void tellOfChanges(Project project, Review review) {
        String changes = String.join("\n\n", Projects.changedModels(project, review.getBuilding()));
        if (!changes.isEmpty()) {
            CurrentProject.get()
                    .inWindow(shell -> MessageDialog.openWarning(shell, "Model Has Changed", Words.literal(changes)));
        }
    }

    /** Empty if the user gives up. Models that went to the same folder are found along with the first. */
    private Optional<List<ModelLink>> locate(List<ModelLink> models, Path start) {
        List<ModelLink> found = new ArrayList<>();
        Path folder = start;
        for (ModelLink model : models) {
            Path path = model.path();
            if (model.isMissing()) {
                path = folder.resolve(path.getFileName());
                if (model.sha256().isEmpty() || !Sha256.of(path).equals(model.sha256())) {
                    String question = "The project's model is not where it was:\n\n" + model.path()
                            + "\n\nAll that was entered is kept, and applies to the model that you choose.";
                    Optional<Path> chosen = Prompts.ask(shell, "Model Is Missing", question, "&Locate…", "Cancel") == 0
                            ? Prompts.model(shell, model.path(), folder)
                            : Optional.empty();
                    if (chosen.isEmpty()) {
                        return Optional.empty();
                    }
                    path = chosen.get();
                }
                folder = path.getParent();
            }
            found.add(new ModelLink(path, model.sha256()));
        }
        return Optional.of(found);
    }

    /** Then asks for the code and its settings, unless they were given at the start. */
    private CompletableFuture<Outcome> models(List<Path> files) {
        // What was entered for one building must not decide the verdict on another.
        Setup setup = session.outcome().isPresent() ? Setup.NONE : session.initialSetup();
        CompletableFuture<Outcome> opened = session.open(files, setup);
        if (setup.code().isEmpty()) {
            opened.thenRun(() -> Display.getCurrent().asyncExec(Opener::askSettings));
        }
        return opened;
    }

    public static void askSettings() {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(ASK_SETTINGS, null);
        } catch (CommandException busy) {
            ILog.of(Opener.class).warn("The code and settings were not asked for", busy);
        }
    }

    private CompletableFuture<Outcome> refuse(InputException refusal) {
        Prompts.refuse(shell, TITLE, refusal);
        return CompletableFuture.failedFuture(refusal);
    }

    private static CompletableFuture<Outcome> cancelled() {
        return CompletableFuture.failedFuture(new CancellationException());
    }
}
