package org.lintel.cli;

import org.lintel.model.Verdict;

/** The statuses with which the process ends. */
final class ExitStatus {
    static final int DONE = 0;
    static final int DOES_NOT_COMPLY = 1;
    static final int ERROR = 2;
    static final int UNDETERMINED = 3;
    /** Tells the start script that the arguments are sound and are for the workbench. Users never see it. */
    static final int OPEN_WORKBENCH = 10;

    private ExitStatus() {}

    static int of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> DONE;
            case FAIL -> DOES_NOT_COMPLY;
            case UNDETERMINED, NOT_APPLICABLE -> UNDETERMINED;
        };
    }
}
