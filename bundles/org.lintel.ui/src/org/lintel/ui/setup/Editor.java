package org.lintel.ui.setup;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lintel.model.values.Input;
import org.lintel.model.values.Permit;
import org.lintel.model.values.ValueType;
import org.lintel.ui.entry.Typed;
import org.lintel.units.Unit;
import org.lintel.units.UnitSystem;

/** The widgets in which the value of one setting is entered. */
interface Editor {
    /** As it would be written after {@code --set KEY=}; empty when nothing is entered. */
    String value();

    /** What is wrong, beyond what the type of the setting can tell. */
    default Optional<String> objection() {
        return Optional.empty();
    }

    Control control();

    /** @param value the value entered so far, if any */
    static <T> Editor create(
            Composite parent, Input<T> setting, Optional<T> value, UnitSystem units, Runnable changed) {
        ValueType<T> type = setting.type();
        if (type.valueClass() == Permit.class) {
            return new SystemsEditor(parent, value.map(Permit.class::cast).orElse(Permit.DEFAULT), changed);
        }
        if (!type.choices().isEmpty()) {
            return new ChoiceEditor(parent, type.choices(), value.map(known -> type.format(known, units)), changed);
        }
        Optional<Unit<?>> unit = type.dimension().map(dimension -> dimension.unit(units));
        String text = value.map(known -> Typed.text(setting, known, units)).orElse("");
        return new TextEditor(parent, text, unit.map(Unit::symbol).orElse(""), changed);
    }
}
