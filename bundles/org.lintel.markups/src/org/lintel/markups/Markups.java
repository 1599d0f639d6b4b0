package org.lintel.markups;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.markup.Viewpoint;

/** Makes markups from findings. */
public final class Markups {
    private Markups() {}

    /**
     * One for each failing rule and type. Its GUID depends on the project, the rule and the type alone, so a viewer
     * that is sent it again updates the topic that it has.
     */
    public static List<Markup> ofFailures(Building building, Assessment assessment, Instant now) {
        String project =
                building.getFiles().isEmpty() ? "" : building.getFiles().get(0).getProjectGuid();
        List<Markup> markups = new ArrayList<>();
        for (Failure failure : Failure.of(assessment)) {
            Markup markup = ModelFactory.eINSTANCE.createMarkup();
            markup.setGuid(guid(project, failure.rule(), failure.type()));
            markup.setTitle(failure.title());
            markup.setDescription(description(failure));
            markup.setStatus(failure.isWaived() ? "Waived" : "Open");
            markup.setAuthor("Lintel");
            markup.setCreated(now.truncatedTo(ChronoUnit.SECONDS));
            markup.getElements().addAll(failure.elements());
            markup.getGlobalIds().addAll(globalIds(markup));
            failure.findings().stream().map(Finding::getId).forEach(markup.getFindings()::add);
            markup.setAutomatic(true);
            markup.getViewpoints().add(firstViewpoint(markup));
            markups.add(markup);
        }
        return List.copyOf(markups);
    }

    /** What a markup is about, including what the models no longer have. */
    public static List<String> globalIds(Markup markup) {
        return Stream.concat(
                        markup.getGlobalIds().stream(),
                        markup.getElements().stream().map(Element::getGuid))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Copies of a review's own markups, on this building's elements, and then those of other failures. */
    public static List<Markup> joined(Building building, List<Markup> own, List<Markup> ofFailures) {
        Map<String, Element> byGuid = new HashMap<>();
        building.getElements().forEach(element -> byGuid.putIfAbsent(element.getGuid(), element));
        Map<String, Markup> markups = new LinkedHashMap<>();
        for (Markup markup : own) {
            Markup copy = EcoreUtil.copy(markup);
            List<String> ids = globalIds(markup);
            ECollections.setEList(copy.getGlobalIds(), ids);
            ECollections.setEList(
                    copy.getElements(),
                    ids.stream().map(byGuid::get).filter(Objects::nonNull).toList());
            markups.put(copy.getGuid(), copy);
        }
        ofFailures.forEach(markup -> markups.putIfAbsent(markup.getGuid(), markup));
        return List.copyOf(markups.values());
    }

    /** Its GUID depends on the markup's words, which tells a topic that comes back reworded from one that is not. */
    public static Viewpoint firstViewpoint(Markup markup) {
        String words = markup.getTitle() + " " + Objects.toString(markup.getDescription(), "");
        return Viewpoint.automatic(
                guid(markup.getGuid(), words.replaceAll("[\\s\\p{Cc}]+", " ").strip()));
    }

    static String guid(String... parts) {
        return UUID.nameUUIDFromBytes(String.join("\n", parts).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static String description(Failure failure) {
        List<String> lines = new ArrayList<>();
        lines.add("Does not comply with " + failure.clause() + " (" + failure.rule() + ").");
        for (Failure.Statement statement : failure.statements()) {
            String subject = Names.of(statement.elements());
            lines.add((subject.isEmpty() ? "" : subject + ": ") + statement.text());
        }
        failure.findings().stream()
                .flatMap(finding -> finding.getAssumptions().stream())
                .distinct()
                .forEach(assumption -> lines.add("Assumed: " + assumption));
        return String.join("\n", lines);
    }
}
