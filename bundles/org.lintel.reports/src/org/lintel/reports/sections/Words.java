package org.lintel.reports.sections;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.markups.Names;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.ModelFile;
import org.lintel.model.Storey;
import org.lintel.plan.Plan;
import org.lintel.reports.Page;
import org.lintel.reports.content.Cell;

/** The turns of phrase that the sections share. */
final class Words {

    private Words() {}

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String of(BuildingSystem system) {
        return capitalised(system.getLiteral().replace('-', ' '));
    }

    static String name(ModelFile file) {
        return file.getPath().getFileName().toString();
    }

    static String type(Element element) {
        return element.getType() == null ? null : element.getType().getName();
    }

    static String storey(Element element) {
        return Plan.storeyOf(element).map(Storey::getName).orElse("");
    }

    static String clipped(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** The first few, and how many more there are. */
    static String some(List<String> items, int most, String separator) {
        return items.size() <= most + 1
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, most)) + separator + "and " + (items.size() - most) + " more";
    }

    /** What findings are about: names where they are few, else a count. */
    static String subjects(List<Finding> findings) {
        List<Element> elements = findings.stream()
                .flatMap(finding -> finding.getElements().stream())
                .distinct()
                .toList();
        return elements.isEmpty() && findings.size() > 1 ? Page.count(findings.size(), "finding") : Names.of(elements);
    }

    /** A rule's title over its clause and id. */
    static Cell rule(Finding finding) {
        return Cell.of(finding.getTitle(), finding.getClause() + " · " + finding.getRule());
    }

    /** In the order in which their keys first appear. */
    static <T, K> Map<K, List<T>> grouped(Collection<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
