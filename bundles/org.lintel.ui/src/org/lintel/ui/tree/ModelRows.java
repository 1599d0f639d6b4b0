package org.lintel.ui.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Opening;
import org.lintel.model.Space;
import org.lintel.model.Storey;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Kind;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Marks;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Row;

/** Arranges a building in rows. The parts of an element lie under it, except in the envelope. */
final class ModelRows {
    private static final String NO_STOREY = "No storey";
    private static final Comparator<Row<Part>> FAILING_FIRST = Comparator.comparing(
                    (Row<Part> row) -> !row.content().is(Verdict.FAIL))
            .thenComparing(row -> !row.content().is(Verdict.UNDETERMINED))
            .thenComparing(row -> Words.sortKey(row.content().label()));

    private final Outcome outcome;
    private final Marks marks;
    private final ElementFilter filter;

    ModelRows(Outcome outcome, ElementFilter filter) {
        this.outcome = outcome;
        this.marks = outcome.marks();
        this.filter = filter;
    }

    /** Counts cover the elements that pass the filter, each once. */
    Row<Part> building(Grouping grouping) {
        Building building = outcome.building();
        List<Element> wholes = building.getElements().stream()
                .filter(element -> element.getParent() == null)
                .toList();
        List<Row<Part>> groups =
                switch (grouping) {
                    case STOREY -> storeys(wholes);
                    case TYPE -> kinds(wholes, this::types);
                    case ENVELOPE -> aspects();
                };
        // A rule about the whole building can fail without marking any element.
        Optional<Verdict> verdict =
                outcome.code().map(code -> outcome.assessment().getVerdict());
        Part below = tally("", Icon.BUILDING, building, Optional.empty(), groups);
        Part part =
                new Part(Words.name(building), Icon.BUILDING, building, verdict, below.failing(), below.undetermined());
        return new Row<>(building, part, groups);
    }

    private List<Row<Part>> storeys(List<Element> wholes) {
        List<Storey> storeys = new ArrayList<>(outcome.building().getStoreys());
        storeys.add(null);
        List<Row<Part>> rows = new ArrayList<>();
        for (Storey storey : storeys) {
            List<Element> within = wholes.stream()
                    .filter(element -> element.getStorey() == storey)
                    .toList();
            String name = storey == null ? NO_STOREY : Words.name(storey);
            rows.add(group(storey == null ? name : storey, name, Icon.STOREY, storey, kinds(within, this::elements)));
        }
        return occupied(rows);
    }

    private List<Row<Part>> kinds(List<Element> wholes, Function<List<Element>, List<Row<Part>>> arrangement) {
        List<Row<Part>> rows = new ArrayList<>();
        wholes.stream()
                .collect(Collectors.groupingBy(Kind::of, TreeMap::new, Collectors.toList()))
                .forEach(
                        (kind, elements) -> rows.add(counted(kind.plural(), kind.icon(), arrangement.apply(elements))));
        return occupied(rows);
    }

    /** Revit gives each room a type of its own, so rooms go by what they are called. */
    private List<Row<Part>> types(List<Element> elements) {
        Function<Element, String> type = element -> {
            if (element instanceof Space room) {
                return Words.oneLine(room.getLongName()).isEmpty()
                        ? Words.name(room)
                        : Words.oneLine(room.getLongName());
            }
            return element.getType() == null ? "No type" : Words.type(element);
        };
        List<Row<Part>> rows = new ArrayList<>();
        elements.stream()
                .collect(Collectors.groupingBy(type, TreeMap::new, Collectors.toList()))
                .forEach((name, alike) ->
                        rows.add(counted(name, Kind.of(alike.get(0)).icon(), elements(alike))));
        rows.sort(FAILING_FIRST);
        return occupied(rows);
    }

    /** An element that faces several ways is listed under each. A slab's edge does not make the slab a wall. */
    private List<Row<Part>> aspects() {
        Map<Aspect, Map<SurfaceGroup, Set<Element>>> envelope = new TreeMap<>();
        for (Element element : outcome.building().getElements()) {
            List<Surface> all = marks.surfaces(element);
            List<Surface> faces = all.stream()
                    .filter(surface -> !surface.getBoundary().isStrip())
                    .toList();
            for (Surface surface : faces.isEmpty() ? all : faces) {
                envelope.computeIfAbsent(Aspect.of(surface, outcome.design()), key -> new TreeMap<>())
                        .computeIfAbsent(SurfaceGroup.of(surface), key -> new LinkedHashSet<>())
                        .add(element);
            }
        }
        List<Row<Part>> rows = new ArrayList<>();
        envelope.forEach((aspect, groups) -> {
            List<Row<Part>> kinds = new ArrayList<>();
            groups.forEach((group, elements) -> kinds.add(counted(group.label(), group.icon(), leaves(elements))));
            rows.add(group(aspect, aspect.label(), Icon.BUILDING, null, occupied(kinds)));
        });
        return occupied(rows);
    }

    private List<Row<Part>> leaves(Set<Element> elements) {
        return elements.stream()
                .filter(element -> filter.accepts(element, outcome))
                .map(element -> row(element, List.of()))
                .sorted(FAILING_FIRST)
                .toList();
    }

    private Row<Part> row(Element element, List<Row<Part>> parts) {
        Part part = tally(outcome.names().of(element), Kind.of(element).icon(), element, marks.verdict(element), parts);
        return new Row<>(element, part, parts);
    }

    private List<Row<Part>> elements(List<Element> elements) {
        List<Row<Part>> rows = new ArrayList<>();
        for (Element element : elements) {
            List<Row<Part>> parts = elements(element.getParts());
            if (!parts.isEmpty() || isListed(element) && filter.accepts(element, outcome)) {
                rows.add(row(element, parts));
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

    private static List<Row<Part>> occupied(List<Row<Part>> groups) {
        return groups.stream().filter(group -> !group.children().isEmpty()).toList();
    }

    private Row<Part> counted(String name, Icon icon, List<Row<Part>> rows) {
        int members = rows.stream()
                .mapToInt(
                        row -> row.content().subject() == null ? row.children().size() : 1)
                .sum();
        return group(name, name + " (" + members + ")", icon, null, rows);
    }

    private int count(Verdict verdict, Optional<Verdict> own, List<Row<Part>> below) {
        long others = below.stream()
                .flatMap(Row::flattened)
                .map(row -> row.content().subject())
                .distinct()
                .filter(subject -> subject instanceof Element element
                        && marks.verdict(element).equals(Optional.of(verdict)))
                .count();
        return (int) others + (own.equals(Optional.of(verdict)) ? 1 : 0);
    }

    private Row<Part> group(Object key, String label, Icon icon, Subject subject, List<Row<Part>> rows) {
        return new Row<>(key, tally(label, icon, subject, Optional.empty(), rows), rows);
    }

    private Part tally(String label, Icon icon, Subject subject, Optional<Verdict> own, List<Row<Part>> below) {
        int failing = count(Verdict.FAIL, own, below);
        int undetermined = count(Verdict.UNDETERMINED, own, below);
        // A pass is not rolled up: a storey of passing elements may still hold some that no rule reached.
        Optional<Verdict> open = undetermined > 0 ? Optional.of(Verdict.UNDETERMINED) : own;
        return new Part(label, icon, subject, failing > 0 ? Optional.of(Verdict.FAIL) : open, failing, undetermined);
    }
}
