package org.lintel.codes.california.envelope;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.Facing;
import org.lintel.model.Item;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Conductance;
import org.lintel.units.Dimension;
import org.lintel.units.HeatFlow;
import org.lintel.units.HeatFlux;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/**
 * The heat loss and the heat gain of an envelope, beside those of another: the standard building, or itself before an
 * alteration.
 *
 * @param reference what the other is called
 * @param grounds what the choice of surfaces and their areas rest on
 */
record Balance(String reference, List<Part> parts, Figure<HeatFlux> solarFactor, List<Value<?>> grounds) {
    static Balance of(Proposal proposal, String reference, List<Part> parts, List<Value<?>> grounds) {
        Figure<HeatFlux> solarFactor =
                Figure.of("solar factor", proposal.gainFactors().solarFactor(), HeatFlux.DIMENSION);
        return new Balance(reference, Part.gathered(parts), solarFactor, grounds);
    }

    static Balance againstStandard(Proposal proposal) {
        StandardAreas areas = proposal.standardAreas();
        List<Part> parts = areas.shares().stream()
                .map(share -> Part.of(
                        proposal,
                        share.surface(),
                        share.role(),
                        share.proposed().base() == 0 ? Part.Side.ABSENT : proposed(proposal, share.surface()),
                        standard(proposal, share)))
                .toList();
        return of(proposal, "standard", parts, areas.grounds());
    }

    static Part.Side proposed(Proposal proposal, Surface surface) {
        Figure<Ratio> solar = SurfaceKinds.isGlazed(proposal.whole().role(surface))
                ? proposal.solarGain(surface, proposal.shgc(surface), proposal.facing(surface))
                : sunOn(proposal, surface, surface.getKind())
                        .map(roofs -> roofs.absorptance(surface))
                        .orElse(Part.Side.NO_SUN);
        return new Part.Side(proposal.whole().area(surface), proposal.uValue(surface), solar);
    }

    private static Part.Side standard(Proposal proposal, StandardAreas.Share share) {
        Surface surface = share.surface();
        Figure<Ratio> solar = SurfaceKinds.isGlazed(share.role())
                ? proposal.greatestSolarGain(surface, share.role())
                : sunOn(proposal, surface, share.role())
                        .map(roofs -> roofs.standardAbsorptance(surface))
                        .orElse(Part.Side.NO_SUN);
        return new Part.Side(share.standard(), proposal.greatestU(surface, share.role()), solar);
    }

    private static Optional<CoolRoofs> sunOn(Proposal proposal, Surface surface, SurfaceKind role) {
        return proposal.coolRoofs().filter(roofs -> role == SurfaceKind.ROOF && surface.getFacing() == Facing.OUTDOORS);
    }

    Criterion<Conductance> heatLoss() {
        return compare("heat loss", Part::heatLoss, Conductance.DIMENSION);
    }

    Criterion<HeatFlow> heatGain() {
        return compare("heat gain", this::heatGain, HeatFlow.DIMENSION);
    }

    Draft concludeHeatLoss(Draft finding) {
        return conclude(finding, heatLoss(), Part::heatLoss);
    }

    Draft concludeHeatGain(Draft finding) {
        Criterion<HeatFlow> gain = heatGain();
        conclude(finding, gain, this::heatGain);
        String rows = Stream.concat(gain.actual().needs().stream(), gain.limit().needs().stream())
                .filter(need -> need.subject() instanceof Item)
                .map(need -> need.input()
                        .item()
                        .orElseThrow()
                        .target(need.subject().getName())
                        .toString())
                .distinct()
                .collect(Collectors.joining(" and "));
        return finding.verdict() == Verdict.UNDETERMINED && !rows.isEmpty()
                ? finding.remarking(
                        "The manual does not print all that this takes; enter " + rows + " from the Standards.")
                : finding;
    }

    /** The sums of a term over the proposed building and over the other. */
    <Q extends Quantity<Q>> Criterion<Q> compare(
            String name, BiFunction<Part, Part.Side, Figure<Q>> term, Dimension<Q> dimension) {
        return sum("proposed " + name, term, Part::proposed, dimension)
                .atMost(sum(reference + " " + name, term, Part::reference, dimension));
    }

    private Figure<HeatFlow> heatGain(Part part, Part.Side side) {
        Figure<HeatFlow> conduction = part.conductionGain(side);
        return part.isSunlit()
                ? conduction.with(part.solarGain(side, solarFactor), part.name() + ", heat gain", "sum", HeatFlow::plus)
                : conduction;
    }

    private <Q extends Quantity<Q>> Figure<Q> sum(
            String name,
            BiFunction<Part, Part.Side, Figure<Q>> term,
            Function<Part, Part.Side> side,
            Dimension<Q> dimension) {
        List<Figure<Q>> terms = parts.stream()
                .filter(part -> side.apply(part).area().base() > 0)
                .map(part -> term.apply(part, side.apply(part)))
                .toList();
        return Figure.sum(name, terms, dimension).given(grounds);
    }

    private <Q extends Quantity<Q>> Draft conclude(
            Draft finding, Criterion<Q> criterion, BiFunction<Part, Part.Side, Figure<Q>> term) {
        List<Surface> surfaces = surfaces(parts);
        finding.total().listing(Surfaces.elements(surfaces)).restingOn(surfaces);
        if (parts.isEmpty()) {
            return finding.doesNotApply("No exterior surface is in the permit.");
        }
        finding.requires(criterion);
        Function<Part, Q> excess = part -> term.apply(part, part.proposed())
                .least()
                .minus(term.apply(part, part.reference()).most());
        List<Part> culprits = criterion.verdict() == Verdict.FAIL
                ? parts.stream().filter(part -> excess.apply(part).base() > 0).toList()
                : List.of();
        culprits.stream()
                .max(Comparator.comparing(excess))
                .ifPresent(worst -> finding.highlighting(Surfaces.elements(surfaces(culprits)).stream()
                                .distinct()
                                .toList())
                        .remarking(
                                "The largest excess is " + excess.apply(worst).format(UnitSystem.INCH_POUND)
                                        + ", in the " + worst.name() + "."));
        return finding;
    }

    private static List<Surface> surfaces(List<Part> parts) {
        return parts.stream()
                .flatMap(part -> part.surfaces().stream())
                .distinct()
                .toList();
    }
}
