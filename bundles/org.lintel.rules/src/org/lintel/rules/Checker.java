package org.lintel.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Permit;
import org.lintel.model.values.Settings;

/** Applies a code to a design. */
public final class Checker {
    private Checker() {}

    /** The result takes the design's surfaces and problems for its own, so a design is checked once. */
    public static Assessment check(EnergyCode code, Design design) {
        Assessment assessment = takeoffOnly(design);
        if (code.coversUnconditionedRooms()) {
            assessment.getSurfaces().addAll(design.unconditionedShell());
        }
        // Side by side, each with an inspection of its own.
        Permit permit = design.setting(Settings.SYSTEMS).optional().orElse(Permit.DEFAULT);
        List.copyOf(permit.systems()).parallelStream()
                .map(system ->
                        code.covers(system) || design.setting(Settings.SYSTEMS).isKnown()
                                ? new SystemCheck(code, system, design, Optional.empty()).check()
                                : new SystemCheck.Checked(uncovered(code, system), List.of()))
                .toList()
                .forEach(checked -> checked.addTo(assessment));
        makeIdsUnique(assessment.getFindings());
        Verdict verdict = Verdicts.all(
                assessment.getSystems().stream().map(SystemResult::getVerdict).toList());
        // A permit to which no rule applies has not been shown to comply.
        assessment.setVerdict(verdict == Verdict.NOT_APPLICABLE ? Verdict.UNDETERMINED : verdict);
        return assessment;
    }

    /** The findings of one system by one path, for trying changes quickly. */
    public static Assessment checkPath(EnergyCode code, Design design, BuildingSystem system, Optional<String> path) {
        Assessment assessment = ModelFactory.eINSTANCE.createAssessment();
        new SystemCheck(code, system, design, path).check().addTo(assessment);
        makeIdsUnique(assessment.getFindings());
        return assessment;
    }

    /** The surfaces and the problems, with no findings and no verdict. */
    public static Assessment takeoffOnly(Design design) {
        Assessment assessment = ModelFactory.eINSTANCE.createAssessment();
        assessment.getSurfaces().addAll(design.surfaces());
        assessment.getProblems().addAll(design.problems());
        return assessment;
    }

    private static SystemResult uncovered(EnergyCode code, BuildingSystem system) {
        SystemResult result = ModelFactory.eINSTANCE.createSystemResult();
        result.setSystem(system);
        result.setVerdict(Verdict.NOT_APPLICABLE);
        result.setNote("Not checked: " + code.id() + " has no " + system.getLiteral() + " rule.");
        return result;
    }

    /** Exports do repeat GlobalIds. */
    private static void makeIdsUnique(List<Finding> findings) {
        Map<String, Integer> uses = new HashMap<>();
        for (Finding finding : findings) {
            int use = uses.merge(finding.getId(), 1, Integer::sum);
            if (use > 1) {
                finding.setId(finding.getId() + "#" + use);
            }
        }
    }
}
