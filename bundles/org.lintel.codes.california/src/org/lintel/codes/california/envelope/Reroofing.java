package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** A new surface on much of an existing low-slope roof is a cool one, or its heat gain is made up for (§149(b)1B). */
final class Reroofing {
    private static final Input<Boolean> GRAVEL_OVER_GRAVEL = Input.of(
            "gravel-over-gravel",
            "Gravel laid over gravel, with no tear-off, liquid coating or recover board",
            Choice.YES_OR_NO,
            Scope.ROOF);
    static final List<Input<?>> INPUTS = List.of(Title24Inputs.REROOFED_FRACTION, GRAVEL_OVER_GRAVEL);

    private static final Area LARGE = Area.SQUARE_FEET.of(2000);
    private static final Ratio HALF = Ratio.PERCENT.of(50);

    private final Proposal proposal;
    private final CoolRoofs cool;
    private final List<Surface> roofs;

    Reroofing(Proposal proposal) {
        this.proposal = proposal;
        cool = proposal.coolRoofs().orElseThrow();
        roofs = proposal.whole().roofs().stream()
                .filter(roof -> cool.mayNeedToBeCool(roof) && share(roof).base() > 0)
                .filter(roof -> !proposal.design()
                        .value(roof, GRAVEL_OVER_GRAVEL)
                        .optional()
                        .orElse(false))
                .toList();
    }

    void check(Inspection check) {
        Area reroofed =
                roofs.stream().map(roof -> roof.getArea().times(share(roof))).reduce(Area.ZERO, Area::plus);
        Area threshold = Surfaces.area(proposal.whole().facing(SurfaceKind.ROOF, Facing.OUTDOORS))
                .times(HALF)
                .min(LARGE);
        Draft finding = check.finding().listing(Surfaces.elements(roofs));
        roofs.forEach(roof -> finding.given(fraction(roof)));
        String extent =
                reroofed.format(UnitSystem.INCH_POUND) + " of low-slope roof is reroofed other than gravel over gravel";
        if (reroofed.isAtMost(threshold)) {
            finding.doesNotApply(extent + ", which is not more than " + threshold.format(UnitSystem.INCH_POUND) + ".");
            return;
        }
        Verdict verdict = Verdicts.all(
                roofs.stream().map(roof -> cool.criterion(roof).verdict()).toList());
        Optional<Balance> tradeOff =
                verdict != Verdict.PASS && proposal.alteration().hasPreviousValues()
                        ? Optional.of(tradeOff())
                        : Optional.empty();
        if (tradeOff.filter(balance -> balance.heatGain().verdict() == Verdict.PASS || verdict == Verdict.FAIL)
                .isPresent()) {
            tradeOff.get().concludeHeatGain(finding).remarking("The building as it was is given a cool roof.");
        } else {
            List<Surface> deciding = roofs.stream()
                    .filter(roof -> cool.criterion(roof).verdict() == verdict)
                    .toList();
            deciding.forEach(roof -> finding.given(cool.criterion(roof)));
            cool.conclude(finding, deciding.get(0), cool.criterion(deciding.get(0)));
        }
        finding.remarking(extent + ".");
    }

    /** The alteration against the building as it was, with a cool roof on what is reroofed. */
    private Balance tradeOff() {
        List<Part> parts = new ArrayList<>(proposal.alteration().parts());
        for (Surface roof : roofs) {
            Part.Side after = Balance.proposed(proposal, roof);
            Part.Side before = proposal.alteration().before(roof, after.area().times(share(roof)));
            // The alteration's own parts give the roof its new colour on both sides; this pair swaps that for a cool
            // one.
            parts.add(Part.of(
                    proposal,
                    roof,
                    SurfaceKind.ROOF,
                    before,
                    new Part.Side(before.area(), before.u(), cool.standardAbsorptance(roof))));
        }
        return proposal.alteration().balance(parts);
    }

    private Ratio share(Surface roof) {
        return fraction(roof).optional().orElseThrow();
    }

    private Value<Ratio> fraction(Surface roof) {
        boolean altered = Work.status(proposal.design(), roof).optional().equals(Optional.of(Work.Status.ALTERED));
        return proposal.design()
                .value(roof, Title24Inputs.REROOFED_FRACTION)
                .or(() -> Value.assumed(
                        Ratio.FRACTION.of(altered ? 1 : 0),
                        "An altered roof is wholly reroofed unless reroofed-fraction is entered."));
    }
}
