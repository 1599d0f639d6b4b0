package org.lintel.ui.tests;

import java.util.concurrent.CompletableFuture;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.lintel.app.Advisor;

/** The product's window without its command line, which here holds the arguments of the test harness. */
public final class EmptyWorkbench implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Display display = PlatformUI.createDisplay();
        try {
            return PlatformUI.createAndRunWorkbench(display, new Advisor(CompletableFuture.completedFuture(null)));
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        // The harness closes the workbench.
    }
}
