package org.lintel.importer.values;

import java.util.Set;
import org.lintel.ifc.IfcProperty;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;

/**
 * A property of an element or its type that a mapping reads.
 *
 * @param rank the mapping's place; a lower one is stronger
 */
record Statement(Mapping mapping, int rank, String set, IfcProperty property, boolean ofType) {
    private static final Set<String> PLACEHOLDERS =
            Set.of("", "na", "none", "tbd", "tbc", "unknown", "notknown", "notdefined", "unset", "default");

    boolean gives(Input<?> input) {
        return mapping.input().filter(input::equals).isPresent();
    }

    /** Empty, "n/a", or a label whose value is its own name. */
    boolean isBlank() {
        String key = Words.key(property.text());
        return property.number().isEmpty() && (PLACEHOLDERS.contains(key) || key.equals(Words.key(property.name())));
    }

    String text() {
        String text = Words.unescaped(property.text()).replace('\u00a0', ' ').strip();
        return mapping.translated(text).orElse(text);
    }

    String where() {
        return set + "." + Words.unescaped(property.name()) + (ofType ? " of the type" : "");
    }

    <T> Value.Known<T> known(T value) {
        Value.Known<T> known = Value.of(value, Source.property(where()));
        return mapping.assumption().isEmpty() ? known : known.assuming(mapping.assumption());
    }
}
