package org.lintel.ui.entry;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.lintel.model.values.InputException;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;

/** The widgets that cover a cell while it is edited: the text, its unit, and a button for choices or default values. */
final class ValueBox {
    /** Hears how the editing ends. */
    interface Owner {
        /** @param step 1 or -1 to go on to another row, else 0 */
        void accepted(Optional<Typed> changed, int step);

        void refused(String reason);

        void abandoned();
    }

    private final Field field;
    private final Outcome outcome;
    private final Owner owner;
    private final Composite box;
    private final Text text;
    private boolean picking;

    ValueBox(Composite parent, Field field, Outcome outcome, Owner owner) {
        this.field = field;
        this.outcome = outcome;
        this.owner = owner;
        box = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(4, 0)
                .margins(1, 1)
                .applyTo(box);
        text = new Text(box, SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).hint(20, SWT.DEFAULT).applyTo(text);
        text.setText(field.text());
        text.selectAll();
        new Label(box, SWT.NONE).setText(Typed.unit(field.input(), outcome.units()));
        if (!field.choices().isEmpty() || field.defaults(outcome).isPresent()) {
            Label button = new Label(box, SWT.NONE);
            button.setImage((field.choices().isEmpty() ? Icon.INPUTS : Icon.CHOICES).image());
            button.setToolTipText(field.defaults(outcome)
                            .map(table -> "Pick from " + table.name())
                            .orElse("Choose") + " (F4)");
            button.addListener(SWT.MouseUp, event -> pick());
        }
        text.addListener(SWT.Traverse, this::traversed);
        text.addListener(SWT.Modify, event -> text.setForeground(null));
        text.addListener(SWT.KeyDown, this::pressed);

        text.addListener(SWT.FocusOut, event -> leave());
    }

    Control control() {
        return box;
    }

    /** What can be typed or pressed here. */
    String hint() {
        String pick = field.choices().isEmpty()
                ? field.defaults(outcome)
                        .map(table -> "F4 picks from " + table.name() + ". ")
                        .orElse("")
                : "Type the first letters, or press F4 for the list. ";
        return pick + "Enter accepts, Esc cancels.";
    }

    void focus(String typed) {
        text.setFocus();
        if (!typed.isEmpty()) {
            text.setText(typed);
            text.setSelection(typed.length());
        }
    }

    void commit(int step) {
        String typed = completed(text.getText().strip());
        try {
            owner.accepted(
                    typed.equals(field.text())
                            ? Optional.empty()
                            : Optional.of(Typed.read(typed, field.input(), outcome.units())),
                    step);
        } catch (InputException refusal) {
            text.setForeground(Tone.FAIL.text(text));
            text.selectAll();
            owner.refused(refusal.getMessage());
        }
    }

    /** An untouched editor stays open while the reviewer looks its value up in another window. */
    private void leave() {
        if (picking) {
            return;
        }
        if (!text.getText().equals(field.text())) {
            commit(0);
            return;
        }
        box.getDisplay().asyncExec(() -> {
            if (!box.isDisposed() && box.getDisplay().getFocusControl() != null && !text.isFocusControl()) {
                commit(0);
            }
        });
    }

    /** The start of one choice, and of no other, stands for it. */
    private String completed(String typed) {
        List<String> matches = field.choices().stream()
                .filter(choice -> choice.regionMatches(true, 0, typed, 0, typed.length()))
                .toList();
        return matches.size() == 1 && !typed.isEmpty() ? matches.get(0) : typed;
    }

    private void traversed(Event event) {
        int detail = event.detail;
        if (detail == SWT.TRAVERSE_ESCAPE
                || detail == SWT.TRAVERSE_RETURN
                || detail == SWT.TRAVERSE_TAB_NEXT
                || detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            // Consumed, so that the key reaches neither the tree nor the next editor.
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            if (detail == SWT.TRAVERSE_ESCAPE) {
                owner.abandoned();
            } else {
                commit(detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 1);
            }
        }
    }

    private void pressed(Event event) {
        if (event.keyCode == SWT.F4 || event.keyCode == SWT.ARROW_DOWN && event.stateMask == SWT.ALT) {
            event.doit = false;
            pick();
        } else if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            event.doit = false;
            commit(event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
        }
    }

    void listChoices() {
        if (field.choices().isEmpty()) {
            return;
        }
        Menu menu = new Menu(text);
        text.addListener(SWT.Dispose, event -> box.getDisplay().asyncExec(menu::dispose));
        for (String choice : field.choices()) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(Words.literal(choice));

            item.addListener(SWT.Selection, event -> {
                if (!text.isDisposed()) {
                    text.setText(choice);
                    commit(1);
                }
            });
        }
        picking = true;
        menu.addListener(SWT.Hide, event -> picking = false);
        menu.setLocation(box.toDisplay(0, box.getSize().y));
        menu.setVisible(true);
    }

    private void pick() {
        listChoices();
        field.defaults(outcome).ifPresent(table -> {
            picking = true;
            Optional<Typed> picked = DefaultsDialog.ask(box.getShell(), table, field, outcome);
            picking = false;
            if (picked.isPresent()) {
                owner.accepted(picked, 1);
            }
        });
    }
}
