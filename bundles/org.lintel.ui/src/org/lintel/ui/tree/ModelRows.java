package org.lintel.ui.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Opening;
import org.lintel.model.Storey;
import org.lintel.model.Subject;
import org.lintel.model.Verdict;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Kind;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Marks;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Row;

/** Arranges a building by storey, then kind. The parts of an element lie under it. */
final class StoreyRows {
    private static final String NO_STOREY = "No storey";
    private static final Comparator<Row<Part>> FAILING_FIRST = Comparator.comparing(
                    (Row<Part> row) -> !row.content().is(Verdict.FAIL))
            .thenComparing(row -> !row.content().is(Verdict.UNDETERMINED))
            .thenComparing(row -> Words.sortKey(row.content().label()));

    private final Outcome outcome;
    private final Marks marks;
    private final ElementFilter filter;

    StoreyRows(Outcome outcome, ElementFilter filter) {
        this.outcome = outcome;
        this.marks = outcome.marks();
        this.filter = filter;
    }

    /** Counts cover the elements that pass the filter. */
    Row<Part> building() {
        Building building = outcome.building();
        List<Element> wholes = building.getElements().stream()
                .filter(element -> element.getParent() == null)
                .toList();
        List<Row<Part>> storeys = new ArrayList<>();
        for (Storey storey : building.getStoreys()) {
            storeys.add(group(storey, Words.name(storey), Icon.STOREY, storey, kinds(wholes, storey)));
        }
        storeys.add(group(NO_STOREY, NO_STOREY, Icon.STOREY, null, kinds(wholes, null)));
        storeys.removeIf(storey -> storey.children().isEmpty());
        // A rule about the whole building can fail without marking any element.
        Optional<Verdict> verdict =
                outcome.code().map(code -> outcome.assessment().getVerdict());
        Part below = tally("", Icon.BUILDING, building, Optional.empty(), storeys);
        Part part =
                new Part(Words.name(building), Icon.BUILDING, building, verdict, below.failing(), below.undetermined());
        return new Row<>(building, part, storeys);
    }

    private List<Row<Part>> kinds(List<Element> wholes, Storey storey) {
        Map<Kind, List<Element>> byKind = wholes.stream()
                .filter(element -> element.getStorey() == storey)
                .collect(Collectors.groupingBy(Kind::of, TreeMap::new, Collectors.toList()));
        List<Row<Part>> rows = new ArrayList<>();
        byKind.forEach((kind, elements) -> {
            List<Row<Part>> members = elements(elements);
            if (!members.isEmpty()) {
                rows.add(group(kind, kind.plural() + " (" + members.size() + ")", kind.icon(), null, members));
            }
        });
        return rows;
    }

    private List<Row<Part>> elements(List<Element> elements) {
        List<Row<Part>> rows = new ArrayList<>();
        for (Element element : elements) {
            List<Row<Part>> parts = elements(element.getParts());
            if (!parts.isEmpty() || isListed(element) && filter.accepts(element, outcome)) {
                Part part = tally(
                        outcome.names().of(element), Kind.of(element).icon(), element, marks.verdict(element), parts);
                rows.add(new Row<>(element, part, parts));
            }
        }
        rows.sort(FAILING_FIRST);
        return rows;
    }

    /** A void is of no interest unless something is said about it. */
    private boolean isListed(Element element) {
        return !(element instanceof Opening)
                || !marks.findings(element).isEmpty()
                || !marks.problems(element).isEmpty();
    }

    private static Row<Part> group(Object key, String label, Icon icon, Subject subject, List<Row<Part>> rows) {
        return new Row<>(key, tally(label, icon, subject, Optional.empty(), rows), rows);
    }

    private static Part tally(String label, Icon icon, Subject subject, Optional<Verdict> own, List<Row<Part>> below) {
        int failing = own.equals(Optional.of(Verdict.FAIL)) ? 1 : 0;
        int undetermined = own.equals(Optional.of(Verdict.UNDETERMINED)) ? 1 : 0;
        for (Row<Part> row : below) {
            failing += row.content().failing();
            undetermined += row.content().undetermined();
        }
        // A pass is not rolled up: a storey of passing elements may still hold some that no rule reached.
        Optional<Verdict> open = undetermined > 0 ? Optional.of(Verdict.UNDETERMINED) : own;
        return new Part(label, icon, subject, failing > 0 ? Optional.of(Verdict.FAIL) : open, failing, undetermined);
    }
}
