package org.lintel.rules;

import java.util.function.Function;
import org.lintel.model.BuildingSystem;

/**
 * One of the ways in which a system may comply.
 *
 * @param id what {@code envelope-path} or {@code lighting-path} takes
 * @param onRequest whether it is tried only when chosen, as a performance path is
 * @param fallback whether it is reported only where its verdict is better than that of the other paths
 */
public record CompliancePath(
        String id,
        BuildingSystem system,
        boolean onRequest,
        boolean fallback,
        Function<Inspection, Eligibility> eligibility) {
    /** A path that every building may use. */
    public static CompliancePath of(String id, BuildingSystem system) {
        return new CompliancePath(id, system, false, false, check -> Eligibility.OPEN);
    }

    public CompliancePath onlyIf(Function<Inspection, Eligibility> condition) {
        return new CompliancePath(id, system, onRequest, fallback, condition);
    }

    public CompliancePath onlyWhenChosen() {
        return new CompliancePath(id, system, true, fallback, eligibility);
    }

    /** For a trade-off method, whose totals tell a designer less than findings on single elements do. */
    public CompliancePath asFallback() {
        return new CompliancePath(id, system, onRequest, true, eligibility);
    }
}
