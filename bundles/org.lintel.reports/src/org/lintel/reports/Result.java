package org.lintel.reports;

import java.util.List;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Markup;
import org.lintel.revisions.Revision;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.advice.Advice;
import org.lintel.units.UnitSystem;

/**
 * All that one check found.
 *
 * @param code empty for a take-off, which has no verdict and no findings
 * @param revision empty unless it is compared with an earlier check
 */
public record Result(
        Optional<EnergyCode> code,
        Design design,
        Assessment assessment,
        List<Markup> markups,
        Advice advice,
        Optional<Revision> revision) {
    public Result {
        markups = List.copyOf(markups);
    }

    /** Those in which its findings are worded. */
    public UnitSystem units() {
        return code.map(EnergyCode::units).orElse(UnitSystem.SI);
    }

    public Result(Optional<EnergyCode> code, Design design, Assessment assessment, List<Markup> markups) {
        this(code, design, assessment, markups, new Advice(code, design, assessment), Optional.empty());
    }

    public Result with(Revision compared) {
        return new Result(code, design, assessment, markups, advice, Optional.of(compared));
    }
}
