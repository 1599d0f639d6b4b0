package org.lintel.ui.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lintel.model.Element;
import org.lintel.model.Subject;
import org.lintel.model.Verdict;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Cell;
import org.lintel.ui.viewers.Layouts;
import org.lintel.ui.viewers.ReviewView;
import org.lintel.ui.viewers.Row;
import org.lintel.ui.viewers.RowTree;

/** The building as a tree, with failing and undetermined elements marked and counted. */
public final class ModelView extends ReviewView {
    public static final String ID = "org.lintel.ui.model";

    /** More rows than this, opened at once, hide the building rather than show it. */
    private static final int MOST_REVEALED = 300;

    private Text search;
    private Combo grouping;
    private Button failingOnly;
    private Label nothingFound;
    private RowTree<Part> tree;

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        search = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search");
        search.setToolTipText("Name, type, kind, storey, IFC class or GlobalId");
        search.setEnabled(false);
        search.addListener(SWT.Modify, event -> filterChanged());
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(search);
        grouping = new Combo(bar, SWT.READ_ONLY);
        grouping.setItems(Arrays.stream(Grouping.values()).map(Grouping::label).toArray(String[]::new));
        grouping.select(0);
        grouping.setToolTipText("How the elements are grouped");
        grouping.setEnabled(false);
        grouping.addListener(SWT.Selection, event -> filterChanged());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grouping);
        failingOnly = new Button(bar, SWT.CHECK);
        failingOnly.setText("Failing only");
        failingOnly.setEnabled(false);
        failingOnly.addListener(SWT.Selection, event -> filterChanged());
        nothingFound = new Label(bar, SWT.WRAP);
        nothingFound.setText("No element matches.");
        GridDataFactory.fillDefaults().span(2, 1).exclude(true).applyTo(nothingFound);
        nothingFound.setVisible(false);

        tree = new RowTree<>(parent, Part::tone, Part::toolTip);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
        tree.addColumn("Element", 12, 1, part -> new Cell(part.label(), part.icon()));
        tree.addColumn("Fail", 7, 0, ModelView::failures).setToolTipText("Failing elements");
        tree.addColumn("Undet.", 8, 0, ModelView::undetermined).setToolTipText("Undetermined elements");
        tree.onSelection(rows -> session.setFocus(
                new Focus(rows.stream().flatMap(ModelView::subjects).toList()), this));
        getSite().setSelectionProvider(tree.viewer());
    }

    @Override
    public void outcomeChanged(Outcome outcome, boolean newBuilding) {
        boolean hadFailures = tree.rows().anyMatch(row -> row.content().failing() > 0);
        search.setEnabled(true);
        grouping.setEnabled(true);
        failingOnly.setEnabled(true);
        if (newBuilding) {
            failingOnly.setSelection(false);
            search.setText("");
        }
        Row<Part> building = rows(outcome);
        if (newBuilding
                || filter().isActive()
                || !hadFailures && building.content().failing() > 0) {
            reveal(building);
        } else {
            tree.replace(List.of(building));
        }
    }

    @Override
    public void focusChanged(Focus focus) {
        Set<Subject> subjects = new HashSet<>(focus.subjects());
        tree.select(tree.rows()
                .filter(row -> subjects.contains(row.content().subject()))
                .toList());
    }

    @Override
    public void setFocus() {
        tree.viewer().getTree().setFocus();
    }

    private ElementFilter filter() {
        return ElementFilter.of(search.getText(), failingOnly.getSelection());
    }

    private void filterChanged() {
        session.outcome().ifPresent(outcome -> {
            reveal(rows(outcome));
            focusChanged(session.focus());
        });
    }

    private Row<Part> rows(Outcome outcome) {
        Row<Part> building = new ModelRows(outcome, filter()).building(Grouping.values()[grouping.getSelectionIndex()]);
        Layouts.show(nothingFound, building.children().isEmpty());
        return building;
    }

    /** Opens every top group that holds what the reviewer is looking for, and as many of its groups as are of use. */
    private void reveal(Row<Part> building) {
        boolean everything = filter().isActive();
        Predicate<Row<Part>> wanted = row -> everything
                || row.children().stream().anyMatch(child -> child.content().failing() > 0);
        Set<Row<Part>> expanded = new HashSet<>(List.of(building));
        building.children().stream()
                .filter(storey -> building.content().failing() == 0 || wanted.test(storey))
                .forEach(expanded::add);
        List<Row<Part>> smallestFirst = building.children().stream()
                .flatMap(storey -> storey.flattened().skip(1))
                .filter(wanted)
                .sorted(Comparator.comparing(group -> group.children().size()))
                .toList();
        int revealed = 0;
        for (Row<Part> group : smallestFirst) {
            if (revealed < MOST_REVEALED) {
                expanded.add(group);
                revealed += group.children().size();
            }
        }
        tree.show(List.of(building), expanded::contains);
    }

    private static Stream<Subject> subjects(Row<Part> row) {
        Subject subject = row.content().subject();
        return subject == null ? row.children().stream().flatMap(ModelView::subjects) : Stream.of(subject);
    }

    private static Cell failures(Part part) {
        if (part.is(Verdict.FAIL)) {
            return new Cell(number(part, part.failing()), Icon.FAIL);
        }
        return part.is(Verdict.PASS) ? new Cell("", Icon.PASS) : Cell.EMPTY;
    }

    private static Cell undetermined(Part part) {
        return part.undetermined() > 0 || part.is(Verdict.UNDETERMINED)
                ? new Cell(number(part, part.undetermined()), Icon.UNDETERMINED)
                : Cell.EMPTY;
    }

    /** One element needs no count beside its mark. */
    private static String number(Part part, int count) {
        return count == 0 || count == 1 && part.subject() instanceof Element ? "" : Integer.toString(count);
    }
}
