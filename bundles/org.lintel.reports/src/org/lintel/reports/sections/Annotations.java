package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lintel.model.Element;
import org.lintel.model.Verdict;
import org.lintel.plan.Callouts;
import org.lintel.plan.Drawing;
import org.lintel.plan.Drawing.Ink;
import org.lintel.plan.Fill;
import org.lintel.plan.Sheet;
import org.locationtech.jts.geom.Coordinate;

/** What the drawings show on each element: its colour, and the numbers of its failures and markups. */
final class Annotations {

    static final int RED = 0xB3201A;
    private static final int BLUE = 0x1F4E9C;
    private static final int MOST_NUMBERS = 4;

    private final Map<Element, List<String>> failures = new HashMap<>();
    private final Map<Element, List<String>> markups = new HashMap<>();
    private final Set<Element> undetermined = new HashSet<>();

    Annotations(Dossier dossier) {
        dossier.failures().forEach(failure -> file(failures, failure.elements(), dossier.number(failure)));
        dossier.markups().forEach(markup -> file(markups, markup.getElements(), dossier.number(markup)));
        dossier.digest().governing(Verdict.UNDETERMINED).forEach(finding -> undetermined.addAll(finding.getElements()));
    }

    /** A curtain wall or a roof is drawn as its parts. */
    private static void file(Map<Element, List<String>> index, List<Element> elements, String number) {
        for (Element element : elements) {
            List<String> numbers = index.computeIfAbsent(element, key -> new ArrayList<>());
            if (!numbers.contains(number)) {
                numbers.add(number);
            }
            file(index, element.getParts(), number);
        }
    }

    boolean isMarked(Element element) {
        return failures.containsKey(element) || markups.containsKey(element);
    }

    /** @param pale for what covers much of the sheet, such as a room */
    Ink ink(Element element, Ink plain, boolean pale) {
        boolean fails = failures.containsKey(element);
        if (!fails && !undetermined.contains(element)) {
            return plain;
        }
        Fill fill = Fill.of(fails ? Verdict.FAIL : Verdict.UNDETERMINED).towards(Sheet.WHITE, pale ? 0.78 : 0.1);
        return new Ink(
                plain.fill() == Drawing.NONE ? Drawing.NONE : fill.colour(),
                fails ? RED : plain.line(),
                fails ? 0.7 : plain.lineWidth(),
                plain.dashed());
    }

    /** @param at in the model */
    void tag(Element element, Coordinate at, Callouts callouts) {
        if (failures.containsKey(element)) {
            callouts.add(Words.some(failures.get(element), MOST_NUMBERS, " "), RED, at);
        }
        if (markups.containsKey(element)) {
            tag(Words.some(markups.get(element), MOST_NUMBERS, " "), at, callouts);
        }
    }

    static void tag(String markup, Coordinate at, Callouts callouts) {
        callouts.add(markup, BLUE, at);
    }
}
