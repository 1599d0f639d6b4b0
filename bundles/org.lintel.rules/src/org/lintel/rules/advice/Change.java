package org.lintel.rules.advice;

import java.util.List;
import org.lintel.model.Element;
import org.lintel.model.values.Entry;

/**
 * One thing to alter in the design.
 *
 * @param entries what a reviewer would enter to try it
 */
public record Change(String text, List<Element> elements, List<Entry> entries) {
    static final String ORIGIN = "suggestion";

    boolean isOfTheSameAs(Change other) {
        Entry own = entries.get(0);
        return own.input().equals(other.entries.get(0).input())
                && own.target().equals(other.entries.get(0).target());
    }
}
