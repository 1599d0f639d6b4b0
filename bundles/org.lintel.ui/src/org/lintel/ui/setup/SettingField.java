package org.lintel.ui.setup;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lintel.model.Building;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.viewers.Layouts;
import org.lintel.units.UnitSystem;

/** One setting in the dialog: its label, its editor, and under it what the model gives or why an entry is refused. */
final class SettingField<T> {
    private static final String ORIGIN = "Code and Settings";

    private static final int LABEL_CHARACTERS = 36;

    private final Input<T> setting;
    private final Optional<Entry> original;
    private final Editor editor;
    private final String untouched;
    private final String inferred;
    private final Label note;

    /** @param entered an entry that this code cannot read is shown, and returned, as not set */
    SettingField(
            Composite parent,
            Input<T> setting,
            Optional<Entry> entered,
            Building building,
            UnitSystem units,
            Runnable changed) {
        this.setting = setting;
        Optional<T> value = entered.flatMap(this::read);
        original = entered.filter(entry -> value.isPresent());
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Words.literal(setting.label()) + ":");
        int widest = new PixelConverter(label).convertWidthInCharsToPixels(LABEL_CHARACTERS);
        GridDataFactory.swtDefaults()
                .hint(Math.min(widest, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        label.setToolTipText("--set " + setting.key());
        editor = Editor.create(parent, setting, value, units, changed);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(editor.control());
        untouched = editor.value();
        inferred = Fact.of(building, setting)
                .map(fact -> "Inferred: " + setting.type().format(fact.value(), units) + " ("
                        + fact.source().detail().replaceFirst("^assumed: ", "") + ")")
                .orElse("");
        note = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(16, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(note);
    }

    Input<T> setting() {
        return setting;
    }

    /** Shows why the value is refused, if it is. */
    boolean validate() {
        Optional<String> refusal = editor.objection().or(this::refusal);
        note.setText(Words.literal(refusal.map(reason -> "Refused: " + reason).orElse(inferred)));
        note.setForeground((refusal.isPresent() ? Tone.FAIL : Tone.QUIET).text(note));
        Layouts.show(note, !note.getText().isEmpty());
        return refusal.isEmpty();
    }

    /** An untouched entry keeps its origin and every digit. */
    Optional<Entry> entry() {
        String value = editor.value();
        if (value.equals(untouched)) {
            return original;
        }
        return value.isEmpty() ? Optional.empty() : Optional.of(Entry.setting(setting.key(), value, ORIGIN));
    }

    private Optional<String> refusal() {
        try {
            if (!editor.value().isEmpty()) {
                setting.type().parse(editor.value(), "");
            }
            return Optional.empty();
        } catch (InputException refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    private Optional<T> read(Entry entry) {
        try {
            return Optional.of(setting.type().parse(entry.value(), entry.unit()));
        } catch (InputException otherCodes) {
            return Optional.empty();
        }
    }
}
