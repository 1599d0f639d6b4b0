package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.design.Spandrels;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Eligibility;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** What an alteration changes in an envelope (§149(b)). */
final class Alteration {
    static final String NO_INCREASE = "no-increase";

    private static final Input<UValue> PREVIOUS_U = new Input<>(
            "previous-u-value", "U-value before the alteration", Inputs.U_VALUE.type(), Inputs.U_VALUE.scopes());
    /** The glazing's previous U-value would flatter any new spandrel. */
    private static final Input<UValue> PREVIOUS_SPANDREL_U = new Input<>(
            "previous-spandrel-u-value",
            "U-value of the spandrel before the alteration",
            Inputs.U_VALUE.type(),
            Inputs.U_VALUE.scopes());

    private static final Input<Ratio> PREVIOUS_SHGC =
            new Input<>("previous-shgc", "SHGC before the alteration", Inputs.SHGC.type(), Inputs.SHGC.scopes());
    static final List<Input<?>> INPUTS =
            List.of(Work.PROJECT_TYPE, Work.STATUS, PREVIOUS_U, PREVIOUS_SPANDREL_U, PREVIOUS_SHGC);

    private static final Area LITTLE_GLAZING = Area.SQUARE_FEET.of(50);

    private final Proposal proposal;
    private final Design design;
    private final List<Surface> newGlazing;
    private final Criterion<Area> addsLittle;
    private final boolean keepsGlazing;

    Alteration(Proposal proposal) {
        this.proposal = proposal;
        design = proposal.design();
        Exterior exterior = proposal.exterior();
        newGlazing = exterior.glazing().stream().filter(this::isNew).toList();
        keepsGlazing = proposal.whole().glazing().size() > exterior.glazing().size();
        List<Figure<Area>> added = newGlazing.stream()
                .map(glazing -> OneOf.from(Work.status(design, glazing), List.of(Work.Status.values()))
                        .figure(
                                "added glazing",
                                Source.geometry(),
                                status -> status == Work.Status.NEW ? exterior.area(glazing) : Area.ZERO))
                .toList();
        Figure<Area> total = Figure.sum("added glazing", added, Area.DIMENSION);
        addsLittle = Figure.among(total.name(), List.of(total.least(), total.most()), Source.geometry())
                .given(new Value.Unknown<>(total.needs()))
                .atMost(Figure.exactly("most that may be added", LITTLE_GLAZING, Source.code("§149(b)1A")));
    }

    /** The path is tried once it is chosen, or once a value from before the work is entered. */
    static Eligibility noIncreaseEligibility(Proposal proposal) {
        if (!proposal.isAlteration()) {
            return eligibility(false, "This applies where project-type is alteration.");
        }
        boolean chosen =
                proposal.design().setting(Settings.ENVELOPE_PATH).optional().equals(Optional.of(NO_INCREASE));
        return chosen || proposal.alteration().hasPreviousValues()
                ? eligibility(true, "")
                : eligibility(
                        false,
                        "Not tried. To compare the envelope with what was there, enter previous-u-value and previous-shgc of the altered parts.");
    }

    static Eligibility overallEligibility(Proposal proposal) {
        return proposal.isAlteration()
                ? eligibility(
                        false, "An alteration is compared with the building as it was, not with the standard building.")
                : eligibility(true, "");
    }

    static void noIncrease(Inspection check, Proposal proposal) {
        Balance balance = proposal.alteration().balance();
        balance.concludeHeatLoss(check.finding().part("heat-loss"));
        balance.concludeHeatGain(check.finding().part("heat-gain"));
    }

    /** In 2005 the component limits serve only an alteration that adds little or no glazing. */
    void concludeAddedGlazing(Draft finding) {
        finding.total()
                .listing(Surfaces.elements(newGlazing))
                .requires(addsLittle)
                .remedy("Add no more than 50 ft² of glazing, or comply by the no-increase or the performance path.");
    }

    boolean isNew(Surface surface) {
        return Work.status(design, surface).optional().orElse(Work.Status.NEW) == Work.Status.NEW;
    }

    boolean keepsGlazing() {
        return keepsGlazing;
    }

    boolean waivesSolarLimit(Surface glazing) {
        return isNew(glazing) ? addsLittle.verdict() == Verdict.PASS : proposal.sparesReplacedGlazing();
    }

    /** Each side of each room that gains a window, with what it has already. */
    Exterior wallsWithNewWindows() {
        record Side(Space room, Orientation facing) {}
        Function<Surface, Side> side =
                surface -> new Side(surface.getRoom(), proposal.site().quarter(surface));
        Set<Side> altered = proposal.exterior().windows().stream()
                .filter(this::isNew)
                .map(side)
                .collect(Collectors.toSet());
        return proposal.whole().only(surface -> altered.contains(side.apply(surface)));
    }

    boolean hasPreviousValues() {
        return changed().stream()
                .anyMatch(surface -> design.value(surface, PREVIOUS_U).isKnown()
                        || design.value(surface, PREVIOUS_SHGC).isKnown());
    }

    /** The parts that change, after the work and before it. */
    Balance balance() {
        return balance(parts());
    }

    Balance balance(List<Part> parts) {
        return Balance.of(
                proposal,
                "previous",
                parts,
                List.of(
                        proposal.extent(),
                        Value.assumed(true, "An altered part keeps its mass, its overhang and its colour.")));
    }

    /** New glazing is set against the piece of wall or roof that it takes the place of. */
    List<Part> parts() {
        Hosts hosts = new Hosts(proposal.whole(), proposal.site());
        List<Part> parts = new ArrayList<>();
        Map<Surface, Area> removed = new LinkedHashMap<>();
        for (Surface surface : changed()) {
            SurfaceKind role = proposal.whole().role(surface);
            Part.Side after = Balance.proposed(proposal, surface);
            boolean added = SurfaceKinds.isGlazed(role)
                    && Work.status(design, surface).optional().equals(Optional.of(Work.Status.NEW));
            parts.add(
                    Part.of(proposal, surface, role, after, added ? Part.Side.ABSENT : before(surface, after.area())));
            if (added) {
                Hosts.spread(after.area(), hosts.of(surface), removed);
            }
        }
        removed.forEach((host, area) ->
                parts.add(Part.of(proposal, host, host.getKind(), Part.Side.ABSENT, before(host, area))));
        return parts;
    }

    Part.Side before(Surface surface, Area area) {
        Part.Side now = Balance.proposed(proposal, surface);
        if (Work.status(design, surface).optional().equals(Optional.of(Work.Status.EXISTING))) {
            return new Part.Side(area, now.u(), now.solar());
        }
        Input<UValue> previous = Spandrels.isOpaquePart(surface) ? PREVIOUS_SPANDREL_U : PREVIOUS_U;
        Figure<UValue> u = Figure.of("previous U", design.value(surface, previous), UValue.DIMENSION)
                .given(Work.status(design, surface));
        Figure<Ratio> shgc = Figure.of("previous SHGC", design.value(surface, PREVIOUS_SHGC), Ratio.DIMENSION);
        boolean glazed = SurfaceKinds.isGlazed(proposal.whole().role(surface));
        return new Part.Side(
                area, u, glazed ? proposal.solarGain(surface, shgc, proposal.facing(surface)) : now.solar());
    }

    private List<Surface> changed() {
        return Exterior.joined(proposal.exterior().opaque(), proposal.exterior().glazing());
    }

    private static Eligibility eligibility(boolean allowed, String reason) {
        return new Eligibility(Value.of(allowed, Source.code("§149(b)")), reason);
    }
}
