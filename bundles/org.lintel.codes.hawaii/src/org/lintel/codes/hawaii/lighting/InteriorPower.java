package org.lintel.codes.hawaii.lighting;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.function.Function;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/** The adjusted lighting power against the allowance of either method. */
final class InteriorPower {
    private InteriorPower() {}

    static void prescriptive(Inspection check) {
        Draft finding = compare(check, PrescriptiveAllowance.of(check).allowance());
        if (finding.verdict() == FAIL) {
            Figure<Area> gross = GrossLightedArea.of(check).total();
            PowerDensity mean =
                    PrescriptiveAllowance.of(check).allowance().most().per(gross.least());
            highlight(check, finding, budget -> mean.times(budget.area().most()));
        }
    }

    static void systemPerformance(Inspection check) {
        Draft finding = compare(check, SystemAllowance.of(check).allowance());
        if (finding.verdict() == FAIL) {
            highlight(check, finding, budget -> budget.budget().most());
        } else if (finding.verdict() == UNDETERMINED && lacksRows(check)) {
            finding.remarking("The manual lacks most of Table 6-6a; enter the rows that are asked for.");
        }
    }

    private static boolean lacksRows(Inspection check) {
        return SystemAllowance.of(check).allowance().needs().stream()
                .anyMatch(need -> need.input().equals(Activities.DENSITY));
    }

    private static Draft compare(Inspection check, Figure<Power> allowance) {
        ConnectedLighting lighting = ConnectedLighting.of(check);
        Figure<Power> allowed = lighting.roomsAreComplete().isKnown()
                ? allowance
                : allowance.with(
                        Figure.of(
                                "allowance where there is no IfcSpace",
                                lighting.roomsAreComplete().map(any -> Power.ZERO),
                                Power.DIMENSION),
                        "allowance of the whole building",
                        "sum",
                        Power::plus);
        return lighting.conclude(
                check.finding().listing(lighting.spaces()),
                finding -> finding.requires(ControlCredits.of(check).adjusted().atMost(allowed)));
    }

    /** No room has a limit of its own, but those above their share are where to look. */
    private static void highlight(Inspection check, Draft finding, Function<RoomBudget, Power> share) {
        finding.highlighting(SystemAllowance.of(check).budgets().stream()
                .filter(budget -> !budget.room().power().least().isAtMost(share.apply(budget)))
                .map(budget -> budget.room().space())
                .toList());
    }
}
