package org.lintel.ui.properties;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheet;
import org.lintel.ui.entry.CellEditing;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.SessionListener;
import org.lintel.ui.viewers.Cell;
import org.lintel.ui.viewers.ReviewView;
import org.lintel.ui.viewers.Row;
import org.lintel.ui.viewers.RowTree;

/** Shows and edits what the session has in focus. A double click on a finding or an element moves the focus there. */
public final class PropertiesPage extends Page implements IPropertySheetPage, SessionListener {
    private static final int VALUE = 1;

    private final Session session;
    private final Action revert = new Action("Revert to Model", Icon.REVERT.descriptor()) {
        @Override
        public void run() {
            entered().ifPresent(EditableValue::revert);
        }
    };
    private Composite page;
    private RowTree<Property> tree;
    private CellEditing<Property> editing;
    private Focus shown = Focus.NONE;

    public PropertiesPage(Session session) {
        this.session = session;
    }

    @Override
    public void createControl(Composite parent) {
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        tree = new RowTree<>(page, property -> Optional.ofNullable(property.tone()), PropertiesPage::toolTip);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
        tree.wrap(tree.addColumn("Property", 8, 34, property -> Cell.of(property.name())));
        tree.wrap(tree.addColumn("Value", 8, 33, property -> new Cell(property.text(), property.icon())));
        tree.wrap(tree.addColumn("Source", 8, 33, property -> Cell.of(property.source())));
        editing = new CellEditing<>(
                tree,
                VALUE,
                (property, column) -> Optional.ofNullable(property.value())
                        .filter(value -> column == VALUE)
                        .map(EditableValue::field));
        tree.onSelection(rows -> revert.setEnabled(entered().isPresent()));
        Tree widget = tree.viewer().getTree();
        // Later, because the tree is still handling this click on a row that is about to go.
        widget.addListener(
                SWT.DefaultSelection,
                event -> selected()
                        .map(Property::link)
                        .ifPresent(target ->
                                widget.getDisplay().asyncExec(() -> session.setFocus(Focus.on(target), null))));
        widget.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                revert.run();
            }
        });
        MenuManager menu = new MenuManager();
        menu.add(revert);
        widget.setMenu(menu.createContextMenu(widget));
        revert.setEnabled(false);
        getSite().getActionBars().getToolBarManager().add(revert);
        getSite().getService(IContextService.class).activateContext(ReviewView.KEYS);
        session.follow(this, page);
    }

    @Override
    public Control getControl() {
        return page;
    }

    @Override
    public void setFocus() {
        tree.viewer().getTree().setFocus();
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
        if (newBuilding) {
            editing.cancel();
        }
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
            Sheet sheet = new Sheet();
            new Describer(outcome, sheet).describe(focus);
            if (before.carriedTo(outcome).equals(focus)) {
                tree.replace(sheet.rows(), row -> true);
                editing.follow();
            } else {
                editing.cancel();
                tree.show(sheet.rows(), row -> true);
            }
            revert.setEnabled(entered().isPresent());
        });
    }

    private Optional<Property> selected() {
        return tree.selected().stream().findFirst().map(Row::content);
    }

    private Optional<EditableValue<?>> entered() {
        return selected().<EditableValue<?>>map(Property::value).filter(EditableValue::isEntered);
    }

    private static String toolTip(Property property) {
        String hint = property.link() != null
                ? "\nDouble-click to select it."
                : property.value() != null ? "\nClick the value to change it." : "";
        return (property.name() + "\n" + property.text() + "\n" + property.source()).strip() + hint;
    }
}
