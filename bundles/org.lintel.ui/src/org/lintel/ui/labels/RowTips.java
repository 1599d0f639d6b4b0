package org.lintel.ui.labels;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/**
 * The system's tool tip for the row under the pointer. JFace's own is a window that takes clicks, and its native one
 * keeps the text of the last row hovered over.
 */
public final class RowTips {
    private RowTips() {}

    public static void install(Tree tree, Function<TreeItem, Optional<String>> tip) {
        Function<Event, String> under = event -> Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
                .flatMap(tip)
                .map(Words::literal)
                .orElse(null);
        tree.addListener(SWT.MouseHover, event -> tree.setToolTipText(under.apply(event)));
        // GTK leaves an open tip where it is when its text changes, so it is closed between rows.
        tree.addListener(SWT.MouseMove, event -> {
            if (tree.getToolTipText() != null && !tree.getToolTipText().equals(under.apply(event))) {
                tree.setToolTipText(null);
            }
        });
    }
}
