package org.lintel.rules.advice;

import java.util.List;
import org.lintel.model.Finding;

/** The search for the least step of a move that mends some failures. Its last step is known to. */
final class Narrowing {
    /** Margins mostly run straight, so the first guesses follow them; halving ends the search where they do not. */
    private static final int GUESSES = 4;

    private final Move move;
    private final List<Finding> failures;
    private int failing;
    private int passing;
    private double failingMargin;
    private double passingMargin;
    private int tries;

    Narrowing(Move move, List<Finding> failures, Trial without, Trial atBest) {
        this.move = move;
        this.failures = failures;
        passing = move.steps();
        failingMargin = without.margin(failures);
        passingMargin = atBest.margin(failures);
    }

    boolean isOpen() {
        return passing - failing > 1;
    }

    /** What to try next; once the search is over, its result. */
    List<Change> changes() {
        return move.at(next());
    }

    void learn(Trial trial) {
        if (isOpen()) {
            int step = next();
            tries++;
            if (trial.mends(failures)) {
                passing = step;
                passingMargin = trial.margin(failures);
            } else {
                failing = step;
                failingMargin = trial.margin(failures);
            }
        }
    }

    private int next() {
        if (!isOpen()) {
            return passing;
        }
        double share = failingMargin / (failingMargin - passingMargin);
        double step = failing + (passing - failing) * (tries < GUESSES && Double.isFinite(share) ? share : 0.5);
        return (int) Math.max(failing + 1, Math.min(passing - 1, Math.ceil(step)));
    }
}
