package org.lintel.codes.hawaii.envelope;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lintel.codes.hawaii.Claims;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** The roof heat gain factor, U × absorptivity × radiant barrier credit, averaged over the opaque roof (8.4(a)). */
final class Roofs {
    static final UValue GREATEST_RHGF = UValue.INCH_POUND.of(0.05);

    private static final Ratio ONE = Ratio.FRACTION.of(1);
    private static final Ratio BARRIER_CREDIT = Ratio.FRACTION.of(0.33);
    private static final Ratio WELL_VENTED = Ratio.FRACTION.of(1 / 10.0);

    record Portion(
            Surface surface,
            Figure<UValue> u,
            Figure<Ratio> absorptivity,
            Figure<Ratio> barrier,
            Figure<UValue> rhgf) {}

    private final Design design;
    private final List<Surface> roofs;
    private final List<Portion> portions;

    private Roofs(Design design, Fabric fabric) {
        this.design = design;
        roofs = fabric.opaqueRoofs();
        portions = roofs.stream()
                .filter(roof ->
                        exemption(roof).filter(claim -> claim.verdict() == PASS).isEmpty())
                .map(this::portion)
                .toList();
    }

    static Roofs of(Inspection check) {
        return check.shared(Roofs.class, design -> new Roofs(design, Fabric.of(check)));
    }

    /** The roofs that are not exempt. */
    List<Portion> portions() {
        return portions;
    }

    List<Surface> counted() {
        return portions.stream().map(Portion::surface).toList();
    }

    Criterion<UValue> criterion() {
        return Figures.mean(
                        "roof heat gain factor",
                        portions.stream()
                                .map(part -> new Figures.Weighted<>(Fabric.inPlan(part.surface()), part.rhgf()))
                                .toList())
                .atMost(Figures.limit(GREATEST_RHGF, "8.4(a)"));
    }

    void heatGain(Inspection check) {
        Draft finding = check.finding().total().restingOn(roofs);
        if (portions.isEmpty()) {
            finding.listing(Surfaces.elements(roofs))
                    .doesNotApply(roofs.isEmpty() ? "No roof covers a room for people." : "All of the roof is exempt.");
            return;
        }
        finding.listing(Surfaces.elements(counted())).requires(criterion());
        if (finding.verdict() == FAIL) {
            finding.highlighting(portions.stream()
                    .filter(part -> !part.rhgf().least().isAtMost(GREATEST_RHGF))
                    .map(part -> Fabric.subject(part.surface()))
                    .distinct()
                    .toList());
        }
        for (Surface roof : counted()) {
            Value<Area> vented = design.value(roof, EnvelopeInputs.VENTED_AREA);
            if (finding.verdict() != PASS
                    && !vented.isKnown()
                    && exemption(roof).isPresent()) {
                finding.given(vented).inDoubt("Its attic may be vented well enough to exempt it.");
                break;
            }
        }
    }

    void exemptions(Inspection check) {
        claims(check, this::exemption, "No roof is entered as fully-shaded or with a roof-vent-area.", finding -> {
            if (finding.verdict() == FAIL) {
                finding.doesNotApply(
                        "The attic's vents are less than a tenth of its floor, so the roof is not exempt.");
            }
        });
    }

    void barriers(Inspection check) {
        claims(check, roof -> RadiantBarrier.conditions(design, roof), "No radiant-barrier is entered.", finding -> {
            if (finding.verdict() == FAIL) {
                finding.remarking("The barrier earns no credit.");
            }
        });
    }

    private void claims(
            Inspection check, Function<Surface, Optional<Proviso>> claim, String none, Consumer<Draft> closing) {
        List<Surface> claimed =
                roofs.stream().filter(roof -> claim.apply(roof).isPresent()).toList();
        if (claimed.isEmpty()) {
            check.finding().doesNotApply(none);
        }
        ByElement.each(
                check,
                claimed,
                roof -> claim.apply(roof).orElseThrow(),
                Proviso::verdict,
                (finding, conditions) -> closing.accept(conditions.conclude(finding, INCH_POUND)));
    }

    /** Empty where none is claimed. */
    private Optional<Proviso> exemption(Surface roof) {
        if (Claims.isMade(design, roof, EnvelopeInputs.FULLY_SHADED)) {
            return Optional.of(Proviso.yes(design, roof, EnvelopeInputs.FULLY_SHADED));
        }
        boolean attic = design.value(roof, EnvelopeInputs.CEILING)
                .optional()
                .map(EnvelopeInputs.Ceiling.ATTIC::equals)
                .orElse(true);
        return attic && design.value(roof, EnvelopeInputs.VENT_AREA).isKnown()
                ? Optional.of(Proviso.of(RadiantBarrier.venting(design, roof, WELL_VENTED, "a tenth")))
                : Optional.empty();
    }

    private Portion portion(Surface roof) {
        String type = Fabric.typeName(roof);
        Figure<UValue> u = UValues.of(design, roof);
        Figure<Ratio> absorptivity =
                Figure.within("absorptivity of " + type, design.value(roof, Inputs.ABSORPTANCE), Ratio.ZERO, ONE);
        Figure<Ratio> barrier = barrierCredit(roof);
        Figure<Ratio> absorbed = absorptivity.with(barrier, "absorptivity × RB of " + type, "product", Ratio::times);
        Figure<UValue> rhgf = u.with(absorbed, "RHGF of " + type, "U × absorptivity × RB", UValue::times);
        if (roof.getFacing() == Facing.UNCONDITIONED) {
            rhgf = rhgf.assuming(
                    "A ceiling under an attic or a store that is not cooled is roof, with the absorptance of the roofing above.");
        }
        return new Portion(roof, u, absorptivity, barrier, rhgf);
    }

    private Figure<Ratio> barrierCredit(Surface roof) {
        String name = "radiant barrier credit, RB";
        Optional<Proviso> claim = RadiantBarrier.conditions(design, roof);
        if (claim.isEmpty()) {
            return Figure.of(
                    name, Value.assumed(ONE, "A roof has no radiant-barrier unless one is entered."), Ratio.DIMENSION);
        }
        return switch (claim.get().verdict()) {
            case PASS -> Figure.exactly(name, BARRIER_CREDIT, Source.code("Equation 3-F"));
            case FAIL -> Figure.exactly(name, ONE, Source.calculation("the barrier does not qualify"));
            default ->
                Figure.among(name, List.of(BARRIER_CREDIT, ONE), Source.code("Equation 3-F"))
                        .given(RadiantBarrier.missing(design, roof));
        };
    }
}
