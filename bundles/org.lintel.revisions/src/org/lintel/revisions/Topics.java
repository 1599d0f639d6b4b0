package org.lintel.revisions;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.lintel.markups.Failure;
import org.lintel.markups.Markups;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.markup.Comment;
import org.lintel.model.revision.Baseline;
import org.lintel.model.revision.PastFinding;
import org.lintel.model.revision.PastTopic;

/** Keeps each markup the same BCF topic from one export to the next, and proposes to close those that are resolved. */
public final class Topics {

    private static final String LINTEL = "Lintel";
    private static final String RESOLVED = "Resolved";
    private static final String PROPOSAL = "Proposed for closing: ";

    private Topics() {}

    /**
     * The markups of a check. Those made for failures take over the topics that went out for the same findings, whose
     * GUIDs differ if the export has a new project id or a type was renamed.
     *
     * @param since null when nothing is compared
     */
    public static List<Markup> continued(Baseline since, Building building, Assessment assessment, List<Markup> own) {
        List<Markup> ofFailures = Markups.ofFailures(building, assessment, Instant.now());
        List<Markup> kept = new ArrayList<>(own.stream().map(Markups::detached).toList());
        for (PastTopic topic : since == null ? List.<PastTopic>of() : since.topics()) {
            Optional<Markup> markup = Markups.find(kept, topic.guid());
            if (markup.isPresent()) {
                ECollections.setEList(markup.get().getFindings(), topic.findings());
            } else if (!topic.own() && Markups.find(ofFailures, topic.guid()).isEmpty()) {
                kept.add(revived(topic));
            }
        }
        for (Markup failure : ofFailures) {
            if (Markups.find(kept, failure.getGuid()).isEmpty()) {
                kept.stream()
                        .filter(markup -> LINTEL.equals(markup.getAuthor())
                                && Markups.find(ofFailures, markup.getGuid()).isEmpty())
                        .filter(markup -> !Collections.disjoint(markup.getFindings(), failure.getFindings()))
                        .findFirst()
                        .ifPresent(markup -> failure.setGuid(markup.getGuid().toLowerCase(Locale.ROOT)));
            }
        }
        List<Markup> markups = Markups.joined(building, kept, ofFailures);
        Set<String> failing = ofFailures.stream()
                .flatMap(failure -> failure.getFindings().stream())
                .collect(Collectors.toSet());
        markups.stream()
                .filter(markup ->
                        isProposed(markup) && Markups.isSettled(markup) && !Markups.WAIVED.equals(markup.getStatus()))
                .filter(markup -> !Collections.disjoint(markup.getFindings(), failing))
                .forEach(markup -> note(markup, Markups.OPEN, "Opened again: it fails in " + models(building) + "."));
        return markups;
    }

    /** Proposes for closing, and gives every markup that owes something to the comparison. */
    static List<Markup> settle(Baseline since, Building building, Assessment assessment, List<Markup> markups) {
        Map<String, Finding> byId = new HashMap<>();
        assessment.getFindings().forEach(finding -> byId.put(finding.getId(), finding));
        Set<BuildingSystem> passing = assessment.getSystems().stream()
                .filter(system -> system.getVerdict() == Verdict.PASS)
                .map(SystemResult::getSystem)
                .collect(Collectors.toSet());
        Set<String> wereOpen = since.findings().stream()
                .filter(PastFinding::wasOpen)
                .map(PastFinding::key)
                .collect(Collectors.toSet());
        for (Markup markup : markups) {
            boolean answered = !Collections.disjoint(markup.getFindings(), wereOpen)
                    && markup.getFindings().stream()
                            .allMatch(id ->
                                    byId.containsKey(id) ? isAnswered(byId.get(id), passing) : !wereOpen.contains(id));
            if (answered
                    && !isProposed(markup)
                    && (!Markups.isSettled(markup) || Markups.WAIVED.equals(markup.getStatus()))) {
                note(
                        markup,
                        RESOLVED,
                        PROPOSAL + "nothing that it was raised for stands against " + models(building) + ".");
            }
        }
        List<Markup> fresh = Markups.ofFailures(building, assessment, Instant.now());
        return markups.stream()
                .filter(markup -> lastWord(markup).isPresent()
                        || LINTEL.equals(markup.getAuthor())
                                && Markups.find(fresh, markup.getGuid()).isEmpty())
                .toList();
    }

    /** A failure on a path that is no longer used is answered only if the system now passes by another. */
    private static boolean isAnswered(Finding finding, Set<BuildingSystem> passing) {
        return !PastFinding.isOpen(finding.getVerdict())
                || !finding.isGoverning()
                        && finding.getBefore() != null
                        && finding.getBefore().governing()
                        && passing.contains(finding.getSystem());
    }

    private static Markup revived(PastTopic topic) {
        Markup markup = ModelFactory.eINSTANCE.createMarkup();
        markup.setGuid(topic.guid());
        markup.setTitle(topic.title());
        markup.setDescription(topic.description());
        markup.setStatus(topic.title().endsWith(Failure.WAIVED) ? Markups.WAIVED : Markups.OPEN);
        markup.setAuthor(LINTEL);
        markup.setCreated(Instant.now().truncatedTo(ChronoUnit.SECONDS));
        markup.setAutomatic(true);
        markup.getFindings().addAll(topic.findings());
        markup.getGlobalIds().addAll(topic.elements());
        markup.getViewpoints().add(Markups.firstViewpoint(markup));
        return markup;
    }

    /** It is proposed once, so a reviewer who opens it again is not overruled. */
    private static boolean isProposed(Markup markup) {
        return lastWord(markup)
                .filter(comment -> comment.text().startsWith(PROPOSAL))
                .isPresent();
    }

    private static Optional<Comment> lastWord(Markup markup) {
        return markup.getComments().stream()
                .filter(comment -> LINTEL.equals(comment.author()))
                .reduce((earlier, later) -> later);
    }

    private static void note(Markup markup, String status, String text) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        long earlier = markup.getComments().stream()
                .filter(comment -> LINTEL.equals(comment.author()))
                .count();
        markup.setStatus(status);
        markup.setModified(now);
        markup.setModifiedBy(LINTEL);
        markup.getComments()
                .add(new Comment(Markups.guid(markup.getGuid(), "revision " + earlier), LINTEL, now, text, ""));
    }

    private static String models(Building building) {
        return building.getFiles().stream()
                .map(file -> file.getPath().getFileName().toString())
                .collect(Collectors.joining(", "));
    }
}
