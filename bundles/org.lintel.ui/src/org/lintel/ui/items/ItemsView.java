package org.lintel.ui.items;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lintel.design.Catalogue;
import org.lintel.model.Item;
import org.lintel.model.Subject;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Names;
import org.lintel.model.values.Need;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.ui.entry.CellEditing;
import org.lintel.ui.entry.Entries;
import org.lintel.ui.entry.Field;
import org.lintel.ui.entry.Typed;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Setup;
import org.lintel.ui.viewers.Cell;
import org.lintel.ui.viewers.ReviewView;
import org.lintel.ui.viewers.Row;
import org.lintel.ui.viewers.RowTree;

/** Air systems, equipment, tasks and the rows of missing tables: whatever the code lets a reviewer define. */
public final class ItemsView extends ReviewView implements CellEditing.Cells<Line> {
    public static final String ID = "org.lintel.ui.items";

    private static final int VALUE = 1;

    private RowTree<Line> tree;
    private CellEditing<Line> editing;
    private Outcome outcome;
    private Set<Need> needs = Set.of();

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        tree = new RowTree<>(
                parent,
                line -> Optional.of(Tone.QUIET)
                        .filter(tone -> line.edited().isPresent() && value(line).isEmpty() && !isNeeded(line)),
                this::source);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
        tree.wrap(tree.addColumn(
                "What",
                24,
                5,
                line -> new Cell(Words.oneLine(label(line)), isNeeded(line) ? Icon.UNDETERMINED : null)));
        tree.addColumn("Value", 20, 3, line -> Cell.of(Words.oneLine(value(line))));
        tree.addColumn("Source", 10, 3, line -> Cell.of(Words.oneLine(source(line))));
        tree.viewer().getTree().setLinesVisible(true);
        editing = new CellEditing<>(tree, VALUE, this);
        tree.viewer().getTree().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                tree.selected().stream().findFirst().ifPresent(row -> remove(row.content()));
            }
        });
    }

    @Override
    public void outcomeChanged(Outcome checked, boolean newBuilding) {
        outcome = checked;
        if (newBuilding) {
            editing.cancel();
        }
        needs = checked.questions().stream()
                .flatMap(question -> question.subjects().stream().map(subject -> new Need(question.input(), subject)))
                .collect(Collectors.toSet());
        Catalogue catalogue = checked.setup().catalogue();
        List<Row<Line>> kinds = catalogue.itemKinds().stream()
                .map(kind -> row(kind, catalogue.inputs(kind)))
                .filter(row -> row.content().kind().listing().isPresent()
                        || !row.children().isEmpty())
                .toList();
        Set<ItemKind> filled = tree.rows()
                .filter(row -> !row.children().isEmpty())
                .map(row -> row.content().kind())
                .collect(Collectors.toSet());
        tree.replace(kinds, row -> true);
        // A kind that had no items could not be left open.
        tree.rows()
                .filter(row -> !row.children().isEmpty()
                        && !filled.contains(row.content().kind()))
                .forEach(row -> tree.viewer().setExpandedState(row, true));
        editing.follow();
        editing.idle(
                kinds.isEmpty()
                        ? "This code has nothing to define."
                        : "Type names beside a kind, between commas, or none; then fill in what is marked. Delete removes an item or a value.");
    }

    @Override
    public void setFocus() {
        tree.viewer().getTree().setFocus();
    }

    @Override
    public Optional<Field> field(Line line, int column) {
        return line.edited()
                .filter(input -> column == VALUE)
                .map(input -> new Field(
                        input,
                        Set.of(Scope.ITEM),
                        line.item().isEmpty() ? value(line) : editable(line, input),
                        typed -> enter(line, input, typed)));
    }

    @Override
    public Optional<Row<Line>> next(Row<Line> row, int step) {
        List<Row<Line>> siblings = tree.rows()
                .filter(other -> other.content().item().equals(row.content().item())
                        && other.content().input().isPresent())
                .toList();
        int index = siblings.indexOf(row) + step;
        return row.content().input().isPresent() && index >= 0 && index < siblings.size()
                ? Optional.of(siblings.get(index))
                : Optional.empty();
    }

    private Row<Line> row(ItemKind kind, List<Input<?>> inputs) {
        Stream<Item> asked = outcome.questions().stream()
                .flatMap(question -> question.subjects().stream())
                .filter(Item.class::isInstance)
                .map(Item.class::cast)
                .filter(item -> item.getKind().equals(kind));
        List<Row<Line>> items = Stream.concat(outcome.design().items().of(kind).stream(), asked)
                .distinct()
                .map(item -> new Row<>(
                        item.getName(),
                        new Line(kind, Optional.of(item), Optional.empty()),
                        inputs.stream()
                                .map(input -> new Row<>(
                                        input.key(),
                                        new Line(kind, Optional.of(item), Optional.of(input)),
                                        List.<Row<Line>>of()))
                                .toList()))
                .toList();
        return new Row<>(kind.key(), new Line(kind, Optional.empty(), Optional.empty()), items);
    }

    private void enter(Line line, Input<?> input, Typed typed) {
        Setup setup = session.setup();
        if (line.item().isEmpty()) {
            setup = new Definitions(setup, line.kind()).named(names(line.kind()), listed(typed));
        }
        session.apply(
                (typed.value().isEmpty() ? "Clear " : "Set ") + input.label(),
                new Entries(setup, input).with(List.of(line.target()), typed));
    }

    private void remove(Line line) {
        if (line.input().isPresent()) {
            enter(line, line.input().get(), Typed.NOTHING);
        } else if (line.item().isPresent()) {
            String name = line.item().get().getName();
            List<String> before = names(line.kind());
            session.apply(
                    "Remove " + name,
                    new Definitions(session.setup(), line.kind())
                            .named(
                                    before,
                                    before.stream()
                                            .filter(other -> !other.equals(name))
                                            .toList()));
        }
    }

    private static List<String> listed(Typed typed) {
        try {
            return typed.value().isEmpty()
                    ? List.of()
                    : Names.TYPE.parse(typed.value(), "").all();
        } catch (InputException refusal) {
            throw new IllegalStateException("A list that was accepted is refused", refusal);
        }
    }

    private List<String> names(ItemKind kind) {
        return outcome.design().items().of(kind).stream().map(Item::getName).toList();
    }

    private boolean isNeeded(Line line) {
        Subject subject = line.item().isPresent() ? line.item().get() : outcome.building();
        return line.edited()
                .filter(input -> needs.contains(new Need(input, subject)))
                .isPresent();
    }

    private static String label(Line line) {
        return line.input()
                .map(Input::label)
                .or(() -> line.item().map(Item::getName))
                .orElseGet(() -> line.kind()
                        .listing()
                        .map(Input::label)
                        .orElse(line.kind().label()));
    }

    private String value(Line line) {
        if (line.item().isPresent()) {
            return line.input().map(input -> shown(line, input)).orElse("");
        }
        boolean answered = line.kind().listing().isPresent()
                && outcome.design().items().all(line.kind()).isKnown();
        return answered ? Names.TYPE.format(new Names(names(line.kind())), outcome.units()) : "";
    }

    private String source(Line line) {
        return line.input()
                .flatMap(input -> read(line, input).known())
                .map(known -> known.source().detail())
                .orElse("");
    }

    private <T> String shown(Line line, Input<T> input) {
        return read(line, input)
                .optional()
                .map(value -> input.type().format(value, outcome.units()))
                .orElse("");
    }

    private <T> String editable(Line line, Input<T> input) {
        return read(line, input)
                .optional()
                .map(value -> Typed.text(input, value, outcome.units()))
                .orElse("");
    }

    private <T> Value<T> read(Line line, Input<T> input) {
        return outcome.design().value(line.item().orElseThrow(), input);
    }
}
