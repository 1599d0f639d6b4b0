package org.lintel.ui.properties;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.PropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.lintel.ui.labels.RowTips;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.SessionListener;

/** Shows what the session has in focus. A double click on a finding or an element moves the focus there. */
public final class PropertiesPage extends PropertySheetPage implements SessionListener {
    private static final int NAME_PERCENT = 42;

    private final Session session;
    private Focus shown = Focus.NONE;

    public PropertiesPage(Session session) {
        this.session = session;
        setSorter(new AsGiven());
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Tree tree = (Tree) getControl();
        tree.setLinesVisible(false);
        tree.addListener(
                SWT.DefaultSelection,
                event -> property(event.item)
                        .map(Property::link)
                        // Later, because the sheet is still handling this click on a row that is about to go.
                        .ifPresent(
                                target -> tree.getDisplay().asyncExec(() -> session.setFocus(Focus.on(target), null))));
        RowTips.install(tree, item -> property(item).map(PropertiesPage::toolTip));
        tree.addListener(SWT.Resize, event -> {
            int width = tree.getClientArea().width;
            tree.getColumn(0).setWidth(width * NAME_PERCENT / 100);
            tree.getColumn(1).setWidth(width - width * NAME_PERCENT / 100);
        });
        session.follow(this, tree);
    }

    @Override
    public void makeContributions(IMenuManager menu, IToolBarManager toolBar, IStatusLineManager statusLine) {
        // The standard buttons hide the headings, without which a "source" row says nothing, or edit values.
        super.makeContributions(new MenuManager(), new ToolBarManager(), statusLine);
    }

    /** A view's own selection is of rows, and may only be following the focus. This is also how a pin is let go. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        if (!shown.equals(session.focus())) {
            focusChanged(session.focus());
        }
    }

    @Override
    public void outcomeChanged(Outcome outcome, boolean newBuilding) {
        if (isPinned()) {
            show(newBuilding ? Focus.NONE : shown.carriedTo(outcome));
        }
    }

    @Override
    public void focusChanged(Focus focus) {
        if (!isPinned()) {
            show(focus);
        }
    }

    private boolean isPinned() {
        return Arrays.stream(getSite().getPage().getViewReferences())
                .anyMatch(view -> view.getView(false) instanceof PropertySheet sheet
                        && sheet.getCurrentPage() == this
                        && sheet.isPinned());
    }

    private void show(Focus focus) {
        Focus before = shown;
        shown = focus;
        session.outcome().ifPresent(outcome -> {
            Sheet sheet = new Sheet(getControl());
            new Describer(outcome, sheet).describe(focus);
            super.selectionChanged(null, new StructuredSelection(sheet));
            Tree tree = (Tree) getControl();
            tree.deselectAll();
            if (!before.carriedTo(outcome).equals(focus) && tree.getItemCount() > 0) {
                tree.setTopItem(tree.getItem(0));
            }
        });
    }

    private static Optional<Property> property(Widget item) {
        return item != null
                        && item.getData() instanceof PropertySheetEntry entry
                        && entry.getValues()[0] instanceof Property property
                ? Optional.of(property)
                : Optional.empty();
    }

    private static String toolTip(Property property) {
        String hint = property.link() == null ? "" : "\nDouble-click to select it.";
        return property.name() + "\n" + property.text() + hint;
    }

    private static final class AsGiven extends PropertySheetSorter {
        @Override
        public int compare(IPropertySheetEntry one, IPropertySheetEntry other) {
            return 0;
        }

        @Override
        public int compareCategories(String one, String other) {
            return 0;
        }
    }
}
