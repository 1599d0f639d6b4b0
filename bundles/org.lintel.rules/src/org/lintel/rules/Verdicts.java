package org.lintel.rules;

import java.util.Collection;
import org.lintel.model.Assessment;
import org.lintel.model.Verdict;

/** Combines verdicts. One that does not apply has no say. */
public final class Verdicts {
    private Verdicts() {}

    /** For things that must all hold. */
    public static Verdict all(Collection<Verdict> verdicts) {
        return first(verdicts, Verdict.FAIL, Verdict.UNDETERMINED, Verdict.PASS);
    }

    /** For alternatives, of which one is enough. */
    public static Verdict any(Collection<Verdict> verdicts) {
        return first(verdicts, Verdict.PASS, Verdict.UNDETERMINED, Verdict.FAIL);
    }

    /** Whether a review is undetermined only because no rule applies, so that no input would settle it. */
    public static boolean nothingApplies(Assessment assessment) {
        return !assessment.getSystems().isEmpty()
                && assessment.getSystems().stream().allMatch(system -> system.getVerdict() == Verdict.NOT_APPLICABLE);
    }

    private static Verdict first(Collection<Verdict> verdicts, Verdict... precedence) {
        for (Verdict verdict : precedence) {
            if (verdicts.contains(verdict)) {
                return verdict;
            }
        }
        return Verdict.NOT_APPLICABLE;
    }
}
