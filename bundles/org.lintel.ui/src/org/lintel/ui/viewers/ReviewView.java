package org.lintel.ui.viewers;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.lintel.ui.properties.PropertiesPage;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.SessionListener;

/** A view that follows the session, and feeds the standard Properties view while it is the active one. */
public abstract class ReviewView extends ViewPart implements SessionListener {
    protected final Session session = Session.get();

    protected abstract void createContents(Composite parent);

    @Override
    public final void createPartControl(Composite parent) {
        createContents(parent);
        session.follow(this, parent);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage(session)) : super.getAdapter(type);
    }
}
