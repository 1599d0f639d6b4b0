package org.lintel.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Things indexed by their boxes in three dimensions (JTS indexes only two). Immutable, so threads can share it. */
public final class BoxTree<T> {
    private final List<T> items;
    private final BoxIndex index;

    public BoxTree(List<T> items, Function<? super T, Box> boxOf) {
        this.items = List.copyOf(items);
        index = BoxIndex.of(this.items, boxOf);
    }

    public List<T> meeting(Box box) {
        List<T> found = new ArrayList<>();
        BoxSearch search = index.meeting(box);
        for (int i = search.next(); i >= 0; i = search.next()) {
            found.add(items.get(i));
        }
        return found;
    }

    /** Offers the items whose boxes the ray meets, in no spatial order, until one is accepted. */
    public boolean anyAlong(Ray ray, Predicate<? super T> accepts) {
        RaySearch search = index.along(ray);
        for (int i = search.next(); i >= 0; i = search.next()) {
            if (accepts.test(items.get(i))) {
                return true;
            }
        }
        return false;
    }
}
