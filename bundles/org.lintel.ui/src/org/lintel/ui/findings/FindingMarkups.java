package org.lintel.ui.findings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.markups.Markups;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.ui.session.Marks;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;

/** The markups in the review, by the findings that they are about. */
public final class FindingMarkups {
    private final Map<String, List<Markup>> byFinding = new HashMap<>();
    private final List<Markup> proposed = new ArrayList<>();

    public FindingMarkups(Outcome outcome) {
        for (Markup markup : outcome.result().markups()) {
            if (Session.get().isInReview(markup)) {
                (markup.getFindings().isEmpty() ? tiedByGuid(markup, outcome) : markup.getFindings())
                        .forEach(id -> byFinding
                                .computeIfAbsent(id, key -> new ArrayList<>())
                                .add(markup));
            } else {
                proposed.add(markup);
            }
        }
    }

    /** Those on any of these findings, the narrowest first. */
    public List<Markup> on(List<Finding> findings) {
        return findings.stream()
                .flatMap(finding -> byFinding.getOrDefault(finding.getId(), List.of()).stream())
                .distinct()
                .sorted(Comparator.comparing(markup -> markup.getGlobalIds().size()))
                .toList();
    }

    /** The markup that covers all these findings, or else the one that is proposed for exactly these. */
    public Optional<Markup> covering(List<Finding> findings) {
        Set<String> ids = findings.stream().map(Finding::getId).collect(Collectors.toSet());
        return Stream.concat(
                        on(findings).stream()
                                .filter(markup -> ids.stream()
                                        .allMatch(id -> byFinding
                                                .getOrDefault(id, List.of())
                                                .contains(markup))),
                        proposed.stream().filter(markup -> ids.equals(Set.copyOf(markup.getFindings()))))
                .findFirst();
    }

    /** Version 1 of the project file names no findings; there a markup's GUID is made from its rule and elements. */
    private static List<String> tiedByGuid(Markup markup, Outcome outcome) {
        String project = outcome.building().getFiles().get(0).getProjectGuid();
        String elements = markup.getGlobalIds().stream().sorted().collect(Collectors.joining("\n"));
        Map<String, Boolean> isItsRule = new HashMap<>();
        return outcome.assessment().getFindings().stream()
                .filter(finding -> isItsRule.computeIfAbsent(
                        finding.getRule(),
                        rule -> Markups.guid(project, "markup", rule, elements).equals(markup.getGuid())))
                .filter(finding -> elements.isEmpty()
                        ? finding.getElements().isEmpty()
                        : !Collections.disjoint(Marks.shown(finding), markup.getElements()))
                .map(Finding::getId)
                .toList();
    }
}
