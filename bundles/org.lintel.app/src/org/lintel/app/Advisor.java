package org.lintel.app;

import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.lintel.ui.Perspective;
import org.lintel.ui.project.Opener;
import org.lintel.ui.session.Outcome;

/** Configures the stand-alone workbench. */
public final class Advisor extends WorkbenchAdvisor {
    private final CompletableFuture<?> firstOpen;

    /** @param firstOpen the opening of the files on the command line; the workbench ends if they are refused */
    public Advisor(CompletableFuture<?> firstOpen) {
        this.firstOpen = firstOpen;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    /** Models from the command line are set up like any others. */
    @Override
    public void postStartup() {
        firstOpen.thenAccept(opened -> {
            if (opened instanceof Outcome outcome && outcome.code().isEmpty()) {
                Display.getCurrent().asyncExec(Opener::askSettings);
            }
        });
    }

    @Override
    public void eventLoopIdle(Display display) {
        if (firstOpen.isCompletedExceptionally() && !firstOpen.isCancelled()) {
            getWorkbenchConfigurer().getWorkbench().close();
        } else {
            super.eventLoopIdle(display);
        }
    }
}
