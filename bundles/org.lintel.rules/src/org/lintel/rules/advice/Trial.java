package org.lintel.rules.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.model.Assessment;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;

/** The findings that count in one trial. */
final class Trial {
    private final Map<String, Finding> byId = new LinkedHashMap<>();

    Trial(Assessment assessment) {
        assessment.getFindings().stream()
                .filter(Finding::isGoverning)
                .forEach(finding -> byId.put(finding.getId(), finding));
    }

    List<Finding> failures() {
        return byId.values().stream()
                .filter(finding -> finding.getVerdict() == Verdict.FAIL)
                .toList();
    }

    /** A failure that only becomes undetermined is not mended. One that is gone has merged with a like finding. */
    boolean mends(Finding failure) {
        Finding now = byId.get(failure.getId());
        return now == null || now.getVerdict() == Verdict.PASS || now.getVerdict() == Verdict.NOT_APPLICABLE;
    }

    boolean mends(List<Finding> failures) {
        return failures.stream().allMatch(this::mends);
    }

    /** Whether nothing fails, or is undetermined, that was in order before. */
    boolean spoilsNothingOf(Trial before) {
        return byId.values().stream()
                .allMatch(now -> mends(now)
                        || Optional.ofNullable(before.byId.get(now.getId()))
                                .map(then -> then.getVerdict() == now.getVerdict() || then.getVerdict() == Verdict.FAIL)
                                .orElse(now.getVerdict() == Verdict.UNDETERMINED));
    }

    /** The least margin of these findings; not a number if one has none. */
    double margin(List<Finding> findings) {
        return findings.stream()
                .map(finding -> byId.get(finding.getId()))
                .mapToDouble(now -> now == null || now.getMargin() == null
                        ? Double.NaN
                        : now.getMargin().base())
                .min()
                .orElse(Double.NaN);
    }
}
