package org.lintel.ui.viewers;

import org.lintel.ui.labels.Icon;

/** @param icon null for none */
public record Cell(String text, Icon icon) {
    public static final Cell EMPTY = of("");

    public static Cell of(String text) {
        return new Cell(text, null);
    }
}
