package org.lintel.model.values;

import org.lintel.units.UnitSystem;

/** Any text: the type of a setting whose values only a code can list. */
enum FreeText implements ValueType<String> {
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
