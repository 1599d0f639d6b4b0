package org.lintel.ui.missing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.lintel.model.values.Scope;
import org.lintel.ui.entry.CellEditing;
import org.lintel.ui.entry.Entries;
import org.lintel.ui.entry.Field;
import org.lintel.ui.entry.Typed;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Setup;
import org.lintel.ui.viewers.Cell;
import org.lintel.ui.viewers.ReviewView;
import org.lintel.ui.viewers.Row;
import org.lintel.ui.viewers.RowTree;

/** One table of all that keeps findings undetermined, in which it is answered row after row. */
public final class MissingInputsView extends ReviewView implements CellEditing.Cells<Ask> {
    public static final String ID = "org.lintel.ui.missingInputs";
    private static final int VALUE = 2;
    private static final int NOTE = 3;

    private RowTree<Ask> tree;
    private CellEditing<Ask> editing;
    private AskLabels labels;

    private List<Ask> asks = List.of();

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        tree = new RowTree<>(
                parent,
                ask -> Optional.of(Tone.QUIET)
                        .filter(tone -> !ask.open() && ask.entry().isEmpty()),
                ask -> labels.toolTip(ask));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
        tree.wrap(tree.addColumn("Type or name", 16, 8, ask -> labels.target(ask)));
        tree.wrap(tree.addColumn("Input", 12, 5, ask -> Cell.of(ask.input().label())));
        tree.addColumn("Value", 18, 0, ask -> labels.value(ask));
        tree.wrap(tree.addColumn("Needed for / note", 10, 7, ask -> labels.remark(ask)));
        tree.viewer().getTree().setLinesVisible(true);
        editing = new CellEditing<>(tree, VALUE, this);
        tree.onSelection(rows -> session.setFocus(
                new Focus(rows.stream()
                        .flatMap(row -> row.content().elements(outcome()).stream())
                        .toList()),
                this));
        tree.viewer().getTree().addListener(SWT.KeyDown, this::pressed);
        getSite().setSelectionProvider(tree.viewer());
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(new Action("Sort: Most Useful First, Answers Last", Icon.SORT.descriptor()) {
                    @Override
                    public void run() {
                        if (session.outcome().isPresent()) {
                            show(false);
                        }
                    }
                });
    }

    @Override
    public void outcomeChanged(Outcome outcome, boolean newBuilding) {
        labels = new AskLabels(outcome);

        if (newBuilding) {
            editing.cancel();
            asks = List.of();
        }
        show(isInUse());
    }

    /** An answer shows at once, before its check is done. */
    @Override
    public void reviewChanged() {
        show(true);
    }

    @Override
    public void setFocus() {
        tree.viewer().getTree().setFocus();
    }

    /** With several rows of one input selected, the value is for them all. */
    @Override
    public Optional<Field> field(Ask ask, int column) {
        if (column == NOTE) {
            return ask.entry()
                    .map(entry -> new Field(
                            Field.NOTE,
                            Set.of(),
                            entry.note(),
                            note -> session.apply(
                                    "Edit Note",
                                    new Entries(session.setup(), ask.input())
                                            .with(
                                                    List.of(ask.target()),
                                                    new Typed(entry.value(), entry.unit(), note.value())))));
        }
        List<Ask> alike = Stream.concat(
                        Stream.of(ask),
                        selected().stream()
                                .filter(other -> other.input().equals(ask.input())
                                        && !other.key().equals(ask.key())))
                .toList();
        Set<Scope> scopes =
                alike.stream().flatMap(row -> row.scopes(outcome()).stream()).collect(Collectors.toSet());
        String text = alike.size() == 1 ? ask.editable(outcome().units()) : "";
        return Optional.of(new Field(ask.input(), scopes, text, typed -> answer(alike, typed)))
                .filter(field -> column == VALUE);
    }

    /** Down to the next row that waits, but up to the row above, to correct it. */
    @Override
    public Optional<Row<Ask>> next(Row<Ask> row, int step) {
        List<Row<Ask>> rows = tree.rows().toList();
        int index = rows.indexOf(row);
        return step < 0
                ? Optional.of(index - 1).filter(above -> above >= 0).map(rows::get)
                : rows.stream()
                        .skip(index + 1L)
                        .filter(other -> other.content().isWaiting())
                        .findFirst();
    }

    @Override
    public Optional<Integer> followUp(Ask ask, int column) {
        return Optional.of(NOTE).filter(note -> column == VALUE && ask.isStatement());
    }

    private void pressed(Event event) {
        List<Ask> selected = selected();
        if (event.keyCode == SWT.DEL) {
            answer(selected, Typed.NOTHING);
        } else if (event.character == ' '
                && selected.size() == 1
                && selected.get(0).isStatement()) {
            event.doit = false;
            answer(selected, selected.get(0).isTicked() ? Typed.NOTHING : new Typed("yes", "", ""));
            editing.edit(tree.selected().get(0), NOTE, "");
        }
    }

    /** A note says where a value came from, so it goes with the value; that of a statement stays. */
    private void answer(List<Ask> answered, Typed typed) {
        Setup setup = session.setup();
        for (Ask ask : answered) {
            setup = new Entries(setup, ask.input())
                    .with(List.of(ask.target()), ask.isStatement() ? new Typed(typed.value(), "", ask.note()) : typed);
        }
        if (!answered.isEmpty()) {
            session.apply(
                    (typed.value().isEmpty() ? "Clear " : "Set ")
                            + answered.get(0).input().label(),
                    setup);
        }
    }

    private void show(boolean keepPlaces) {
        List<Ask> sorted = Asks.sorted(outcome().questions(), session.setup(), asks);
        asks = keepPlaces ? Asks.inPlace(sorted, asks) : sorted;
        tree.replace(asks.stream()
                .map(ask -> new Row<>(ask.key(), ask, List.<Row<Ask>>of()))
                .toList());
        editing.follow();
        long waiting = asks.stream().filter(Ask::isWaiting).count();
        setPartName("Missing Inputs" + (waiting == 0 ? "" : " (" + waiting + ")"));
        editing.idle(
                outcome().code().isEmpty()
                        ? "Choose a code to see what it needs."
                        : waiting == 0
                                ? "Nothing is missing."
                                : "Select a row and type its value. Enter goes on to the next; Space ticks; Delete clears.");
    }

    /** Rows are sorted anew only while the reviewer works elsewhere. */
    private boolean isInUse() {
        return getSite().getPage().getActivePart() == this;
    }

    private List<Ask> selected() {
        return tree.selected().stream().map(Row::content).toList();
    }

    private Outcome outcome() {
        return session.outcome().orElseThrow();
    }
}
