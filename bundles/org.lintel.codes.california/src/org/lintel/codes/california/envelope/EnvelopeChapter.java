package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;

/** The paths, the inputs and the forms that the envelope has in both editions. */
abstract class EnvelopeChapter<P extends Proposal> implements Chapter {
    static final String COMPONENT = "component";
    static final String OVERALL = "overall";
    static final String PERFORMANCE = "performance";

    private final String prefix;
    private final Class<P> type;
    final CompliancePath component = CompliancePath.of(COMPONENT, BuildingSystem.ENVELOPE);
    final CompliancePath overall = CompliancePath.of(OVERALL, BuildingSystem.ENVELOPE)
            .onlyIf(check -> Alteration.overallEligibility(proposal(check)))
            .asFallback();
    final CompliancePath noIncrease = CompliancePath.of(Alteration.NO_INCREASE, BuildingSystem.ENVELOPE)
            .onlyIf(check -> Alteration.noIncreaseEligibility(proposal(check)))
            .asFallback();

    EnvelopeChapter(String prefix, Class<P> type) {
        this.prefix = prefix;
        this.type = type;
    }

    abstract P propose(Design design, ThermalValues values);

    abstract List<Input<?>> ownInputs();

    abstract Forms forms(P proposal);

    @Override
    public final List<Input<?>> declared() {
        List<Input<?>> inputs = new ArrayList<>(List.of(
                Title24Inputs.CLIMATE_ZONE,
                Title24Inputs.ATRIUM_HEIGHT,
                Title24Inputs.OVERHANG_PROHIBITED,
                Title24Inputs.LIVING_QUARTERS));
        inputs.addAll(Alteration.INPUTS);
        inputs.addAll(ownInputs());
        return inputs;
    }

    @Override
    public final List<CompliancePath> paths() {
        return List.of(component, overall, noIncrease);
    }

    /** The schedule of surfaces, and the form of each method that was tried. */
    @Override
    public final List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        Set<String> tried = assessment.getFindings().stream()
                .filter(finding -> finding.getSystem() == BuildingSystem.ENVELOPE
                        && finding.getPath() != null
                        && finding.getVerdict() != Verdict.NOT_APPLICABLE)
                .map(Finding::getPath)
                .collect(Collectors.toSet());
        return check.design().surfaces().isEmpty()
                ? List.of()
                : forms(proposal(check)).filled(tried);
    }

    final Rule computed(String name, String clause, String title, BiConsumer<Inspection, P> test) {
        return Rule.computed(
                prefix + name, clause, title, BuildingSystem.ENVELOPE, check -> test.accept(check, proposal(check)));
    }

    final Rule derived(String name, String clause, String title, BiConsumer<Inspection, P> test) {
        return Rule.derived(
                prefix + name, clause, title, BuildingSystem.ENVELOPE, check -> test.accept(check, proposal(check)));
    }

    final List<Rule> opaqueRules() {
        return List.of(
                computed("env.roof", "§143(a)1", "Roof insulation", OpaqueRules::roofs)
                        .on(component),
                computed("env.wall", "§143(a)2", "Wall insulation", OpaqueRules::walls)
                        .on(component),
                computed("env.floor", "§143(a)4", "Floor insulation", OpaqueRules::floors)
                        .on(component),
                computed(
                                "env.floor-raised-concrete",
                                "§143(a)4",
                                "Raised concrete floor insulation",
                                OpaqueRules::raisedConcreteFloors)
                        .on(component));
    }

    /** @param clauses those of the area, the U-value and the solar gain */
    final List<Rule> skylightRules(String... clauses) {
        return List.of(
                computed("env.skylight-area", clauses[0], "Skylight area", GlazedAreaRules::skylights)
                        .on(component),
                computed(
                                "env.skylight-u",
                                clauses[1],
                                "Skylight U-value",
                                (check, proposal) -> GlazingRules.uValues(
                                        check, proposal, proposal.exterior().skylights()))
                        .on(component),
                computed(
                                "env.skylight-shgc",
                                clauses[2],
                                "Skylight solar heat gain",
                                (check, proposal) -> GlazingRules.solarGains(
                                        check, proposal, proposal.exterior().skylights()))
                        .on(component));
    }

    /** @param limited the windows that must meet the limits on U-value and solar gain */
    final List<Rule> windowRules(Function<Exterior, List<Surface>> limited) {
        return List.of(
                computed("env.window-area", "§143(a)5A", "Window area", GlazedAreaRules::windows)
                        .on(component),
                computed(
                                "env.window-u",
                                "§143(a)5B",
                                "Window U-value",
                                (check, proposal) ->
                                        GlazingRules.uValues(check, proposal, limited.apply(proposal.exterior())))
                        .on(component),
                computed(
                                "env.window-rshg",
                                "§143(a)5C",
                                "Window relative solar heat gain",
                                (check, proposal) ->
                                        GlazingRules.solarGains(check, proposal, limited.apply(proposal.exterior())))
                        .on(component));
    }

    private P proposal(Inspection check) {
        return check.shared(type, design -> propose(design, ThermalValues.of(check)));
    }
}
