package org.lintel.ui.commands;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Shell;
import org.lintel.model.Finding;
import org.lintel.ui.findings.Failures;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Marks;

/** Walks the failures, a rule and type at a time, and round again from the last to the first. */
public abstract class FailureHandler extends SessionHandler {
    /** Goes down the list. */
    public static final class Next extends FailureHandler {
        public Next() {
            super(1);
        }
    }

    /** Goes up the list. */
    public static final class Previous extends FailureHandler {
        public Previous() {
            super(-1);
        }
    }

    private final int step;
    /** Where the walk last stood, from which it goes on once that failure is mended or waived. */
    private int last;

    FailureHandler(int step) {
        this.step = step;
    }

    @Override
    boolean isPossible() {
        return super.isPossible()
                && session.outcome().orElseThrow().assessment().getFindings().stream()
                        .anyMatch(finding -> Marks.isGoverningFailure(finding) && finding.getWaiver() == null);
    }

    @Override
    void run(Shell shell) {
        List<List<Finding>> groups = Failures.groups(session.outcome().orElseThrow());
        List<Finding> current = findings();
        int first = current.isEmpty() ? 0 : last;
        last = Math.floorMod(
                IntStream.range(0, groups.size())
                        .filter(index -> !current.isEmpty() && groups.get(index).contains(current.get(0)))
                        .map(index -> index + step)
                        .findFirst()
                        .orElse(step > 0 ? first : first - 1),
                groups.size());
        session.setFocus(new Focus(groups.get(last)), null);
    }
}
