package org.lintel.ui.findings;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Words;
import org.lintel.ui.project.CurrentProject;
import org.lintel.ui.project.FileDrop;
import org.lintel.ui.project.Opener;
import org.lintel.ui.project.RecentProjects;

/** What an empty workbench shows. */
final class WelcomePage {
    private static final int FOLDER_LENGTH = 50;

    private final Composite page;
    private final Button open;

    WelcomePage(Composite parent, Runnable openFiles) {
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
        new Label(centre, SWT.NONE).setText("Open its IFC models or a project, or drop the files here.");
        Composite buttons = new Composite(centre, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(buttons);
        open = button(buttons, "Open…", Icon.OPEN, openFiles);
        button(buttons, "Open the Sample", Icon.BUILDING, () -> new Opener(page.getShell()).sample());
        recent(centre, RecentProjects.list());

        FileDrop.acceptOn(page);
        CurrentProject.get().attach(parent.getShell());
    }

    Control control() {
        return page;
    }

    void setFocus() {
        open.setFocus();
    }

    private static Button button(Composite parent, String text, Icon icon, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setImage(icon.image());
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private void recent(Composite parent, List<Path> projects) {
        if (projects.isEmpty()) {
            return;
        }
        Composite list = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 4).applyTo(list);
        Label heading = new Label(list, SWT.NONE);
        heading.setText("Recent projects");
        heading.setFont(JFaceResources.getBannerFont());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(heading);
        for (Path project : projects) {
            Link link = new Link(list, SWT.NONE);
            // A link has no way to quote the sign that starts a tag.
            link.setText("<a>" + Words.literal(project.getFileName().toString()).replace('<', '‹') + "</a>");
            link.setToolTipText(Words.literal(project.toString()));
            link.addListener(SWT.Selection, event -> new Opener(page.getShell()).open(List.of(project)));
            String folder = project.getParent().toString();
            int excess = folder.length() - FOLDER_LENGTH;
            new Label(list, SWT.NONE).setText(Words.literal(excess > 0 ? "…" + folder.substring(excess) : folder));
        }
    }
}
