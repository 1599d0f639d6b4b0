package org.lintel.ui.viewers;

import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.lintel.ui.properties.PropertiesPage;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.SessionListener;

/** A view that follows the session, and feeds the standard Properties view while it is the active one. */
public abstract class ReviewView extends ViewPart implements SessionListener {
    /** The key binding context in which Lintel's keys work inside an IDE. */
    public static final String KEYS = "org.lintel.ui.reviewing";

    protected final Session session = Session.get();

    /** Brings a view to the front, if it is installed, and leaves the keyboard where it is. */
    public static void reveal(String id) {
        try {
            if (PlatformUI.getWorkbench().getViewRegistry().find(id) != null) {
                IWorkbenchPage page =
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
                IViewPart view = page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
                if (!page.isPartVisible(view)) {
                    page.bringToTop(view);
                }
            }
        } catch (PartInitException failure) {
            ILog.of(ReviewView.class).error(id + " cannot be shown", failure);
        }
    }

    protected abstract void createContents(Composite parent);

    @Override
    public final void createPartControl(Composite parent) {
        createContents(parent);
        getSite().getService(IContextService.class).activateContext(KEYS);
        session.follow(this, parent);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage(session)) : super.getAdapter(type);
    }
}
