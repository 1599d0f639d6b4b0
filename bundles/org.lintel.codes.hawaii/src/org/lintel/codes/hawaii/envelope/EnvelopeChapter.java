package org.lintel.codes.hawaii.envelope;

import static org.lintel.model.BuildingSystem.ENVELOPE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Article;
import org.lintel.codes.hawaii.CostBudget;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Figures;
import org.lintel.codes.hawaii.Methods;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Criterion;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Eligibility;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.Table;
import org.lintel.rules.kit.Work;
import org.lintel.units.Factor;
import org.lintel.units.HeatCapacity;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.Unit;

/** Article 8. Roofs and skylights are limited alike on the prescriptive and the system performance paths. */
public final class EnvelopeChapter implements Chapter {
    private final CompliancePath prescriptive =
            CostBudget.alternative(Methods.PRESCRIPTIVE, ENVELOPE, check -> Methods.OPEN);
    private final CompliancePath systemPerformance =
            CostBudget.alternative(Methods.SYSTEM_PERFORMANCE, ENVELOPE, EnvelopeChapter::hasCoolingLoads);

    @Override
    public List<Rule> rules() {
        Article basic = Article.of(ENVELOPE).unless(EnvelopeChapter::addsNoFloorArea);
        Article traded = basic.unless(CostBudget::trades);
        return Stream.of(
                        opaque(basic, traded),
                        glazed(basic, traded),
                        airLeakage(basic.unless(AirLeakage::nothingSealed)))
                .flatMap(List::stream)
                .toList();
    }

    private List<Rule> opaque(Article basic, Article traded) {
        return List.of(
                basic.derived("env.u-value", "8.3(a), (b)", "U-value of an opaque assembly", UValues::state),
                traded.computed(
                        "env.roof-rhgf",
                        "8.4(a)",
                        "Roof heat gain factor",
                        check -> Roofs.of(check).heatGain(check)),
                traded.derived(
                        "env.roof-exempt",
                        "8.4(a)",
                        "Shaded roof or well-vented attic",
                        check -> Roofs.of(check).exemptions(check)),
                basic.derived(
                        "env.radiant-barrier",
                        "8.3",
                        "Radiant barrier",
                        check -> Roofs.of(check).barriers(check)),
                basic.computed(
                                "env.wall-u",
                                "8.4(b)",
                                "Wall insulation",
                                check -> Walls.of(check).uValue(check))
                        .on(prescriptive),
                basic.derived(
                                "env.wall-mass",
                                "8.4(b)",
                                "Wall exempt by its mass",
                                check -> Walls.of(check).mass(check))
                        .on(prescriptive),
                basic.derived(
                                "env.wall-shade",
                                "8.4(b)",
                                "Wall exempt by its shade",
                                check -> Walls.of(check).shade(check))
                        .on(prescriptive));
    }

    private List<Rule> glazed(Article basic, Article traded) {
        return List.of(
                traded.derived(
                        "env.window-rshg",
                        "8.4(c)",
                        "Relative solar heat gain of a window",
                        check -> Windows.of(check).heatGains(check)),
                traded.derived(
                        "env.window-pf",
                        "8.4(c)",
                        "Projection factor of a window's shade",
                        check -> Windows.of(check).projectionFactors(check)),
                traded.derived(
                        "env.wwr",
                        "8.4(c)",
                        "Window-wall ratio",
                        check -> Windows.of(check).ratios(check)),
                basic.computed(
                                "env.window-limit",
                                "8.4(c)",
                                "Window solar heat gain",
                                check -> Windows.of(check).limits(check))
                        .on(prescriptive),
                traded.computed("env.skylight-ea", "8.4(d)", "Skylight effective aperture", Skylights::check),
                basic.computed(
                                "env.system-performance",
                                "8.5",
                                "Cooling load of walls and windows",
                                EnvelopeChapter::coolingLoads)
                        .on(systemPerformance));
    }

    private static List<Rule> airLeakage(Article leakage) {
        return List.of(
                leakage.attestation(
                        "env.leak-enclosed",
                        "8.3(e)(2)",
                        "Air-conditioned rooms are enclosed, with no door or window left open"),
                leakage.computed(
                        "env.leak-jalousie",
                        "8.3(e)(2)",
                        "Jalousies and other openings that cannot be sealed",
                        AirLeakage::jalousies),
                leakage.attestation(
                        "env.leak-sealing",
                        "8.3(e)(2)",
                        "Doors and windows are weather-stripped, and joints are sealed"),
                leakage.computed("env.leak-entrance", "8.3(e)(2)", "Self-closing entrance", AirLeakage::entrances));
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.concat(EnvelopeInputs.ALL.stream(), Stream.of(RshgLimits.GREATEST, RshgLimits.FROM))
                .toList();
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(prescriptive, systemPerformance);
    }

    @Override
    public List<DefaultTable<?>> defaultTables() {
        return List.of(
                typical("default-roof-u.csv", Inputs.U_VALUE, UValue.INCH_POUND, Scope.ROOF),
                typical("default-wall-u.csv", Inputs.U_VALUE, UValue.INCH_POUND, Scope.WALL),
                typical("default-door-u.csv", Inputs.U_VALUE, UValue.INCH_POUND, Scope.DOOR),
                typical("default-metal-building-u.csv", Inputs.U_VALUE, UValue.INCH_POUND, Scope.ROOF),
                typical("default-absorptance.csv", Inputs.ABSORPTANCE, Ratio.FRACTION, Scope.ROOF),
                typical("default-heat-capacity.csv", Inputs.HEAT_CAPACITY, HeatCapacity.INCH_POUND, Scope.WALL),
                typical("default-sc.csv", Inputs.SC, Ratio.FRACTION, Scope.WINDOW, Scope.DOOR));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return Coverage.of(check).exemption().or(() -> addsNoFloorArea(check)).isPresent()
                ? List.of()
                : List.of(EnvelopeSheet.of(check, assessment));
    }

    private static <Q extends Quantity<Q>> DefaultTable<Q> typical(
            String resource, Input<Q> input, Unit<Q> unit, Scope... scopes) {
        return new Table(EnvelopeChapter.class, resource).asDefaults("value", input, unit, Set.of(scopes));
    }

    private static Optional<String> addsNoFloorArea(Inspection check) {
        return Work.of(check.design()) == Work.ALTERATION
                ? Optional.of("An alteration adds no floor area, so the envelope requirements do not apply.")
                : Optional.empty();
    }

    /** Only the program ENV1 has the equations, so the path is tried once it is chosen or a result is entered. */
    private static Eligibility hasCoolingLoads(Inspection check) {
        Design design = check.design();
        boolean started = design.setting(Settings.ENVELOPE_PATH).isKnown()
                || design.setting(EnvelopeInputs.PROPOSED_LOAD).isKnown()
                || design.setting(EnvelopeInputs.REFERENCE_LOAD).isKnown();
        return started
                ? Methods.OPEN
                : Methods.barred(
                        "Not tried: enter proposed-cooling-load and reference-cooling-load from the program ENV1 to trade walls against windows.");
    }

    static Criterion<Factor> coolingLoads(Design design) {
        return Figures.entered(design, design.building(), EnvelopeInputs.PROPOSED_LOAD, "proposed cooling load")
                .atMost(Figures.entered(
                        design, design.building(), EnvelopeInputs.REFERENCE_LOAD, "reference cooling load"));
    }

    private static void coolingLoads(Inspection check) {
        check.finding()
                .total()
                .given(Value.assumed(
                        true, "The cooling loads are ENV1's results for this design; the manual lacks its equations."))
                .requires(coolingLoads(check.design()));
    }
}
