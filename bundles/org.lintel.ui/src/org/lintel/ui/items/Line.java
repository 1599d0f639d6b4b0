package org.lintel.ui.items;

import java.util.Optional;
import org.lintel.model.Item;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Target;

/** A row of the tree: a kind, one of its items, or a value of that item. */
record Line(ItemKind kind, Optional<Item> item, Optional<Input<?>> input) {
    /** What the row's value cell edits. */
    Optional<Input<?>> edited() {
        return item.isEmpty() ? kind.listing().map(listing -> listing) : input;
    }

    Target target() {
        return item.map(own -> kind.target(own.getName())).orElse(Target.BUILDING);
    }
}
