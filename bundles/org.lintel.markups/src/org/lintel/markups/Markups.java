package org.lintel.markups;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.ModelPackage.Literals;
import org.lintel.model.Verdict;
import org.lintel.model.markup.Viewpoint;

/** Makes markups from findings, and keeps them in step with a check. */
public final class Markups {
    public static final String OPEN = "Open";
    public static final String WAIVED = "Waived";
    /** Those that are offered. An import can bring any other. */
    public static final List<String> STATUSES = List.of(OPEN, "In Progress", "Resolved", "Closed", WAIVED);

    public static final List<String> PRIORITIES = List.of("Critical", "High", "Normal", "Low");

    public static final List<EAttribute> WORDS = List.of(Literals.MARKUP__TITLE, Literals.MARKUP__DESCRIPTION);
    public static final List<EAttribute> STANDING = List.of(
            Literals.MARKUP__STATUS, Literals.MARKUP__PRIORITY, Literals.MARKUP__ASSIGNEE, Literals.MARKUP__DUE);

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
            markup.setStatus(failure.isWaived() ? WAIVED : OPEN);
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

    /** Tools differ in the case in which they write a GUID. */
    public static Optional<Markup> find(List<Markup> markups, String guid) {
        return markups.stream()
                .filter(markup -> markup.getGuid().equalsIgnoreCase(guid))
                .findFirst();
    }

    /** Whether it needs no more work, in the words of the usual BCF tools. */
    public static boolean isSettled(Markup markup) {
        return markup.getStatus().matches("(?i)closed|resolved|solved|done|fixed|waived");
    }

    /** Copies of a review's own markups, on this building's elements, and then those of other failures. */
    public static List<Markup> joined(Building building, List<Markup> own, List<Markup> ofFailures) {
        Map<String, Element> byGuid = new HashMap<>();
        building.getElements().forEach(element -> byGuid.putIfAbsent(element.getGuid(), element));
        Map<String, Markup> unclaimed = new LinkedHashMap<>();
        ofFailures.forEach(markup -> unclaimed.putIfAbsent(markup.getGuid(), markup));
        List<Markup> markups = new ArrayList<>();
        for (Markup markup : own) {
            Markup copy = detached(markup);
            Markup failure = unclaimed.remove(markup.getGuid().toLowerCase(Locale.ROOT));
            if (failure != null) {
                claim(copy, failure);
            }
            if (copy.getViewpoints().isEmpty() && copy.getForeign() == null) {
                copy.getViewpoints().add(Viewpoint.automatic(guid(copy.getGuid(), "viewpoint.bcfv")));
            }
            copy.getGlobalIds().stream()
                    .map(byGuid::get)
                    .filter(Objects::nonNull)
                    .forEach(copy.getElements()::add);
            markups.add(copy);
        }
        markups.addAll(unclaimed.values());
        return List.copyOf(markups);
    }

    /** A copy that names its elements by GlobalId alone, and so keeps no building in memory. */
    public static Markup detached(Markup markup) {
        Markup copy = EcoreUtil.copy(markup);
        ECollections.setEList(copy.getGlobalIds(), globalIds(markup));
        copy.getElements().clear();
        return copy;
    }

    /** Gives an automatic markup the words and elements of a later one, and its picture unless it was drawn on. */
    public static void follow(Markup markup, Markup later) {
        String stale = firstViewpoint(markup).guid();
        String fresh = firstViewpoint(later).guid();
        if (stale.equals(fresh) && Set.copyOf(globalIds(markup)).equals(Set.copyOf(globalIds(later)))) {
            return;
        }
        markup.setTitle(later.getTitle());
        markup.setDescription(later.getDescription());
        markup.getElements().clear();
        ECollections.setEList(markup.getGlobalIds(), globalIds(later));
        List<Viewpoint> views = markup.getViewpoints();
        views.removeIf(
                view -> view.guid().equalsIgnoreCase(stale) && view.drawings().isEmpty());
        if (views.stream().noneMatch(view -> view.guid().equalsIgnoreCase(fresh))) {
            views.add(0, Viewpoint.automatic(fresh));
        }
    }

    /** Text as it is compared: tools break lines and pad them in their own ways. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }

    private static void claim(Markup markup, Markup failure) {
        markup.setGuid(failure.getGuid());
        ECollections.setEList(markup.getFindings(), failure.getFindings());
        if (markup.isAutomatic()) {
            boolean waiverChanged = markup.getTitle().endsWith(Failure.WAIVED)
                    != failure.getStatus().equals(WAIVED);
            if (waiverChanged && List.of(OPEN, WAIVED).contains(markup.getStatus())) {
                markup.setStatus(failure.getStatus());
            }
            follow(markup, failure);
        }
        // A reply can be no more than a status and a comment.
        for (EAttribute field : List.of(Literals.MARKUP__GLOBAL_IDS, Literals.MARKUP__VIEWPOINTS)) {
            if (!markup.eIsSet(field)) {
                markup.eSet(field, failure.eGet(field));
            }
        }
        for (EAttribute field : WORDS) {
            if (Objects.toString(markup.eGet(field), "").isEmpty()) {
                markup.eSet(field, failure.eGet(field));
            }
        }
    }

    /** Its GUID depends on the markup's words, which tells a topic that comes back reworded from one that is not. */
    public static Viewpoint firstViewpoint(Markup markup) {
        String words = markup.getTitle() + " " + Objects.toString(markup.getDescription(), "");
        return Viewpoint.automatic(guid(markup.getGuid(), oneLine(words)));
    }

    /** The same for the same parts. */
    public static String guid(String... parts) {
        return UUID.nameUUIDFromBytes(String.join("\n", parts).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** The clause, the value, the limit and what would pass. */
    static String description(Failure failure) {
        List<String> lines = new ArrayList<>();
        boolean fails = failure.findings().stream().allMatch(finding -> finding.getVerdict() == Verdict.FAIL);
        lines.add((fails ? "Does not comply with " : "See ") + failure.clause() + " (" + failure.rule() + ").");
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
