package org.lintel.markups;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.Element;
import org.lintel.model.Space;

/** What elements are called in a sentence. */
public final class Names {
    private static final int ROOMS_NAMED = 3;

    private Names() {}

    /** A room's number and name, or an element's name; its GlobalId if it has none. */
    public static String of(Element element) {
        String name = Stream.of(element.getName(), element instanceof Space space ? space.getLongName() : null)
                .filter(part -> part != null && !part.isBlank())
                .distinct()
                .collect(Collectors.joining(" "));
        return name.isEmpty() ? String.valueOf(element.getGuid()) : name;
    }

    /** One element or a few rooms by name; more by their number, as in {@code 12 windows}. */
    public static String of(List<? extends Element> elements) {
        boolean rooms = elements.stream().allMatch(Space.class::isInstance);
        if (elements.size() <= (rooms ? ROOMS_NAMED : 1)) {
            return elements.stream().map(Names::of).collect(Collectors.joining(", "));
        }
        List<String> nouns = elements.stream().map(Names::noun).distinct().toList();
        return elements.size() + " " + (nouns.size() == 1 ? nouns.get(0) : "element") + "s";
    }

    /** Its kind, such as {@code curtain wall}. */
    public static String noun(Element element) {
        String words = element.eClass().getName().replaceAll("(?<=.)(?=\\p{Lu})", " ");
        return element instanceof Space ? "room" : words.toLowerCase(Locale.ROOT);
    }
}
