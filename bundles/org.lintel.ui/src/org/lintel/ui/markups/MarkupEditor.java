package org.lintel.ui.markups;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.lintel.markups.Author;
import org.lintel.markups.Markups;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.Review;
import org.lintel.model.markup.Viewpoint;
import org.lintel.ui.session.Edits;
import org.lintel.ui.session.Session;

/** Edits a copy of a markup, and puts it in the review as one undoable step. */
public final class MarkupEditor extends Dialog {
    private static final int DELETE = IDialogConstants.CLIENT_ID;

    private final Session session = Session.get();
    private final Markup original;
    private final int shown;
    private MarkupForm form;
    private ViewpointPane viewpoints;

    /** @param shown the index of the viewpoint to start with */
    private MarkupEditor(Shell parent, Markup markup, int shown) {
        super(parent);
        original = Markups.detached(markup);
        this.shown = shown;
    }

    public static void edit(Shell shell, Markup markup, int viewpoint) {
        new MarkupEditor(shell, markup, viewpoint).open();
    }

    /** A new markup on whatever is selected, pictured from this viewpoint if one is given. */
    public static void create(Shell shell, Optional<Viewpoint> view) {
        Session session = Session.get();
        List<Finding> findings = session.focus().all(Finding.class);
        Markup markup = findings.isEmpty()
                ? Author.current().onElements(session.focus().elements())
                : Author.current().onFindings(findings);
        view.or(() -> session.viewpointsOnScreen().stream()
                        .filter(any -> markup.getGlobalIds().isEmpty())
                        .findFirst())
                .ifPresent(chosen -> markup.getViewpoints().set(0, chosen));
        edit(shell, markup, 0);
    }

    /** The workbench's own Undo must not change the review behind the editor. */
    @Override
    public int open() {
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        boolean enabled = keys.isKeyFilterEnabled();
        keys.setKeyFilterEnabled(false);
        try {
            return super.open();
        } finally {
            keys.setKeyFilterEnabled(enabled);
        }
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
        ((GridLayout) area.getLayout()).numColumns = 2;
        ((GridLayout) area.getLayout()).horizontalSpacing = 16;
        form = new MarkupForm(
                area, original, session.outcome().orElseThrow().result().markups());
        viewpoints = new ViewpointPane(area, original, shown);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        if (isInReview()) {
            createButton(parent, DELETE, "&Delete", false);
        }
        super.createButtonsForButtonBar(parent);
        Runnable needTitle = () -> getButton(IDialogConstants.OK_ID)
                .setEnabled(!form.title().getText().isBlank());
        form.title().addListener(SWT.Modify, event -> needTitle.run());
        needTitle.run();
    }

    @Override
    protected void buttonPressed(int id) {
        Review review = session.review().orElseThrow();
        if (id == DELETE) {
            session.edit(Edits.removeMarkups(review, List.of(original)));
        } else if (id == IDialogConstants.OK_ID && (isChanged() || !isInReview())) {
            session.edit(Edits.markUp("Mark Up", review, List.of(edited())));
        }
        setReturnCode(id);
        close();
    }

    /** Escape is easily pressed while drawing. */
    @Override
    protected boolean canHandleShellCloseEvent() {
        return !isChanged()
                || MessageDialog.openQuestion(getShell(), "Discard Changes", "Discard the changes to this markup?");
    }

    private boolean isInReview() {
        return session.isInReview(original);
    }

    private boolean isChanged() {
        return !EcoreUtil.equals(original, edited());
    }

    private Markup edited() {
        Markup markup = EcoreUtil.copy(original);
        form.writeTo(markup, Author.current());
        ECollections.setEList(markup.getViewpoints(), viewpoints.viewpoints());
        return markup;
    }
}
