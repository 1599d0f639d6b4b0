package org.lintel.ui.entry;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TreeEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Session;
import org.lintel.ui.viewers.Layouts;
import org.lintel.ui.viewers.Row;
import org.lintel.ui.viewers.RowTree;

/**
 * Edits the cells of a tree in place. A click, Enter, F2 or typing starts; a refused value stays in its cell with the
 * reason under the tree. An open editor outlives the replacement of the rows, so a check never interrupts typing.
 */
public final class CellEditing<T> {
    /** What can be edited, and where Enter leads. */
    public interface Cells<T> {
        Optional<Field> field(T row, int column);

        /** The row to edit after this one; empty to stop. */
        default Optional<Row<T>> next(Row<T> row, int step) {
            return Optional.empty();
        }

        /** Another column of the same row to edit once this one has changed. */
        default Optional<Integer> followUp(T row, int column) {
            return Optional.empty();
        }
    }

    private static final int LEAST_CHARACTERS = 26;

    private final RowTree<T> rows;
    private final Tree tree;
    private final Cells<T> cells;
    private final int valueColumn;
    private final TreeEditor placer;
    private final Label message;
    private String idleText;
    private Editing editing;

    /** The tree's parent must have a grid layout of one column, to which the line for messages is added. */
    public CellEditing(RowTree<T> rows, int valueColumn, Cells<T> cells) {
        this.rows = rows;
        this.cells = cells;
        this.valueColumn = valueColumn;
        tree = rows.viewer().getTree();
        placer = new TreeEditor(tree);
        placer.horizontalAlignment = SWT.RIGHT;
        placer.grabHorizontal = true;
        message = Layouts.paragraph(rows.control().getParent());
        ((GridData) message.getLayoutData()).horizontalIndent = 6;
        idle("");
        tree.addListener(SWT.MouseUp, this::clicked);
        tree.addListener(SWT.KeyDown, this::pressed);
    }

    /** What the line under the tree says while no cell is being edited. */
    public void idle(String text) {
        idleText = text;
        if (editing == null) {
            say(text, Tone.QUIET);
        }
    }

    /** Call after the rows were replaced. */
    public void follow() {
        if (editing != null) {
            rows.successor(editing.row)
                    .flatMap(rows::item)
                    .ifPresentOrElse(
                            item -> placer.setEditor(editing.box.control(), item, editing.column), this::cancel);
        }
    }

    public void cancel() {
        if (editing != null) {
            Control box = editing.box.control();
            editing = null;
            placer.setEditor(null, null, 0);
            box.setVisible(false);
            // Later, because one of its own events may be under way.
            tree.getDisplay().asyncExec(box::dispose);
            say(idleText, Tone.QUIET);
        }
    }

    /** @param typed replaces the value, unless empty */
    public boolean edit(Row<T> row, int column, String typed) {
        Optional<Field> field = cells.field(row.content(), column);
        if (field.isEmpty()) {
            return false;
        }
        cancel();
        editing = new Editing(row, column, field.get());
        say(editing.box.hint(), Tone.QUIET);
        tree.getShell().layout(new Control[] {message});
        rows.item(row)
                .filter(item -> item.getBounds().y < 0
                        || item.getBounds().y + item.getBounds().height
                                > tree.getClientArea().height - tree.getHeaderHeight())
                .ifPresent(tree::showItem);
        placer.minimumWidth = field.get().input().type().dimension().isPresent()
                ? new PixelConverter(tree).convertWidthInCharsToPixels(LEAST_CHARACTERS)
                : 0;
        follow();
        editing.box.focus(typed);
        return true;
    }

    private void clicked(Event event) {
        ViewerCell cell = rows.viewer().getCell(new Point(event.x, event.y));
        List<Row<T>> selected = rows.selected();
        if (event.button == 1
                && cell != null
                && selected.size() == 1
                && selected.get(0) == cell.getElement()
                && edit(selected.get(0), cell.getColumnIndex(), "")) {
            editing.box.listChoices();
        }
    }

    private void pressed(Event event) {
        boolean typing = Character.isLetterOrDigit(event.character) || "-.".indexOf(event.character) >= 0;
        boolean starts = typing || event.keyCode == SWT.F2 || event.character == SWT.CR;
        List<Row<T>> selected = rows.selected();
        if (starts && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0 && !selected.isEmpty()) {
            event.doit = !edit(selected.get(0), valueColumn, typing ? String.valueOf(event.character) : "");
        }
    }

    private void say(String text, Tone tone) {
        message.setText(Words.literal(text));
        message.setForeground(tone.text(message));
        Layouts.show(message, !text.isEmpty());
    }

    private final class Editing implements ValueBox.Owner {
        private final Row<T> row;
        private final int column;
        private final Field field;
        private final ValueBox box;

        Editing(Row<T> row, int column, Field field) {
            this.row = row;
            this.column = column;
            this.field = field;
            box = new ValueBox(tree, field, Session.get().outcome().orElseThrow(), this);
        }

        @Override
        public void accepted(Optional<Typed> changed, int step) {
            if (editing != this) {
                return;
            }
            cancel();
            changed.ifPresent(field.accept());
            if (step != 0) {
                tree.setFocus();
                rows.successor(row).ifPresent(current -> goOn(current, changed.isPresent(), step));
            }
        }

        private void goOn(Row<T> current, boolean changed, int step) {
            Optional<Integer> other = cells.followUp(current.content(), column).filter(any -> changed);
            if (other.isEmpty() || !edit(current, other.get(), "")) {
                cells.next(current, step).ifPresent(next -> {
                    rows.choose(next);
                    edit(next, valueColumn, "");
                });
            }
        }

        @Override
        public void refused(String reason) {
            if (editing == this) {
                say("Refused: " + reason, Tone.FAIL);
            }
        }

        @Override
        public void abandoned() {
            cancel();
            tree.setFocus();
        }
    }
}
