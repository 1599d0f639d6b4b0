package org.lintel.ui.graphics;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.Element;
import org.lintel.model.Subject;
import org.lintel.model.Verdict;
import org.lintel.plan.Fill;
import org.lintel.ui.labels.Kind;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Marks;
import org.lintel.ui.session.Outcome;

/** What a picture needs to know of elements, whose parts carry the geometry while the whole carries the findings. */
public final class Elements {
    private Elements() {}

    /** The elements in the focus, with their parts. A storey stands for all that is in it. */
    public static Set<Element> in(Focus focus) {
        return focus.elements().stream()
                .flatMap(Elements::withParts)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The element's own verdict; a part of which nothing is said has that of its whole. */
    public static Optional<Verdict> verdict(Element element, Marks marks) {
        return marks.verdict(element)
                .or(() -> Optional.ofNullable(element.getParent())
                        .filter(whole -> marks.findings(element).isEmpty())
                        .flatMap(whole -> verdict(whole, marks)));
    }

    public static Fill fill(Element element, Marks marks) {
        return verdict(element, marks)
                .map(verdict -> Fill.of(element, verdict))
                .orElseGet(() -> Fill.material(element));
    }

    /** The focus after a click on an element or on nothing; a click that adds can also take away. */
    public static Focus clicked(Focus before, Optional<Element> element, boolean adding) {
        List<Subject> subjects = new ArrayList<>(adding ? before.subjects() : List.of());
        element.filter(picked -> !subjects.remove(picked)).ifPresent(subjects::add);
        return new Focus(subjects);
    }

    public static String toolTip(Element element, Outcome outcome) {
        return Words.literal(
                outcome.names().of(element) + "\n" + Kind.of(element).singular()
                        + verdict(element, outcome.marks())
                                .map(verdict -> " · " + Words.verdict(verdict))
                                .orElse(""));
    }

    private static Stream<Element> withParts(Element element) {
        return Stream.concat(Stream.of(element), element.getParts().stream().flatMap(Elements::withParts));
    }
}
