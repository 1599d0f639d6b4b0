package org.lintel.codes.california.envelope;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition2005;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.Work;
import org.lintel.units.RValue;

/** The envelope limits of 2005. */
public final class Envelope2005 extends EnvelopeChapter<Proposal2005> {
    private static final RValue DEMISING_R = RValue.INCH_POUND.of(13);

    private final Proposal2005.Tables tables = new Proposal2005.Tables();
    private final AppendixReferences references = new AppendixReferences(Edition2005.table("appendix-iv"));

    public Envelope2005() {
        super("ca2005.", Proposal2005.class);
    }

    @Override
    public List<Rule> rules() {
        return Stream.of(
                        opaqueRules(),
                        assemblyRules(),
                        windowRules(exterior -> Exterior.joined(exterior.windows(), exterior.demisingGlazing())),
                        ownWindowRules(),
                        skylightRules("§143(a)6A", "§143(a)6B", "§143(a)6C"),
                        overallRules(),
                        existingBuildingRules())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    Proposal2005 propose(Design design, ThermalValues values) {
        return new Proposal2005(design, values, tables, Relocatables.site(design));
    }

    @Override
    List<Input<?>> ownInputs() {
        return Stream.of(
                        Proposal2005.INPUTS,
                        RoofInsulation.INPUTS,
                        List.<Input<?>>of(Title24Inputs.COOL_ROOF_RATED, AppendixReferences.REFERENCE),
                        Reroofing.INPUTS,
                        Relocatables.INPUTS,
                        MissingTables.inputs())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    Forms forms(Proposal2005 proposal) {
        return new Forms("ENV-1-C", "ENV-2-C", "ENV-3-C", proposal, Relocatables.inFirstZone(proposal));
    }

    private List<Rule> assemblyRules() {
        return List.of(
                computed("env.roof-metal-r", "§143(a)1C", "Continuous insulation of metal roofs", RoofRules::metalRoofs)
                        .on(component),
                computed(
                                "env.cool-roof",
                                "§143(a)1A",
                                "Cool roof",
                                (check, proposal) ->
                                        proposal.coolRoofs().orElseThrow().check(check))
                        .on(component),
                derived(
                        "env.roof-wet-insulation",
                        "Joint Appendix IV",
                        "U-value with wet insulation",
                        RoofRules::wetInsulation),
                computed("env.u-reference", "Joint Appendix IV", "Source of opaque U-values", references::check)
                        .unless(Envelope2005::byPerformance),
                computed(
                        "mand.tbar-ceiling",
                        "§118(e)3",
                        "Insulation on removable ceiling panels",
                        RoofRules::ceilingPanels),
                computed(
                        "mand.demising-r",
                        "§118(f)",
                        "Demising wall insulation",
                        (check, proposal) -> OpaqueRules.demisingWalls(check, proposal, DEMISING_R, "§118(f)")));
    }

    private List<Rule> ownWindowRules() {
        return List.of(
                computed("env.window-area-west", "§143(a)5A", "West window area", GlazedAreaRules::westWindows)
                        .on(component),
                computed(
                                "env.display-rshg",
                                "§143(a)5C",
                                "Solar heat gain of display windows",
                                GlazingRules::displayWindows)
                        .on(component),
                derived("env.overhang-credit", "§143(a)5Cii", "Overhang factor", GlazingRules::overhangs));
    }

    private List<Rule> overallRules() {
        return List.of(
                computed(
                                "overall.heat-loss",
                                "§143(b)",
                                "Overall heat loss",
                                (check, proposal) -> OverallRules.heatLoss(check, Relocatables.inFirstZone(proposal)))
                        .on(overall),
                computed(
                                "overall.heat-gain",
                                "§143(b)",
                                "Overall heat gain",
                                (check, proposal) -> OverallRules.heatGain(check, Relocatables.inFirstZone(proposal)))
                        .on(overall),
                computed("reloc.rotation", "§141(d)", "Relocatable school in every rotation", Relocatables::rotate)
                        .unless(Relocatables::exemption)
                        .on(overall, CompliancePath.of(PERFORMANCE, BuildingSystem.ENVELOPE)),
                Rule.attestation(
                                "ca2005.reloc.label",
                                "§143(a)8",
                                "Identification label of a relocatable school",
                                BuildingSystem.ENVELOPE)
                        .unless(Relocatables::exemption));
    }

    private List<Rule> existingBuildingRules() {
        return List.of(
                derived("add.envelope", "§149(a)1", "Envelope of the addition", Envelope2005::addition)
                        .unless(onlyFor(Work.ADDITION)),
                computed(
                                "alt.component",
                                "§149(b)1A(i)",
                                "Glazing that an alteration adds",
                                (check, proposal) -> proposal.alteration().concludeAddedGlazing(check.finding()))
                        .unless(onlyFor(Work.ALTERATION))
                        .on(component),
                computed(
                                "alt.no-increase",
                                "§149(b)1A(ii)",
                                "No more heat loss or gain than before",
                                Alteration::noIncrease)
                        .on(noIncrease),
                computed(
                                "alt.reroof",
                                "§149(b)1B",
                                "Reroofing",
                                (check, proposal) -> new Reroofing(proposal).check(check))
                        .unless(onlyFor(Work.ALTERATION))
                        .unless(Envelope2005::byPerformance));
    }

    private static void addition(Inspection check, Proposal proposal) {
        List<Surface> added = Exterior.joined(
                proposal.exterior().opaque(), proposal.exterior().glazing());
        check.finding()
                .listing(Surfaces.elements(added))
                .states(Figure.exactly("envelope of the addition", Surfaces.area(added), Source.geometry())
                        .given(proposal.extent()))
                .remarking("The component and overall methods are applied to this alone.");
    }

    private static Function<Inspection, Optional<String>> onlyFor(Work work) {
        return check -> Work.of(check.design()) == work
                ? Optional.empty()
                : Optional.of("This applies where project-type is " + Choice.word(work) + ".");
    }

    private static Optional<String> byPerformance(Inspection check) {
        return check.path().filter(PERFORMANCE::equals).map(path -> "The approved program covers this.");
    }
}
