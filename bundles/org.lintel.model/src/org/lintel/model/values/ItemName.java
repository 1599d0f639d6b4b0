package org.lintel.model.values;

import org.lintel.units.UnitSystem;

/** The name of an item of one kind, or {@code none}. */
public record ItemName(ItemKind kind) implements ValueType<String> {
    @Override
    public Class<String> valueClass() {
        return String.class;
    }

    @Override
    public String parse(String text, String unit) throws InputException {
        if (text.isBlank() || text.contains("*") || text.contains(",") || text.contains(";")) {
            throw new InputException("'" + text + "' is not the name of one " + kind.key());
        }
        return text.strip();
    }

    @Override
    public String format(String value, UnitSystem system) {
        return value;
    }

    @Override
    public String hint() {
        return "the name of one " + kind.key() + ", or " + Names.NONE;
    }
}
