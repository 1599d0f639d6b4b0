package org.lintel.ui.commands;

import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lintel.model.Markup;
import org.lintel.ui.labels.Words;
import org.lintel.ui.viewers.Layouts;

/** Edits the title and text of a markup that is not yet, or is a copy of one that is, in the review. */
final class MarkupDialog extends Dialog {
    static final int DELETE = IDialogConstants.CLIENT_ID;

    private final Markup markup;
    private final boolean existing;
    private Text title;
    private Text description;

    MarkupDialog(Shell parent, Markup markup, boolean existing) {
        super(parent);
        this.markup = markup;
        this.existing = existing;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Mark Up");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText("&Title:");
        title = new Text(area, SWT.BORDER);
        title.setText(markup.getTitle());
        title.addListener(
                SWT.Modify,
                event -> getButton(IDialogConstants.OK_ID)
                        .setEnabled(!title.getText().isBlank()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(80), SWT.DEFAULT)
                .applyTo(title);
        new Label(area, SWT.NONE).setText("Te&xt:");
        description = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        description.setText(Objects.toString(markup.getDescription(), ""));
        description.setSelection(description.getCharCount());
        description.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, convertHeightInCharsToPixels(7))
                .applyTo(description);
        Layouts.paragraph(area)
                .setText("It is exported as a BCF topic on "
                        + Words.count(markup.getGlobalIds().size(), "element") + ".");
        description.setFocus();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        if (existing) {
            createButton(parent, DELETE, "&Delete", false);
        }
        super.createButtonsForButtonBar(parent);
    }

    @Override
    protected void buttonPressed(int id) {
        markup.setTitle(title.getText().strip());
        markup.setDescription(description.getText().replace("\r\n", "\n").strip());
        setReturnCode(id);
        close();
    }
}
