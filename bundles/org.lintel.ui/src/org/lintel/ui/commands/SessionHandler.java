package org.lintel.ui.commands;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.services.IEvaluationService;
import org.lintel.model.Finding;
import org.lintel.ui.findings.FindingsView;
import org.lintel.ui.session.Activity;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.SessionListener;

/** A command that is enabled by the state of the session, and whose result appears in the Findings view. */
abstract class SessionHandler extends AbstractHandler implements SessionListener {
    final Session session = Session.get();

    SessionHandler() {
        session.addListener(this);
    }

    abstract void run(Shell shell);

    /** By default, when a model is open and is not about to be replaced. */
    boolean isPossible() {
        return session.outcome().isPresent() && session.activity().state() != Activity.State.OPENING;
    }

    boolean reportsInFindings() {
        return true;
    }

    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        try {
            if (reportsInFindings()) {
                window.getActivePage().showView(FindingsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            }
        } catch (PartInitException failure) {
            throw new ExecutionException(failure.getMessage(), failure);
        }
        run(window.getShell());
        return null;
    }

    @Override
    public void focusChanged(Focus focus) {
        activityChanged(session.activity());
    }

    /** The findings that the Findings view has selected. */
    List<Finding> findings() {
        return session.outcome()
                .map(outcome -> FindingsView.findingsOf(session.focus(), outcome.marks()))
                .orElse(List.of());
    }

    @Override
    public final void activityChanged(Activity activity) {
        if (isEnabled() != isPossible()) {
            setBaseEnabled(isPossible());
            // Tool bars otherwise look again only after the next key or click.
            PlatformUI.getWorkbench()
                    .getService(IEvaluationService.class)
                    .requestEvaluation(ISources.ACTIVE_WORKBENCH_WINDOW_NAME);
        }
    }

    @Override
    public void dispose() {
        session.removeListener(this);
    }
}
