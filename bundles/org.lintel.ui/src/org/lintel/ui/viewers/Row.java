package org.lintel.ui.viewers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A row of a tree and the rows under it. Rows are made anew for every outcome; ask the tree for those that it shows.  */
public final class Row<T> {
    private final Object key;
    private T content;
    private final List<Row<T>> children;
    private Row<T> parent;

    /** @param key tells the row from its siblings and is equal after the next check, so that it stays expanded */
    public Row(Object key, T content, List<Row<T>> children) {
        this.key = key;
        this.content = content;
        this.children = List.copyOf(children);
        children.forEach(child -> child.parent = this);
    }

    public T content() {
        return content;
    }

    public List<Row<T>> children() {
        return children;
    }

    /** This row and all below it, from the top down. */
    public Stream<Row<T>> flattened() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Row::flattened));
    }

    void refill(T next) {
        content = next;
    }

    Row<T> parent() {
        return parent;
    }

    List<Object> path() {
        List<Object> path = parent == null ? new ArrayList<>() : parent.path();
        path.add(key);
        return path;
    }
}
