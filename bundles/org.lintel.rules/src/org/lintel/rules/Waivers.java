package org.lintel.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lintel.model.Assessment;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Verdict;
import org.lintel.model.Waiver;
import org.lintel.model.values.Reading;

/**
 * Makes waivers and lays them over findings. A waiver changes no verdict, neither of a finding nor of its system: it
 * records that the reviewer lets the finding stand, and why.
 */
public final class Waivers {
    /** What converting units, or another machine's arithmetic, can leave. */
    private static final double NOISE = 1e-6;

    private Waivers() {}

    public static boolean canWaive(Finding finding) {
        return finding.getVerdict() == Verdict.FAIL || finding.getVerdict() == Verdict.UNDETERMINED;
    }

    /** A waiver of the finding as it stands now. */
    public static Waiver of(Finding finding, String reason) {
        if (!canWaive(finding) || reason.isBlank()) {
            throw new IllegalArgumentException("A waiver takes a failing or undetermined finding, and a reason");
        }
        Waiver waiver = ModelFactory.eINSTANCE.createWaiver();
        waiver.setFinding(finding.getId());
        waiver.setReason(reason.strip());
        waiver.setVerdict(finding.getVerdict());
        waiver.setMessage(finding.getMessage());
        waiver.setActual(Reading.of(finding.getActual()));
        waiver.setLimit(Reading.of(finding.getLimit()));
        return waiver;
    }

    /** Marks the findings that are waived, and adds a problem for each waiver that has lapsed or has no finding. */
    public static void apply(List<Waiver> waivers, Assessment assessment) {
        Map<String, Finding> byId = new HashMap<>();
        assessment.getFindings().forEach(finding -> byId.put(finding.getId(), finding));
        Map<String, Waiver> latest = new LinkedHashMap<>();
        waivers.forEach(waiver -> latest.put(waiver.getFinding(), waiver));
        for (Waiver waiver : latest.values()) {
            Finding finding = byId.get(waiver.getFinding());
            if (finding == null) {
                report(assessment, null, "The waiver of " + waiver.getFinding() + " matches no finding.");
            } else if (covers(waiver, finding)) {
                finding.setWaiver(waiver.getReason());
            } else if (canWaive(finding)) {
                Element element = finding.getElements().size() == 1
                        ? finding.getElements().get(0)
                        : null;
                report(
                        assessment,
                        element,
                        "The waiver of " + waiver.getFinding() + " has lapsed, as the finding has changed. It was"
                                + " given for: " + waiver.getMessage());
            }
        }
    }

    /** The same finding, or the same failure against the same limit by no more than before. */
    private static boolean covers(Waiver waiver, Finding finding) {
        Reading actual = Reading.of(finding.getActual());
        Reading limit = Reading.of(finding.getLimit());
        if (waiver.getVerdict() != finding.getVerdict() || !canWaive(finding) || !isSame(waiver.getLimit(), limit)) {
            return false;
        }
        Reading before = waiver.getActual();
        if (isSame(before, actual) && finding.getMessage().equals(waiver.getMessage())) {
            return true;
        }
        return finding.getVerdict() == Verdict.FAIL
                && finding.getMargin() != null
                && before != null
                && before.unit().equals(actual.unit())
                && (isSame(before, actual) || (actual.value() - limit.value()) * (before.value() - actual.value()) > 0);
    }

    private static void report(Assessment assessment, Element element, String message) {
        Problem problem = ModelFactory.eINSTANCE.createProblem();
        problem.setElement(element);
        problem.setMessage(message);
        assessment.getProblems().add(problem);
    }

    private static boolean isSame(Reading first, Reading second) {
        return Reading.agree(first, second, NOISE);
    }
}
