package org.lintel.ui.graphics.scene;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lintel.ui.graphics.Bar;
import org.lintel.ui.graphics.Legend;
import org.lintel.ui.labels.Words;
import org.lintel.ui.viewers.Layouts;
import org.lintel.ui.viewers.ReviewView;

/** The building in three dimensions, or why it cannot be shown. */
public final class SceneView extends ReviewView {
    private Control focusable;

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Bar bar = new Bar(parent);
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        try {
            Viewport viewport = Viewport.open(holder, bar::theme);
            session.follow(new Director(session, viewport, bar, new Legend(parent)), parent);
            focusable = viewport.canvas();
        } catch (Viewport.Unavailable e) {
            GridLayoutFactory.swtDefaults().margins(20, 10).applyTo(holder);
            Layouts.paragraph(holder)
                    .setText(Words.literal("The 3D view needs OpenGL 2.1, which is not available. "
                            + "The plan and everything else work without it.\n\n" + e.getMessage()));
            focusable = holder;
        }
    }

    @Override
    public void setFocus() {
        focusable.setFocus();
    }
}
