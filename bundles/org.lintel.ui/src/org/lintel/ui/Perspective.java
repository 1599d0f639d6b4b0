package org.lintel.ui;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.lintel.ui.findings.FindingsView;
import org.lintel.ui.markups.MarkupsView;
import org.lintel.ui.tree.ModelView;

/** The findings on the right; beside them the tree and the picture, over the wide tables in which values are entered. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.lintel.ui.perspective";
    public static final String SCENE = "org.lintel.ui.scene";
    public static final String PLAN = "org.lintel.ui.plan";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.setEditorAreaVisible(false);
        fill(layout, layout.createFolder("findings", IPageLayout.RIGHT, 0.65f, editors), FindingsView.ID);
        fill(
                layout,
                layout.createFolder("properties", IPageLayout.BOTTOM, 0.62f, editors),
                IPageLayout.ID_PROP_SHEET,
                "org.lintel.ui.missingInputs",
                "org.lintel.ui.items",
                "org.lintel.ui.advice",
                MarkupsView.ID);
        fill(layout, layout.createFolder("model", IPageLayout.LEFT, 0.35f, editors), ModelView.ID);
        fill(layout, layout.createFolder("pictures", IPageLayout.TOP, 0.5f, editors), SCENE, PLAN);
    }

    /** A view that is not installed keeps its place, without an error. */
    private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
        for (String view : views) {
            if (PlatformUI.getWorkbench().getViewRegistry().find(view) == null) {
                folder.addPlaceholder(view);
            } else {
                folder.addView(view);
                layout.addShowViewShortcut(view);
            }
        }
    }
}
