package org.lintel.model.markup;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lintel.model.Element;

/** What a viewpoint shows: all but the exceptions, or those alone. They are GlobalIds, and their parts go with them. */
public record Visibility(boolean byDefault, List<String> exceptions) {
    public static final Visibility ALL = new Visibility(true, List.of());

    public Visibility {
        exceptions = List.copyOf(exceptions);
    }

    public Predicate<Element> shown() {
        Set<String> ids = Set.copyOf(exceptions);
        return element -> isAmong(element, ids) != byDefault;
    }

    private static boolean isAmong(Element element, Set<String> ids) {
        return element != null
                && (element.getGuid() != null && ids.contains(element.getGuid()) || isAmong(element.getParent(), ids));
    }
}
