package org.lintel.codes.hawaii.lighting;

import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/** The allowance of 6.5: the budgets of the rooms, and 0.2 W/ft² for the rest of the gross lighted area. Only the total is tested. */
final class SystemAllowance {
    static final PowerDensity UNLISTED = PowerDensity.INCH_POUND.of(0.2);

    private final List<RoomBudget> budgets;
    private final Figure<Area> unlistedArea;
    private final Figure<Power> unlisted;
    private final Figure<Power> allowance;

    private SystemAllowance(Inspection check) {
        budgets = ConnectedLighting.of(check).rooms().stream()
                .map(room -> RoomBudget.of(check.design(), room, PrescriptiveAllowance.of(check)))
                .toList();
        Figure<Area> gross = GrossLightedArea.of(check).total();
        Figure<Area> listed = Figure.sum(
                "listed area",
                budgets.stream()
                        .map(budget -> budget.room().counted(budget.area()))
                        .toList(),
                Area.DIMENSION);
        unlistedArea = gross.against(listed, "unlisted area", "gross lighted area less the rooms", Area::minus);
        unlisted = unlistedArea.map("budget of the unlisted area", "0.2 W/ft²", UNLISTED::times);
        allowance = Figure.sum(
                "interior lighting power allowance",
                Stream.concat(
                                budgets.stream().map(budget -> budget.room().counted(budget.budget())),
                                Stream.of(unlisted))
                        .toList(),
                Power.DIMENSION);
    }

    static SystemAllowance of(Inspection check) {
        return check.shared(SystemAllowance.class, design -> new SystemAllowance(check));
    }

    List<RoomBudget> budgets() {
        return budgets;
    }

    Figure<Area> unlistedArea() {
        return unlistedArea;
    }

    Figure<Power> unlisted() {
        return unlisted;
    }

    Figure<Power> allowance() {
        return allowance;
    }

    void areaFactors(Inspection check) {
        budgets.forEach(budget ->
                check.finding(budget.room().space()).states(budget.areaFactor().named("area factor")));
    }

    void multifunctionRooms(Inspection check) {
        List<RoomBudget> claimed = budgets.stream()
                .filter(budget -> budget.supplementary().isPresent())
                .toList();
        if (claimed.isEmpty()) {
            check.finding().doesNotApply("No room has supplementary-watts entered.");
        }
        for (RoomBudget budget : claimed) {
            Draft finding = check.finding(budget.room().space())
                    .requires(budget.supplementary().orElseThrow());
            if (finding.verdict() != UNDETERMINED) {
                finding.remarking(
                        finding.verdict() == PASS
                                ? "The room's budget rises by half."
                                : "The room's budget does not rise.");
            }
        }
    }
}
