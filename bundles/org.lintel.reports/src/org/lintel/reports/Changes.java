package org.lintel.reports;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.markups.Names;
import org.lintel.model.Assessment;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.revision.Change;
import org.lintel.model.revision.Landmark;
import org.lintel.model.revision.PastFinding;
import org.lintel.model.values.Choice;
import org.lintel.revisions.Comparison;
import org.lintel.revisions.Revision;

/** What a check found that an earlier one did not, in the words that every account of it uses. */
public record Changes(Revision revision, Assessment assessment) {

    private static final int MOST_NAMED = 3;

    public static Optional<Changes> of(Result result) {
        return result.revision().map(revision -> new Changes(revision, result.assessment()));
    }

    public List<Finding> findings(Change change) {
        return assessment.getFindings().stream()
                .filter(finding -> finding.getChange() == change)
                .toList();
    }

    /** Such as {@code 2 new, 1 changed, 3 resolved, 140 unchanged}. */
    public String tally() {
        return Stream.of(Change.values())
                .map(change -> findings(change).size() + " " + Choice.word(change))
                .collect(Collectors.joining(", "));
    }

    /** Those that count or counted and that are or were open, in groups of one rule that went the same way; failures first. */
    public List<List<Finding>> notable(Change change) {
        return List.copyOf(findings(change).stream()
                .filter(finding -> finding.isGoverning()
                        || finding.getBefore() != null && finding.getBefore().governing())
                .filter(finding -> PastFinding.isOpen(finding.getVerdict())
                        || finding.getBefore() != null && finding.getBefore().wasOpen())
                .sorted(Comparator.comparing(finding -> !course(finding).contains(Verdict.FAIL.getLiteral())))
                .collect(Collectors.groupingBy(
                        finding -> List.of(finding.getRule(), course(finding)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** Such as {@code was fail, now pass}. */
    public static String course(Finding finding) {
        String now = finding.isGone() ? "gone" : finding.getVerdict().getLiteral();
        if (finding.getBefore() == null) {
            return now;
        }
        String before = finding.getBefore().verdict().getLiteral();
        return before.equals(now) ? "still " + now : "was " + before + ", now " + now;
    }

    /** What these findings are about, by the names that it had if it is gone. */
    public String subjects(List<Finding> findings) {
        Set<String> ids = findings.stream()
                .flatMap(finding -> Comparison.elements(finding).stream())
                .collect(Collectors.toSet());
        List<Element> present = findings.stream()
                .flatMap(finding -> finding.getElements().stream())
                .distinct()
                .toList();
        if (present.size() == ids.size()) {
            return present.size() > MOST_NAMED
                    ? Names.of(present)
                    : present.stream().map(Names::of).collect(Collectors.joining(", "));
        }
        return revision.since().landmarks().stream()
                .filter(mark -> ids.equals(Set.of(mark.guid())))
                .map(Landmark::name)
                .findFirst()
                .orElse(Page.count(ids.size(), "element"));
    }
}
