package org.lintel.model.values;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Something that a reviewer can enter and a model may state. A setting is an input of the building.
 *
 * @param item the kind of item that it describes, if its scope is that
 * @param key its name on the command line, in inputs files and in results
 */
public record Input<T>(String key, String label, ValueType<T> type, Set<Scope> scopes, Optional<ItemKind> item) {
    public Input {
        scopes = Collections.unmodifiableSet(EnumSet.copyOf(scopes));
    }

    public Input(String key, String label, ValueType<T> type, Set<Scope> scopes) {
        this(key, label, type, scopes, Optional.empty());
    }

    public static <T> Input<T> of(String key, String label, ValueType<T> type, Scope first, Scope... more) {
        return new Input<>(key, label, type, EnumSet.of(first, more));
    }

    public static <T> Input<T> setting(String key, String label, ValueType<T> type) {
        return of(key, label, type, Scope.BUILDING);
    }

    /** Its key, after that of its kind of item: what tells it from every other input of a code. */
    public String id() {
        return item.isEmpty() ? key : item.get().key() + ":" + key;
    }

    public boolean isSetting() {
        return scopes.equals(Set.of(Scope.BUILDING));
    }

    /** Inputs are compared at every look-up, and nearly always differ in their key. */
    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Input<?> that
                        && key.equals(that.key)
                        && label.equals(that.label)
                        && type.equals(that.type)
                        && scopes.equals(that.scopes)
                        && item.equals(that.item);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
