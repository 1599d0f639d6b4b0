package org.lintel.model.values;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * Something that a reviewer can enter and a model may state. A setting is an input of the building.
 *
 * @param key its name on the command line, in inputs files and in results
 */
public record Input<T>(String key, String label, ValueType<T> type, Set<Scope> scopes) {
    public Input {
        scopes = Collections.unmodifiableSet(EnumSet.copyOf(scopes));
    }

    public static <T> Input<T> of(String key, String label, ValueType<T> type, Scope first, Scope... more) {
        return new Input<>(key, label, type, EnumSet.of(first, more));
    }

    public static <T> Input<T> setting(String key, String label, ValueType<T> type) {
        return of(key, label, type, Scope.BUILDING);
    }

    public boolean isSetting() {
        return scopes.equals(Set.of(Scope.BUILDING));
    }

    @Override
    public String toString() {
        return key;
    }
}
