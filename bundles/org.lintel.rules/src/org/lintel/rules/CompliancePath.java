package org.lintel.rules;

import java.util.function.Function;
import org.lintel.model.BuildingSystem;

/**
 * One of the ways in which a system may comply.
 *
 * @param id what {@code envelope-path} or {@code lighting-path} takes
 * @param onRequest whether it is tried only when chosen, as a performance path is
 */
public record CompliancePath(
        String id, BuildingSystem system, boolean onRequest, Function<Inspection, Eligibility> eligibility) {
    /** A path that every building may use. */
    public static CompliancePath of(String id, BuildingSystem system) {
        return new CompliancePath(id, system, false, check -> Eligibility.OPEN);
    }

    public CompliancePath onlyIf(Function<Inspection, Eligibility> condition) {
        return new CompliancePath(id, system, onRequest, condition);
    }

    public CompliancePath onlyWhenChosen() {
        return new CompliancePath(id, system, true, eligibility);
    }
}
