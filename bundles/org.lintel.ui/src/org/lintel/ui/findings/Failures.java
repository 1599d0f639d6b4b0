package org.lintel.ui.findings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.model.Finding;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;

/** The failures in the order in which the Findings view lists them. */
public final class Failures {
    private Failures() {}

    /** A group for each rule and type. Those that are waived or do not count towards a verdict are left out. */
    public static List<List<Finding>> groups(Outcome outcome) {
        return new FindingRows(outcome)
                .roots(Optional.empty()).stream()
                        .flatMap(rule -> rule.children().isEmpty() ? Stream.of(rule) : rule.children().stream())
                        .filter(row -> row.content().icon() == Icon.FAIL)
                        .map(row -> new Focus(row.content().items()).all(Finding.class))
                        .filter(findings -> findings.get(0).isGoverning())
                        .toList();
    }
}
