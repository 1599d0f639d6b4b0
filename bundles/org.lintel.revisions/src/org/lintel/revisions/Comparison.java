package org.lintel.revisions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.Verdict;
import org.lintel.model.revision.Baseline;
import org.lintel.model.revision.Change;
import org.lintel.model.revision.Landmark;
import org.lintel.model.revision.PastFinding;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Reading;
import org.lintel.model.values.Target;

/** Labels the findings of a check by what an earlier one said, and adds those that were open and are gone. */
public final class Comparison {

    /** Exporting the same geometry again moves a figure by less than this share. */
    private static final double NOISE = 1e-4;

    private final Baseline since;
    private final Assessment assessment;
    private final Map<String, Element> elements = new HashMap<>();
    private final Map<String, Landmark> landmarks = new HashMap<>();

    private Comparison(Baseline since, Building building, Assessment assessment) {
        this.since = since;
        this.assessment = assessment;
        building.getElements().forEach(element -> elements.put(element.getGuid(), element));
        since.landmarks().forEach(mark -> landmarks.put(mark.guid(), mark));
    }

    /** @param markups those of this check, which are changed in place */
    public static Revision of(Baseline since, Design design, Assessment assessment, List<Markup> markups) {
        Comparison comparison = new Comparison(since, design.building(), assessment);
        List<String> notes = comparison.label();
        return new Revision(
                since,
                comparison.orphans(design.answers().entries()),
                notes,
                Topics.settle(since, design.building(), assessment, markups));
    }

    /** The id under which a finding is published. A resolved one keeps the id that it was reported under. */
    public static String id(Finding finding) {
        return finding.getChange() == Change.RESOLVED ? finding.getBefore().id() : finding.getId();
    }

    /** The GlobalIds of its subject, whether or not the models still have it. */
    public static List<String> elements(Finding finding) {
        return finding.isGone()
                ? finding.getBefore().elements()
                : finding.getElements().stream()
                        .map(Element::getGuid)
                        .distinct()
                        .toList();
    }

    private List<String> label() {
        Map<String, PastFinding> unmatched = new LinkedHashMap<>();
        since.findings().forEach(past -> unmatched.put(past.key(), past));
        Set<String> applied = new HashSet<>();
        Set<String> blind = new HashSet<>();
        for (Finding finding : assessment.getFindings()) {
            PastFinding past = unmatched.remove(finding.getId());
            finding.setBefore(past);
            finding.setChange(past == null ? Change.NEW : change(past, finding));
            applied.add(ruleOnPath(finding.getId()));
            if (past == null
                    && finding.getVerdict() == Verdict.UNDETERMINED
                    && finding.getId().startsWith(ruleOnPath(finding.getId()) + ":building")) {
                blind.add(ruleOnPath(finding.getId()));
            }
        }
        int unchecked = 0;
        for (PastFinding past : unmatched.values()) {
            if (past.wasOpen() && applied.contains(ruleOnPath(past.key()))) {
                assessment.getFindings().add(gone(past, blind.contains(ruleOnPath(past.key())) || isUnreadable(past)));
            } else if (past.wasOpen()) {
                unchecked++;
            }
        }
        return unchecked == 0
                ? List.of()
                : List.of(
                        "Earlier findings that failed or were undetermined under a code, system or path that is not checked now are not compared, and are not resolved: "
                                + unchecked + ".");
    }

    private static String ruleOnPath(String id) {
        return id.split(":", 2)[0];
    }

    private static Change change(PastFinding past, Finding now) {
        if (past.wasOpen() && !PastFinding.isOpen(now.getVerdict())) {
            return Change.RESOLVED;
        }
        boolean same = past.verdict() == now.getVerdict()
                && Reading.agree(past.actual(), Reading.of(now.getActual()), NOISE)
                && Reading.agree(past.limit(), Reading.of(now.getLimit()), NOISE);
        return same ? Change.UNCHANGED : Change.CHANGED;
    }

    private boolean isUnreadable(PastFinding past) {
        return assessment.getProblems().stream()
                .anyMatch(problem -> problem.getBlocks().contains(past.rule().system())
                        && problem.getElement() != null
                        && past.elements().contains(problem.getElement().getGuid()));
    }

    /** @param doubtful whether the rule may have lost sight of it, as when an export leaves out the rooms */
    private Finding gone(PastFinding past, boolean doubtful) {
        Finding finding = ModelFactory.eINSTANCE.createFinding();
        finding.setId(past.key());
        finding.setRule(past.rule().id());
        finding.setTitle(past.rule().title());
        finding.setClause(past.rule().clause());
        finding.setSystem(past.rule().system());
        finding.setPath(past.path());
        finding.setGone(true);
        finding.setBefore(past);
        finding.setChange(doubtful ? Change.CHANGED : Change.RESOLVED);
        finding.setVerdict(doubtful ? Verdict.UNDETERMINED : Verdict.NOT_APPLICABLE);
        past.elements().stream().map(elements::get).filter(Objects::nonNull).forEach(finding.getElements()::add);
        String reason = "The rule no longer gives this finding.";
        if (!past.elements().isEmpty() && finding.getElements().isEmpty()) {
            String name = describe(past.elements().get(0));
            reason = (name.isEmpty() || past.elements().size() > 1 ? "Its subject" : "The " + name)
                    + " is no longer in the model.";
        }
        finding.setMessage(
                reason + (doubtful ? " The new export cannot be judged here, so it is not taken as resolved." : ""));
        return finding;
    }

    private List<Revision.Orphan> orphans(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.target().level() == Target.Level.GUID
                        && !elements.containsKey(entry.target().pattern()))
                .map(entry -> new Revision.Orphan(entry, describe(entry.target().pattern())))
                .toList();
    }

    private String describe(String guid) {
        Landmark mark = landmarks.get(guid);
        return mark == null ? "" : mark.kind() + " '" + mark.name() + "'";
    }
}
