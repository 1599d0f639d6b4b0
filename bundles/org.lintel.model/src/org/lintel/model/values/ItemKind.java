package org.lintel.model.values;

import java.util.Optional;
import java.util.Set;

/**
 * A kind of thing that a reviewer defines, or a table whose rows a reviewer supplies.
 *
 * @param key what the target of such an item starts with: {@code air-system:AHU-1}
 * @param listing the setting that names all of them, or says that there is none; a table has no such setting
 */
public record ItemKind(String key, String label, Optional<Input<Names>> listing) {
    /** @param listingKey the plural of the key, and {@code listingLabel} that of the label */
    public static ItemKind of(String key, String label, String listingKey, String listingLabel) {
        return new ItemKind(key, label, Optional.of(Input.setting(listingKey, listingLabel, Names.TYPE)));
    }

    /** A table that a code's text lacks. Its rows are the items, and its columns their inputs. */
    public static ItemKind table(String key, String label) {
        return new ItemKind(key, label, Optional.empty());
    }

    /** An input of each item. Its key need only differ from the others of this kind. */
    public <T> Input<T> input(String inputKey, String inputLabel, ValueType<T> type) {
        return new Input<>(inputKey, inputLabel, type, Set.of(Scope.ITEM), Optional.of(this));
    }

    /** The type of an input that names an item of this kind, and so defines it. */
    public ValueType<String> reference() {
        return new ItemName(this);
    }

    public Target target(String name) {
        return new Target(Target.Level.ITEM, key + ":" + name);
    }
}
