package org.lintel.app;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.lintel.ui.project.CurrentProject;
import org.lintel.ui.project.FileDrop;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.SessionListener;

/** Sizes the window and names the open project in its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor implements SessionListener {
    private static final String NAME = "Lintel";
    private static final Point PREFERRED_SIZE = new Point(1600, 1000);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setInitialSize(
                new Point(Math.min(PREFERRED_SIZE.x, screen.width), Math.min(PREFERRED_SIZE.y, screen.height)));
        configurer.setTitle(NAME);
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Session.get().follow(this, shell);
        reviewChanged();
        CurrentProject.get().attach(shell);
        FileDrop.acceptOn(shell);
    }

    @Override
    public void reviewChanged() {
        String unsaved = Session.get().isDirty() ? "*" : "";
        getWindowConfigurer()
                .setTitle(CurrentProject.get()
                        .name()
                        .map(name -> unsaved + name + " - " + NAME)
                        .orElse(NAME));
    }
}
