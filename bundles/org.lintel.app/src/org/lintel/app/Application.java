package org.lintel.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.lintel.cli.WorkbenchArguments;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.review.Projects;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import org.lintel.ui.labels.Words;
import org.lintel.ui.project.Opener;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.Setup;
import org.osgi.framework.FrameworkUtil;

/** Starts the workbench with what the command line names. Whatever it cannot use ends it with one message. */
public final class Application implements IApplication {
    private static final Integer ERROR = 2;
    private static final int MOMENT_MILLIS = 600;

    @Override
    public Object start(IApplicationContext context) {
        try {
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            Request request = WorkbenchArguments.parse(arguments);
            Review review = Reviews.prepare(request);
            Optional<EnergyCode> code =
                    review.getCode() == null ? Optional.empty() : Optional.of(Codes.get(review.getCode()));
            run(request, WorkbenchArguments.markups(arguments), new Setup(code, review.getEntries()));
            return EXIT_OK;
        } catch (InputException refusal) {
            System.err.println("lintel: " + Words.oneLine(refusal.getMessage()));

            return ERROR;
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static void run(Request request, List<Path> markups, Setup setup) throws InputException {
        List<Path> models = request.models();
        boolean project = Projects.among(models).isPresent();
        Display display = createDisplay();
        // The About dialog takes it from here, through about.mappings.
        System.setProperty(
                "lintel.version",
                FrameworkUtil.getBundle(Application.class).getVersion().toString());
        Session session = Session.get();
        session.setInitialSetup(project ? Setup.NONE : setup);
        // The import starts now and runs while the window is built.
        CompletableFuture<?> firstOpen = project
                ? Opener.atStart(request)
                : models.isEmpty() ? new CompletableFuture<>() : session.open(models, setup);
        if (!markups.isEmpty()) {
            firstOpen.thenRun(() -> session.transfers().importBcf(markups));
        }
        try {
            if (models.isEmpty() || !isRefusedAtOnce(firstOpen, display)) {
                PlatformUI.createAndRunWorkbench(display, new Advisor(firstOpen));
            }
        } finally {
            // An import that is still running has a child process to end.
            Job.getJobManager().cancel(Session.JOBS);
            display.dispose();
        }
        if (firstOpen.handle((outcome, failure) -> failure).getNow(null) instanceof InputException refusal) {
            throw refusal;
        }
    }

    /** Most bad files are refused within a moment, and for those no window should flash up. */
    private static boolean isRefusedAtOnce(CompletableFuture<?> opening, Display display) {
        CompletableFuture<Void> moment = new CompletableFuture<>();
        display.timerExec(MOMENT_MILLIS, () -> moment.complete(null));
        while (!moment.isDone() && !opening.isDone()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        return opening.isCompletedExceptionally();
    }

    private static Display createDisplay() throws InputException {
        // SWT complains on the terminal wherever it finds neither the GNOME nor the Xfce session manager.
        System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        try {
            return PlatformUI.createDisplay();
        } catch (SWTError noDisplay) {
            throw new InputException(
                    "there is no display to open the workbench on; 'lintel check' needs none", noDisplay);
        } catch (LinkageError noToolkit) {
            throw new InputException(
                    "the workbench cannot load its window system (on Linux, GTK 3); 'lintel check' needs none",
                    noToolkit);
        }
    }
}
