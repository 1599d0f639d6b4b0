package org.lintel.codes.taiwan.rules;

import java.util.List;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Settings;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Eligibility;

/** The three ways of clause 5.1. The site's altitude decides which are open. */
final class Paths {
    static final CompliancePath ITEMISED = path("itemised", "itemised path 分項規範", false);
    static final CompliancePath WHOLE_ENVELOPE = path("whole-envelope", "whole-envelope path 總量規範", false);
    static final CompliancePath MOUNTAIN = path("mountain", "mountain path 山地氣候區", true);
    static final List<CompliancePath> ALL = List.of(ITEMISED, WHOLE_ENVELOPE, MOUNTAIN);

    private Paths() {}

    /** Whether this is the path that the check reports, and so the one whose forms are submitted. */
    static boolean isReported(CompliancePath path, Assessment assessment) {
        return assessment.getSystems().stream()
                .anyMatch(result ->
                        result.getSystem() == path.system() && path.id().equals(result.getPath()));
    }

    private static CompliancePath path(String id, String name, boolean high) {
        String reason = "The " + name + " is for sites " + (high ? "at or above" : "below") + " 800 m.";
        return CompliancePath.of(id, BuildingSystem.ENVELOPE)
                .onlyIf(check -> new Eligibility(
                        check.design()
                                .setting(Settings.ALTITUDE)
                                .map(altitude -> altitude.isAtLeast(Climate.MOUNTAINS) == high),
                        reason));
    }
}
