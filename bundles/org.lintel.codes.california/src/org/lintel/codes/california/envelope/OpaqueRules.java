package org.lintel.codes.california.envelope;

import java.util.List;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.RValue;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** Roofs, walls and floors comply by the U-value of the assembly or by the R-value of its insulation alone. */
final class OpaqueRules {
    private static final UnitSystem UNITS = UnitSystem.INCH_POUND;

    /** @param triesR false where no insulation is known and some is needed, so that U decides alone */
    private record UOrR(String limitName, Criterion<UValue> byU, Criterion<RValue> byR, boolean triesR)
            implements Components.Demand {
        @Override
        public List<Criterion<?>> criteria() {
            return List.of(passesByRAlone() ? byR : byU, byU, byR);
        }

        /** An R-value that falls short cannot fail an unknown U. */
        @Override
        public Verdict verdict() {
            return triesR ? Verdicts.any(List.of(byU.verdict(), byR.verdict())) : byU.verdict();
        }

        @Override
        public void conclude(Draft finding) {
            if (passesByRAlone()) {
                finding.requires(byR);
            } else if (byU.verdict() == Verdict.PASS) {
                finding.requires(byU);
            } else if (byU.verdict() == Verdict.FAIL) {
                fail(finding);
            } else if (byR.actual().isExact() && !byU.actual().isExact()) {
                finding.requires(byR).given(byU).inDoubt("It may comply by its U-value, which is not known.");
            } else {
                finding.requires(byU).given(byR);
            }
        }

        private boolean passesByRAlone() {
            return byR.verdict() == Verdict.PASS && byU.verdict() != Verdict.PASS;
        }

        private void fail(Draft finding) {
            finding.requires(byU).given(byR).remedy(byU.target(UNITS) + ", or " + byR.target(UNITS) + ", would pass.");
            if (!triesR) {
                finding.given(Value.assumed(true, "No insulation-r is entered, so only the U-value is tested."));
            } else if (byR.verdict() == Verdict.FAIL) {
                finding.remarking(byR.sentence(UNITS));
            } else {
                finding.inDoubt(byR.sentence(UNITS));
            }
        }
    }

    private OpaqueRules() {}

    static void roofs(Inspection check, Proposal proposal) {
        Components.check(check, proposal.exterior().roofs(), roof -> demand(proposal, roof));
    }

    static void walls(Inspection check, Proposal proposal) {
        Components.check(check, proposal.exterior().walls(), wall -> demand(proposal, wall));
        leaveOut(
                check,
                proposal.exterior().facing(SurfaceKind.WALL, Facing.GROUND),
                " of wall is against the ground, for which the code sets no limit.");
        leaveOut(check, proposal.exterior().demisingWalls(), " of wall is demising wall, which has a rule of its own.");
    }

    static void floors(Inspection check, Proposal proposal) {
        Components.check(check, proposal.exterior().floors(), floor -> demand(proposal, floor));
        leaveOut(
                check,
                proposal.exterior().facing(SurfaceKind.FLOOR, Facing.GROUND),
                " of floor is on the ground, for which the code sets no limit.");
    }

    /** The R-value option of a residential concrete floor. The rule for floors weighs it beside the U-value. */
    static void raisedConcreteFloors(Inspection check, Proposal proposal) {
        List<Surface> floors = proposal.exterior().floors().stream()
                .filter(floor -> proposal.isRaisedConcrete(floor).is(true))
                .toList();
        Components.check(check, floors, floor -> {
            Criterion<RValue> byR = proposal.byInsulation(floor);
            boolean needless =
                    byR.verdict() != Verdict.PASS && proposal.byU(floor).verdict() == Verdict.PASS;
            return new Conclusion(byR, needless ? Verdict.NOT_APPLICABLE : byR.verdict(), finding -> {
                finding.alternative(EnvelopeChapter.COMPONENT, false);
                if (needless) {
                    finding.doesNotApply("This floor complies by its U-value.");
                } else {
                    finding.requires(byR);
                }
            });
        });
    }

    /** A framed wall to unconditioned space needs insulation on every path. */
    static void demisingWalls(Inspection check, Proposal proposal, RValue least, String clause) {
        Components.check(check, proposal.exterior().demisingWalls(), wall -> {
            OneOf<Boolean> framed = proposal.classes()
                    .framing(wall)
                    .map(framing -> framing != Framing.MASS && framing != Framing.OTHER);
            Criterion<RValue> byR = Figure.of("insulation R", proposal.insulation(wall), RValue.DIMENSION)
                    .atLeast(framed.figure("least insulation R", Source.code(clause), yes -> yes ? least : RValue.ZERO)
                            .given(proposal.extent()));
            return framed.is(false)
                    ? new Conclusion(
                            byR,
                            Verdict.NOT_APPLICABLE,
                            finding -> finding.doesNotApply("This demising wall is not framed."))
                    : new Components.Single("", byR);
        });
    }

    static Components.Demand demand(Proposal proposal, Surface surface) {
        Criterion<RValue> byR = proposal.byInsulation(surface);
        boolean triesR = byR.actual().isExact()
                || byR.limit().least().base() == 0
                || proposal.insulation(surface).isKnown();
        return new UOrR(proposal.tableName(surface), proposal.byU(surface), byR, triesR);
    }

    /** The buried edge of a slab is not worth a finding of its own. */
    static void leaveOut(Inspection check, List<Surface> surfaces, String why) {
        if (surfaces.stream().anyMatch(surface -> !surface.getBoundary().isStrip())) {
            check.finding()
                    .part(surfaces.get(0).getFacing().getLiteral())
                    .restingOn(surfaces)
                    .doesNotApply(Surfaces.area(surfaces).format(UNITS) + why);
        }
    }
}
