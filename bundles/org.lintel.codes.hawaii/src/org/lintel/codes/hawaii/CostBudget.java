package org.lintel.codes.hawaii;

import static org.lintel.model.BuildingSystem.ENVELOPE;
import static org.lintel.model.BuildingSystem.LIGHTING;
import static org.lintel.model.BuildingSystem.MECHANICAL;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Criterion;
import org.lintel.rules.Eligibility;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Chapter;
import org.lintel.units.Factor;

/** Article 13. It covers the whole building, so choosing it for one system chooses it for all three that it trades. */
public final class CostBudget implements Chapter {
    private static final Amount<Factor> DOLLARS = Amount.between(1, 1e10, Factor.PLAIN);
    private static final Input<Factor> DESIGN_COST =
            Input.setting("design-energy-cost", "Simulated annual energy cost of the design, $", DOLLARS);
    private static final Input<Factor> BUDGET_COST =
            Input.setting("budget-energy-cost", "Simulated annual energy cost of the budget building, $", DOLLARS);
    private static final List<Input<String>> PATH_SETTINGS =
            List.of(Settings.ENVELOPE_PATH, Settings.LIGHTING_PATH, Settings.MECHANICAL_PATH);

    private final List<CompliancePath> paths = Stream.of(ENVELOPE, LIGHTING, MECHANICAL)
            .map(system -> CompliancePath.of(Methods.COST_BUDGET, system).onlyIf(CostBudget::eligibility))
            .toList();

    public static boolean isChosen(Design design) {
        return PATH_SETTINGS.stream()
                .anyMatch(setting -> design.setting(setting)
                        .optional()
                        .filter(Methods.COST_BUDGET::equals)
                        .isPresent());
    }

    /** Why a requirement that the budget trades does not apply, where that is so. */
    public static Optional<String> trades(Inspection check) {
        return isChosen(check.design())
                ? Optional.of("The energy cost budget takes the place of this requirement.")
                : Optional.empty();
    }

    /** One of the other methods, which do not mix with the budget. */
    public static CompliancePath alternative(
            String id, BuildingSystem system, Function<Inspection, Eligibility> eligibility) {
        return CompliancePath.of(id, system)
                .onlyIf(check -> isChosen(check.design())
                        ? Methods.barred(
                                "The energy cost budget is chosen. It covers the whole building, and does not mix with this method.")
                        : eligibility.apply(check));
    }

    @Override
    public List<Rule> rules() {
        Rule cost = Article.of(ENVELOPE)
                .computed("ecb.cost", "13", "Energy cost budget", CostBudget::check)
                .on(paths.get(0));
        return List.of(cost, cost.repeatedFor(LIGHTING), cost.repeatedFor(MECHANICAL));
    }

    @Override
    public List<Input<?>> declared() {
        return List.of(DESIGN_COST, BUDGET_COST);
    }

    @Override
    public List<CompliancePath> paths() {
        return paths;
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        if (!isChosen(check.design()) || assessment.getSystems().isEmpty()) {
            return List.of();
        }
        Criterion<Factor> costs = costs(check.design());
        Section results = new Section("Annual energy cost in dollars, as entered")
                .line("Proposed design", Cell.of(costs.actual()))
                .line("Budget building", Cell.of(costs.limit()))
                .line("Result", Cell.of(Sheets.verdict(assessment, "ecb.cost")));
        Section budget = new Section("What the budget building must have")
                .line(
                        "Form and use",
                        Cell.of("The design's shape, zones, schedules, occupancy and plug loads; cooled to 75 °F"))
                .line("Roof", Cell.of("U 0.0714, absorptivity 0.70, no radiant barrier; skylights within 8.4(d)"))
                .line(
                        "Walls",
                        Cell.of(
                                "Unshaded; U 0.10, or 0.15 if metal framed, or uninsulated above HC 7.5; absorptivity 0.70"))
                .line("Windows", Cell.of("The design's, without overhangs, with SC at the RSHG limit"))
                .line("Infiltration", Cell.of("0.038 cfm for each ft² of wall"))
                .line("Lighting", Cell.of("The allowance of 6.4 or 6.5, without control credits"))
                .line("HVAC and water heating", Cell.of("The design's type and fuel, just meeting Articles 9 to 11"))
                .note("Lintel does not simulate, and does not check that the budget building was modelled so.");
        return List.of(new Worksheet(
                "ECB",
                "Energy cost budget",
                assessment.getSystems().get(0).getSystem(),
                Stream.concat(Stream.of(results, budget), DefaultLoads.of(check.design()).stream())
                        .toList()));
    }

    private static Eligibility eligibility(Inspection check) {
        if (!isChosen(check.design())) {
            return Methods.barred("Not tried: choose energy-cost-budget as a path to use a simulation's results.");
        }
        return Coverage.isShell(check.design())
                ? Methods.barred("A shell building may not use the energy cost budget.")
                : Methods.OPEN;
    }

    private static Criterion<Factor> costs(Design design) {
        return Figures.entered(design, design.building(), DESIGN_COST, "annual energy cost in dollars")
                .atMost(Figures.entered(design, design.building(), BUDGET_COST, "budget"));
    }

    private static void check(Inspection check) {
        check.finding()
                .given(
                        Value.assumed(
                                true,
                                "Both costs come from simulations that follow Article 13, priced at the utility's real tariff."))
                .requires(costs(check.design()));
    }
}
