package org.lintel.codes.california.envelope;

import java.util.List;
import java.util.Optional;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Attestation;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Angle;
import org.lintel.units.Ratio;

/** The reflectance of roofs under the standards of 2005. */
record CoolRoofs(Proposal proposal) {

    /** A pitch of 2 in 12, with room for noise in the geometry. */
    private static final Angle LOW_SLOPE = Angle.RADIANS.of(Math.atan(2.0 / 12)).plus(Angle.DEGREES.of(0.01));

    private static final Ratio WHOLE = Ratio.FRACTION.of(1);
    private static final Ratio COOL_REFLECTANCE = Ratio.FRACTION.of(0.70);
    private static final Ratio COOL_EMITTANCE = Ratio.FRACTION.of(0.75);
    private static final Ratio UNRATED_LOW_SLOPE = Ratio.FRACTION.of(0.10);
    private static final Ratio OTHER_ROOFS = Ratio.FRACTION.of(0.30);
    private static final List<String> RATING_RULES =
            List.of("ca2005.mand.cool-roof-label", "ca2005.mand.liquid-coating");

    /** The roof of an alteration comes under the rule for reroofing, unless it is new. */
    List<Surface> limited() {
        return proposal.exterior().roofs().stream()
                .filter(roof -> mayNeedToBeCool(roof)
                        && (!proposal.isAlteration() || proposal.alteration().isNew(roof)))
                .toList();
    }

    void check(Inspection check) {
        Components.check(check, limited(), roof -> {
            Criterion<Ratio> cool = criterion(roof);
            return new Conclusion(cool, cool.verdict(), finding -> conclude(finding, roof, cool));
        });
        OpaqueRules.leaveOut(
                check,
                proposal.exterior().facing(SurfaceKind.ROOF, Facing.UNCONDITIONED),
                " of ceiling is under unconditioned space. The roof above that is not checked.");
    }

    Draft conclude(Draft finding, Surface roof, Criterion<Ratio> cool) {
        finding.requires(cool);
        return isRated(roof).optional().orElseThrow()
                ? finding
                : finding.remarking("That is the default for a roof with no rating.")
                        .remedy(
                                "Use a CRRC-rated cool roof, and enter its absorptance (1 less its initial reflectance) and emittance.");
    }

    boolean mayNeedToBeCool(Surface roof) {
        return !mustBeCool(roof).is(false);
    }

    /** A lower emittance is made up for by a higher reflectance. */
    Criterion<Ratio> criterion(Surface roof) {
        Figure<Ratio> least = mustBeCool(roof)
                .figure("least reflectance", Source.code("§143(a)1A"), must -> must ? COOL_REFLECTANCE : Ratio.ZERO)
                .given(proposal.extent());
        if (!isRated(roof).optional().orElseThrow()) {
            return Figure.exactly("reflectance", UNRATED_LOW_SLOPE, Source.code("no rating"))
                    .given(isRated(roof))
                    .atLeast(least);
        }
        return reflectance(roof)
                .atLeast(least.against(
                        emittance(roof),
                        "least reflectance at this emittance",
                        "0.70, plus 0.34 × what the emittance lacks of 0.75",
                        (base, emittance) -> base.base() == 0
                                ? base
                                : base.plus(COOL_EMITTANCE
                                        .minus(emittance)
                                        .max(Ratio.ZERO)
                                        .times(0.34))));
    }

    Figure<Ratio> absorptance(Surface roof) {
        Value<Boolean> rated = isRated(roof);
        return absorptance(
                rated.optional().orElseThrow()
                        ? reflectance(roof)
                                .with(emittance(roof), "effective reflectance", "§143(b)", CoolRoofs::effective)
                        : mustBeCool(roof)
                                .figure(
                                        "default reflectance",
                                        Source.code("§143(b), no rating"),
                                        must -> must ? UNRATED_LOW_SLOPE : OTHER_ROOFS)
                                .given(rated));
    }

    Figure<Ratio> standardAbsorptance(Surface roof) {
        return absorptance(mustBeCool(roof)
                .figure("standard reflectance", Source.code("§143(b)"), must -> must ? COOL_REFLECTANCE : OTHER_ROOFS));
    }

    private Figure<Ratio> emittance(Surface roof) {
        return Figure.within("emittance", proposal.design().value(roof, Inputs.EMITTANCE), Ratio.ZERO, WHOLE);
    }

    /** An absorptance in the model is a colour, and only one that a reviewer enters claims a rating. */
    Value<Boolean> isRated(Surface roof) {
        Design design = proposal.design();
        for (String rule : RATING_RULES) {
            if (design.answers()
                    .forRule(rule, Inputs.ATTESTED)
                    .flatMap(Value::optional)
                    .equals(Optional.of(Attestation.NO))) {
                return Value.assumed(false, "No cool-roof rating counts while " + rule + " is not met.");
            }
        }
        return design.value(roof, Title24Inputs.COOL_ROOF_RATED)
                .or(() -> design.value(roof, Inputs.ABSORPTANCE).isEntered()
                        ? Value.assumed(
                                true, "A roof's entered absorptance and emittance are its initial CRRC ratings.")
                        : Value.assumed(false, "A roof has no cool-roof rating unless its absorptance is entered."));
    }

    private OneOf<Boolean> mustBeCool(Surface roof) {
        return roof.getFacing() == Facing.OUTDOORS && roof.getTilt().isAtMost(LOW_SLOPE)
                ? proposal.isDwelt(roof).map(dwelt -> !dwelt)
                : OneOf.just(false);
    }

    private Figure<Ratio> reflectance(Surface roof) {
        return Figure.within(
                        "reflectance",
                        proposal.design().value(roof, Inputs.ABSORPTANCE).map(WHOLE::minus),
                        Ratio.ZERO,
                        WHOLE)
                .given(isRated(roof));
    }

    private static Ratio effective(Ratio reflectance, Ratio emittance) {
        Ratio traded = Ratio.FRACTION.of(-0.448 + 1.121 * reflectance.base() + 0.524 * emittance.base());
        return emittance.isAtLeast(COOL_EMITTANCE)
                ? reflectance
                : traded.max(UNRATED_LOW_SLOPE).min(reflectance);
    }

    private static Figure<Ratio> absorptance(Figure<Ratio> reflectance) {
        return Figure.exactly("absorptance of a black roof", Ratio.FRACTION.of(0.94), Source.code("§143(b)"))
                .against(
                        reflectance,
                        "absorptance",
                        "0.94 − 0.7 × reflectance",
                        (black, white) -> black.minus(white.times(0.7)));
    }
}
