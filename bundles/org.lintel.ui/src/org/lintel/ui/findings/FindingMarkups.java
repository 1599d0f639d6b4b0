package org.lintel.ui.findings;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.ModelFile;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Rule;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Marks;
import org.lintel.ui.session.Outcome;

/**
 * The reviewer's markups, by the findings that they are about. A markup's GUID is made from its rule and its elements,
 * which ties it to its findings through every check and reload, and lets a BCF viewer update the topic that it has.
 */
public final class FindingMarkups {
    private record OfRule(Markup markup, Set<String> globalIds) {}

    private final String project;
    private final Map<String, List<OfRule>> byRule = new HashMap<>();

    public FindingMarkups(Outcome outcome) {
        project = outcome.building().getFiles().stream()
                .findFirst()
                .map(ModelFile::getProjectGuid)
                .orElse("");
        for (Rule rule : outcome.code().map(EnergyCode::rules).orElse(List.of())) {
            byRule.put(
                    rule.id(),
                    outcome.result().markups().stream()
                            .filter(markup -> markup.getGuid().equals(guid(rule.id(), markup.getGlobalIds())))
                            .map(markup -> new OfRule(markup, Set.copyOf(markup.getGlobalIds())))
                            .toList());
        }
    }

    /** Those on any of these findings, the narrowest first. */
    public List<Markup> on(List<Finding> findings) {
        return findings.stream()
                .flatMap(finding -> byRule.getOrDefault(finding.getRule(), List.of()).stream()
                        .filter(marked -> marked.globalIds().isEmpty()
                                ? finding.getElements().isEmpty()
                                : globalIds(List.of(finding)).stream().anyMatch(marked.globalIds()::contains)))
                .map(OfRule::markup)
                .distinct()
                .sorted(Comparator.comparing(markup -> markup.getGlobalIds().size()))
                .toList();
    }

    /** The markup that covers all these findings of one rule, if there is one. It is a copy, to be edited. */
    public Optional<Markup> covering(List<Finding> findings) {
        return on(findings).stream()
                .filter(markup -> markup.getGlobalIds().containsAll(globalIds(findings)))
                .findFirst()
                .map(markup -> {
                    Markup copy = EcoreUtil.copy(markup);
                    // The elements of one import would keep it in memory after the next.
                    copy.getElements().clear();
                    return copy;
                });
    }

    /** A new markup for findings of one rule, which starts with what they say. */
    public Markup draft(List<Finding> findings) {
        Finding first = findings.get(0);
        List<Element> elements =
                new Focus(findings).subjects().stream().map(Element.class::cast).toList();
        List<String> types = elements.stream().map(Words::type).distinct().toList();
        String about = elements.size() == 1
                ? Words.name(elements.get(0))
                : types.size() == 1 ? types.get(0) : Words.count(elements);
        Markup markup = ModelFactory.eINSTANCE.createMarkup();
        markup.getGlobalIds().addAll(globalIds(findings));
        markup.setGuid(guid(first.getRule(), markup.getGlobalIds()));
        markup.setTitle(first.getTitle() + (elements.isEmpty() ? "" : ": " + about));
        List<String> said = findings.stream()
                .map(finding -> finding.getMessage() + (finding.getRemedy() == null ? "" : " " + finding.getRemedy()))
                .distinct()
                .toList();
        markup.setDescription("See " + first.getClause() + "." + (said.size() == 1 ? " " + said.get(0) : ""));
        markup.setStatus("Open");
        markup.setAuthor(System.getProperty("user.name"));
        markup.setCreated(Instant.now().truncatedTo(ChronoUnit.SECONDS));
        return markup;
    }

    private static List<String> globalIds(List<Finding> findings) {
        return findings.stream()
                .flatMap(finding -> Marks.shown(finding).stream())
                .map(Element::getGuid)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private String guid(String rule, List<String> globalIds) {
        String name = project + "\nmarkup\n" + rule + "\n"
                + globalIds.stream().sorted().collect(Collectors.joining("\n"));
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
