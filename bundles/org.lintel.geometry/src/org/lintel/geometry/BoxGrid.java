package org.lintel.geometry;

import java.util.List;
import java.util.function.Function;

/** Things indexed by their boxes in three dimensions (JTS indexes only two). Immutable, so threads can share it. */
public final class BoxGrid<T> {
    private final List<T> items;
    private final BoxIndex index;

    public BoxGrid(List<T> items, Function<? super T, Box> boxOf) {
        this.items = List.copyOf(items);
        index = BoxIndex.of(this.items, boxOf);
    }

    public List<T> meeting(Box box) {
        return index.meeting(box, items);
    }
}
