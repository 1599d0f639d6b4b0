package org.lintel.codes.hawaii.lighting;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.function.Function;
import org.lintel.codes.hawaii.Methods;
import org.lintel.design.Design;
import org.lintel.model.Verdict;
import org.lintel.model.values.Settings;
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
            if (verdict(check, SystemAllowance.of(check).allowance()) == UNDETERMINED && isUnstarted(check)) {
                finding.remarking(
                        "It may still comply by the system performance method, whose rows of Table 6-6a are not entered.");
            }
        }
    }

    static void systemPerformance(Inspection check) {
        Draft finding = compare(check, SystemAllowance.of(check).allowance());
        if (finding.verdict() == FAIL) {
            highlight(check, finding, budget -> budget.budget().most());
        } else if (finding.verdict() == UNDETERMINED && isUnstarted(check)) {
            finding.alternative(Methods.SYSTEM_PERFORMANCE, false)
                    .remarking(
                            "The manual lacks most of Table 6-6a. This method counts once a row is entered or lighting-path chooses it.");
        }
    }

    private static Verdict verdict(Inspection check, Figure<Power> allowance) {
        return ControlCredits.of(check).adjusted().atMost(allowance).verdict();
    }

    /** A method that waits for table rows which nobody has begun to enter must not hide a failure of the other. */
    private static boolean isUnstarted(Inspection check) {
        Design design = check.design();
        return !design.setting(Settings.LIGHTING_PATH).isKnown()
                && design.items().of(Activities.MISSING_ROWS).isEmpty()
                && PrescriptiveAllowance.of(check)
                        .eligibility()
                        .allowed()
                        .optional()
                        .orElse(false)
                && verdict(check, PrescriptiveAllowance.of(check).allowance()) == FAIL
                && SystemAllowance.of(check).allowance().needs().stream()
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
