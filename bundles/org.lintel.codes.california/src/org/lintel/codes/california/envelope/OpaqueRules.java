package org.lintel.codes.california.envelope;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Inputs;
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
record OpaqueRules(EnvelopeLimits limits) {
    private static final UnitSystem UNITS = UnitSystem.INCH_POUND;

    /** @param remark added to a failure; may be empty */
    private record UOrR(String limitName, Criterion<UValue> byU, Criterion<RValue> byR, String remark)
            implements Components.Demand {
        @Override
        public List<Criterion<?>> criteria() {
            return List.of(passesByRAlone() ? byR : byU, byU, byR);
        }

        /** With no R-value, U decides alone; an R-value that falls short cannot fail an unknown U. */
        @Override
        public Verdict verdict() {
            return byR.actual().isExact() ? Verdicts.any(List.of(byU.verdict(), byR.verdict())) : byU.verdict();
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
            finding.requires(byU)
                    .given(byR)
                    .remedy(byU.target(UNITS) + ", or " + byR.target(UNITS) + ", would pass." + remark);
            if (!byR.actual().isExact()) {
                finding.given(Value.assumed(true, "No insulation-r is entered, so only the U-value is tested."));
            } else if (byR.verdict() == Verdict.FAIL) {
                finding.remarking(byR.sentence(UNITS));
            } else {
                finding.inDoubt(byR.sentence(UNITS));
            }
        }
    }

    void roofs(Inspection check) {
        Design design = check.design();
        Components.check(
                check, Exterior.of(check).roofs(), roof -> demand(design, roof, OneOf.just("roof U"), "roof R", ""));
    }

    void walls(Inspection check) {
        Design design = check.design();
        Components.check(
                check,
                Exterior.of(check).walls(),
                wall -> demand(design, wall, ConstructionClass.ofWall(design, wall), "wall R", ""));
        leaveOut(
                check,
                SurfaceKind.WALL,
                Facing.GROUND,
                " of wall is against the ground, for which the code sets no limit.");
        leaveOut(
                check,
                SurfaceKind.WALL,
                Facing.UNCONDITIONED,
                " of wall is demising wall. Its own requirements (R-11 if framed, and those of its glazing) are not checked.");
    }

    void floors(Inspection check) {
        Design design = check.design();
        Components.check(check, Exterior.of(check).floors(), floor -> {
            boolean residential = limits.tables(design, floor).cases().contains(limits.residential());
            String remark = residential
                    ? " A raised concrete floor has a lower R-value in "
                            + limits.residential().name() + ", which is not checked."
                    : "";
            return demand(design, floor, ConstructionClass.ofFloor(design, floor), "floor R", remark);
        });
        leaveOut(
                check,
                SurfaceKind.FLOOR,
                Facing.GROUND,
                " of floor is on the ground, for which the code sets no limit.");
    }

    private UOrR demand(Design design, Surface surface, OneOf<String> uRows, String rRow, String remark) {
        Figure<UValue> u = Figure.of("U", design.value(surface, Inputs.U_VALUE), UValue.DIMENSION);
        Figure<RValue> r = Figure.of("insulation R", insulation(design, surface), RValue.DIMENSION);
        return new UOrR(
                limits.tableName(design, surface),
                u.atMost(limits.limit("greatest U", design, surface, uRows, UValue.INCH_POUND)),
                r.atLeast(limits.limit("least insulation R", design, surface, OneOf.just(rRow), RValue.INCH_POUND)),
                remark);
    }

    /** An entered U-value describes the assembly anew, so the insulation that the model shows cannot rescue it. */
    private static Value<RValue> insulation(Design design, Surface surface) {
        Value<RValue> stated = design.value(surface, Inputs.INSULATION_R);
        boolean overruled =
                !stated.isEntered() && design.value(surface, Inputs.U_VALUE).isEntered();
        return overruled ? Value.missing(Inputs.INSULATION_R, surface) : stated;
    }

    /** The buried edge of a slab is not worth a finding of its own. */
    private static void leaveOut(Inspection check, SurfaceKind kind, Facing facing, String why) {
        List<Surface> surfaces = check.design().surfaces(kind, facing);
        if (surfaces.stream().anyMatch(surface -> !surface.getBoundary().isStrip())) {
            check.finding()
                    .part(facing.getLiteral())
                    .restingOn(surfaces)
                    .doesNotApply(Surfaces.area(surfaces).format(UNITS) + why);
        }
    }
}
