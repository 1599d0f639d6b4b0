package org.lintel.app;

import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.lintel.ui.Perspective;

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

    @Override
    public void eventLoopIdle(Display display) {
        if (firstOpen.isCompletedExceptionally() && !firstOpen.isCancelled()) {
            getWorkbenchConfigurer().getWorkbench().close();
        } else {
            super.eventLoopIdle(display);
        }
    }
}
