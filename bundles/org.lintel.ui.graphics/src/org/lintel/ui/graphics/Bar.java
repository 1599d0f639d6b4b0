package org.lintel.ui.graphics;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The row of lists and buttons above a picture. */
public final class Bar {
    private final Composite row;
    private ToolBar tools;

    public Bar(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    }

    /** Lists come before buttons. */
    public Combo list(String toolTip, Runnable chosen) {
        Combo list = new Combo(row, SWT.READ_ONLY);
        list.setToolTipText(toolTip);
        list.addListener(SWT.Selection, event -> chosen.run());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(170, SWT.DEFAULT)
                .applyTo(list);
        return list;
    }

    /** @param style {@code SWT.PUSH} or {@code SWT.CHECK} */
    public ToolItem button(String icon, String toolTip, int style, Runnable pressed) {
        if (tools == null) {
            tools = new ToolBar(row, SWT.FLAT);
            GridDataFactory.fillDefaults()
                    .align(SWT.END, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(tools);
        }
        ToolItem button = new ToolItem(tools, style);
        button.setImage(JFaceResources.managerFor(tools)
                .create(ResourceLocator.imageDescriptorFromBundle(Bar.class, "icons/" + icon + ".svg")
                        .orElseThrow()));
        button.setToolTipText(toolTip);
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }

    public void setEnabled(boolean enabled) {
        Arrays.stream(row.getChildren()).forEach(control -> control.setEnabled(enabled));
    }

    /** The theme is read from here, since a picture paints its own background. */
    public Theme theme() {
        return row.getBackground().getRGB().getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
    }
}
