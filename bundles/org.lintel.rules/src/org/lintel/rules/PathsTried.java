package org.lintel.rules;

import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;

/** Says how a system fared by each of its paths. */
public final class PathsTried {
    private PathsTried() {}

    /** Such as "Fails the component path, meets the overall path."; empty where only one was tried. */
    public static Optional<String> sentence(SystemResult result) {
        if (result.getAttempts().size() < 2) {
            return Optional.empty();
        }
        return Optional.of(Wording.capitalised(result.getAttempts().stream()
                .map(attempt -> verb(attempt.verdict()) + " the " + attempt.path() + " path")
                .collect(Collectors.joining(", ", "", "."))));
    }

    private static String verb(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "meets";
            case FAIL -> "fails";
            case UNDETERMINED -> "is undetermined by";
            case NOT_APPLICABLE -> "has nothing subject to";
        };
    }
}
