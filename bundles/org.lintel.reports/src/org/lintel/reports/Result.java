package org.lintel.reports;

import java.util.List;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Markup;
import org.lintel.rules.EnergyCode;

/**
 * All that one check found.
 *
 * @param code empty for a take-off, which has no verdict and no findings
 */
public record Result(Optional<EnergyCode> code, Design design, Assessment assessment, List<Markup> markups) {
    public Result {
        markups = List.copyOf(markups);
    }
}
