package org.lintel.ui.markups;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Shell;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.model.Markup;
import org.lintel.ui.session.Session;

/** Asks which markups to write, and in which version of BCF. */
public final class ExportDialog extends Dialog {
    /** It stays for the next export, since it depends on the architect's tool. */
    private static BcfVersion lastVersion = BcfVersion.V2_1;

    private final List<Markup> all;
    private final List<Markup> own;
    private final List<Markup> selected;
    private List<Markup> chosen;

    public ExportDialog(Shell parent, List<Markup> all, List<Markup> selected) {
        super(parent);
        this.all = all;
        this.selected = selected;
        own = all.stream().filter(Session.get()::isInReview).toList();
        chosen = all;
    }

    public List<Markup> markups() {
        return chosen;
    }

    public BcfVersion version() {
        return lastVersion;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Export BCF");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite topics = group(area, "Topics");
        scope(topics, "&All markups and failures", all).setSelection(true);
        scope(topics, "Only the &markups kept in the review", own);
        scope(topics, "Only those &selected in the Markups view", selected);
        Composite versions = group(area, "Version");
        for (BcfVersion version : BcfVersion.values()) {
            String hint = version == BcfVersion.V2_1 ? ", which most tools read" : "";
            option(versions, "BCF &" + version.number() + hint, () -> lastVersion = version)
                    .setSelection(version == lastVersion);
        }
        return area;
    }

    private Button scope(Composite group, String text, List<Markup> markups) {
        Button button = option(group, text + " (" + markups.size() + ")", () -> chosen = markups);
        button.setEnabled(!markups.isEmpty());
        return button;
    }

    private static Composite group(Composite parent, String title) {
        Group group = new Group(parent, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    private static Button option(Composite group, String text, Runnable chosen) {
        Button button = new Button(group, SWT.RADIO);
        button.setText(text);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                chosen.run();
            }
        });
        return button;
    }
}
