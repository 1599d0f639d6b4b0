package org.lintel.model.values;

import org.lintel.units.UnitSystem;

/** Any text: a citation, or a setting whose values only a code can list. */
public enum FreeText implements ValueType<String> {
    TYPE;

    @Override
    public Class<String> valueClass() {
        return String.class;
    }

    @Override
    public String parse(String text, String unit) {
        return text.strip();
    }

    @Override
    public String format(String value, UnitSystem system) {
        return value;
    }
}
