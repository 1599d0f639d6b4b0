package org.lintel.ui.findings;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lintel.ui.labels.Icon;

/** What an empty workbench shows. */
final class WelcomePage {
    private final Composite page;
    private final Button open;

    WelcomePage(Composite parent, Runnable openModel) {
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        Composite centre = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 14).applyTo(centre);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(centre);
        Label heading = new Label(centre, SWT.NONE);
        heading.setText("Check a building against an energy code");
        heading.setFont(JFaceResources.getHeaderFont());
        new Label(centre, SWT.NONE).setText("""
                1.  Open its IFC model (.ifc or .ifczip), or several models of one building.
                2.  Choose the code and say where and what the building is.
                3.  Go through the findings, and export the failures as BCF.""");
        open = new Button(centre, SWT.PUSH);
        open.setText("Open Model…");
        open.setImage(Icon.OPEN.image());
        open.addListener(SWT.Selection, event -> openModel.run());
    }

    Control control() {
        return page;
    }

    void setFocus() {
        open.setFocus();
    }
}
