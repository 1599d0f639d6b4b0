package org.lintel.revisions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.markups.Markups;
import org.lintel.model.Assessment;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.Review;
import org.lintel.model.Waiver;
import org.lintel.model.revision.Baseline;
import org.lintel.model.revision.Landmark;
import org.lintel.model.revision.PastFinding;
import org.lintel.model.revision.PastFinding.Provision;
import org.lintel.model.revision.PastTopic;
import org.lintel.model.values.Reading;
import org.lintel.rules.EnergyCode;

/** Puts checks on record. */
public final class Baselines {

    private Baselines() {}

    /**
     * @param assessment of the review as it stands
     * @param markups all that the check gave, the review's own among them
     */
    public static Baseline of(Review review, Assessment assessment, List<Markup> markups) {
        List<PastFinding> findings = assessment.getFindings().stream()
                .filter(finding -> !finding.isGone())
                .map(Baselines::past)
                .toList();
        List<PastTopic> topics = markups.stream()
                .filter(markup -> !markup.getFindings().isEmpty())
                .map(markup -> new PastTopic(
                        markup.getGuid(),
                        Markups.find(review.getMarkups(), markup.getGuid()).isPresent(),
                        markup.getTitle(),
                        Objects.toString(markup.getDescription(), ""),
                        markup.getFindings(),
                        Markups.globalIds(markup)))
                .toList();
        return new Baseline(
                review.getBuilding().getFiles().stream()
                        .map(file -> file.getPath().getFileName().toString())
                        .toList(),
                findings,
                topics,
                landmarks(review, references(review, findings, markups)));
    }

    /** All that can be told of a check of which only its waivers are left. */
    public static Baseline ofWaivers(List<String> models, EnergyCode code, List<Waiver> waivers) {
        List<PastFinding> findings = new ArrayList<>();
        for (Waiver waiver : waivers) {
            String id = waiver.getFinding();
            code.rules().stream()
                    .filter(rule -> rule.id().equals(id.split("[@:]")[0]))
                    .findFirst()
                    .map(rule -> new Provision(rule.id(), rule.title(), rule.clause(), rule.system()))
                    .ifPresent(rule -> findings.add(new PastFinding(
                            id,
                            id,
                            rule,
                            null,
                            true,
                            waiver.getVerdict(),
                            idsIn(id).toList(),
                            waiver.getActual(),
                            waiver.getLimit(),
                            waiver.getMessage())));
        }
        return new Baseline(models, findings, List.of(), List.of());
    }

    private static PastFinding past(Finding finding) {
        return new PastFinding(
                finding.getId(),
                finding.getId(),
                new Provision(finding.getRule(), finding.getTitle(), finding.getClause(), finding.getSystem()),
                finding.getPath(),
                finding.isGoverning(),
                finding.getVerdict(),
                PastFinding.isOpen(finding.getVerdict())
                        ? finding.getElements().stream().map(Element::getGuid).toList()
                        : List.of(),
                Reading.of(finding.getActual()),
                Reading.of(finding.getLimit()),
                Objects.toString(finding.getMessage(), ""));
    }

    private static Set<String> references(Review review, List<PastFinding> findings, List<Markup> markups) {
        List<String> texts = new ArrayList<>();
        for (PastFinding finding : findings) {
            texts.add(finding.id());
            texts.addAll(finding.elements());
        }
        Stream.concat(review.getEntries().stream(), review.getUnusedEntries().stream())
                .forEach(entry -> texts.addAll(List.of(entry.target().pattern(), entry.value())));
        review.getWaivers().forEach(waiver -> texts.add(waiver.getFinding()));
        for (Markup markup : markups) {
            texts.addAll(Markups.globalIds(markup));
            markup.getViewpoints().forEach(view -> {
                texts.addAll(view.selected());
                texts.addAll(view.visibility().exceptions());
            });
        }
        return texts.stream()
                .flatMap(text -> Stream.concat(Stream.of(text), idsIn(text)))
                .collect(Collectors.toSet());
    }

    /** An element that is gone stays on record while something refers to it, since a later export may bring it back. */
    private static List<Landmark> landmarks(Review review, Set<String> referred) {
        Map<String, Landmark> marks = new TreeMap<>();
        if (review.getBaseline() != null) {
            review.getBaseline().landmarks().stream()
                    .filter(mark -> referred.contains(mark.guid()))
                    .forEach(mark -> marks.put(mark.guid(), mark));
        }
        review.getBuilding().getElements().stream()
                .filter(element -> referred.contains(element.getGuid()))
                .forEach(element -> marks.put(element.getGuid(), Landmarks.of(element, review.getBuilding())));
        return List.copyOf(marks.values());
    }

    private static Stream<String> idsIn(String text) {
        return Renumbering.GLOBAL_ID.matcher(text).results().map(MatchResult::group);
    }
}
