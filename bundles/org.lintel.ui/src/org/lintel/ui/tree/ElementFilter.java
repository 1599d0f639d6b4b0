package org.lintel.ui.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.lintel.model.Element;
import org.lintel.model.Verdict;
import org.lintel.ui.labels.Kind;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;

/** @param words all of which must occur in an element's name, type, kind, storey, IFC class or GlobalId */
record ElementFilter(List<String> words, boolean failingOnly) {
    static ElementFilter of(String search, boolean failingOnly) {
        List<String> words = Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
        return new ElementFilter(words, failingOnly);
    }

    boolean isActive() {
        return failingOnly || !words.isEmpty();
    }

    boolean accepts(Element element, Outcome outcome) {
        if (failingOnly && !outcome.marks().verdict(element).equals(Optional.of(Verdict.FAIL))) {
            return false;
        }
        String text = String.join(
                        " ",
                        outcome.names().of(element),
                        Words.type(element),
                        Kind.of(element).plural(),
                        element.getStorey() == null ? "" : Words.name(element.getStorey()),
                        Objects.toString(element.getIfcClass(), ""))
                .toLowerCase(Locale.ROOT);
        // Only a whole GlobalId counts, since short words occur in them by chance.
        return words.stream().allMatch(word -> text.contains(word) || word.equalsIgnoreCase(element.getGuid()));
    }
}
