package org.lintel.ui;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lintel.ui.findings.FindingsView;
import org.lintel.ui.tree.ModelView;

/** Model, Findings and Properties side by side. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.lintel.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.setEditorAreaVisible(false);
        layout.createFolder("model", IPageLayout.LEFT, 0.26f, editors).addView(ModelView.ID);
        layout.createFolder("properties", IPageLayout.RIGHT, 0.59f, editors).addView(IPageLayout.ID_PROP_SHEET);
        layout.createFolder("findings", IPageLayout.BOTTOM, 0.5f, editors).addView(FindingsView.ID);
        layout.addShowViewShortcut(ModelView.ID);
        layout.addShowViewShortcut(FindingsView.ID);
        layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
    }
}
