package org.lintel.ui.viewers;

import org.eclipse.swt.widgets.Composite;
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
