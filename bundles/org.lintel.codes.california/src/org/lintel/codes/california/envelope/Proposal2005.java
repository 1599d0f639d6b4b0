package org.lintel.codes.california.envelope;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Edition2005;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Projection;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Table;
import org.lintel.units.Factor;
import org.lintel.units.Quantity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.Unit;

/** An envelope under the standards of 2005. */
final class Proposal2005 extends Proposal {
    /** The edition's tables, read once. */
    record Tables(EnvelopeLimits limits, Table relocatable, Overhangs overhangs, Table overhangFactors, Table example) {
        Tables() {
            this(
                    EnvelopeLimits.read(Edition2005::table),
                    Edition2005.table("envelope-relocatable"),
                    // Equation 3-1 has not changed.
                    new Overhangs(Edition1998.table("overhang")),
                    Edition2005.table("overhang-factors"),
                    Edition2005.table("example-factors"));
        }

        private EnvelopeLimits limits(Design design) {
            return Relocatables.isForAnyZone(design)
                    ? new EnvelopeLimits(relocatable, relocatable, limits.raisedConcrete())
                    : limits;
        }
    }

    private enum OverhangMethod {
        EQUATION,
        TABLE
    }

    private static final Input<OverhangMethod> OVERHANG_METHOD =
            Input.setting("overhang-method", "Overhang factors by", Choice.of(OverhangMethod.class));
    static final List<Input<?>> INPUTS =
            List.of(WestWindows.DISPLAY_PERIMETER, OVERHANG_METHOD, SkylightRows.MATERIAL, SkylightRows.CURB);

    private static final Ratio DISPLAY_GAIN = Ratio.FRACTION.of(0.56);

    private final Tables tables;
    private final MissingTables missing;
    private final RoofInsulation roofs;
    private final CoolRoofs coolRoofs = new CoolRoofs(this);

    Proposal2005(Design design, ThermalValues values, Tables tables, Site site) {
        super(design, values, site, tables.limits(design), Exterior.Doors.ANY_GLASS);
        this.tables = tables;
        missing = new MissingTables(design, site, tables.example());
        roofs = new RoofInsulation(design, values, site);
    }

    Proposal2005 at(Site elsewhere) {
        return new Proposal2005(design(), values(), tables, elsewhere);
    }

    boolean isRelocatable() {
        return Relocatables.isOne(design());
    }

    RoofInsulation roofs() {
        return roofs;
    }

    /** The insulation against the table's R-value, wherever in the assembly it lies. */
    Criterion<RValue> byNominalInsulation(Surface surface) {
        return super.insulationOption(surface);
    }

    @Override
    OneOf<String> classRow(Surface surface, SurfaceKind role) {
        if (role == SurfaceKind.SKYLIGHT) {
            return new SkylightRows(design()).ofU(surface);
        }
        return role == SurfaceKind.WALL
                ? classes().ofWall(surface)
                : classes()
                        .isConcrete(surface)
                        .flatMap(concrete -> concrete ? classes().ofFloor(surface) : OneOf.just("other floor U"));
    }

    @Override
    Figure<Ratio> greatestSolarGain(Surface surface, SurfaceKind role) {
        if (role == SurfaceKind.SKYLIGHT) {
            OneOf<String> rows =
                    new SkylightRows(design()).ofShgc(surface, skylightArea().ratio());
            return limit("greatest SHGC", surface, rows, Ratio.FRACTION);
        }
        return greatestRshg(
                surface, isRelocatable() ? OneOf.just(false) : facing(surface).map(side -> side == Orientation.NORTH));
    }

    @Override
    Figure<Ratio> greatestDisplayGain(Surface window) {
        return greatestRshg(window, OneOf.just(true))
                .map("greatest RSHG of a display window", "the north limit, or 0.56 if more", DISPLAY_GAIN::max);
    }

    @Override
    Figure<Ratio> overhangFactor(Surface window, OneOf<Orientation> facing) {
        Projection overhang = window.getBoundary().getOverhang();
        return design().setting(OVERHANG_METHOD).optional().equals(Optional.of(OverhangMethod.TABLE))
                ? Overhangs.byTable(tables.overhangFactors(), overhang, facing)
                : tables.overhangs().byEquation(overhang, facing);
    }

    @Override
    OneOf<Orientation> leastShadedFacing(Surface window) {
        return isRelocatable()
                ? OneOf.just(Orientation.NORTH)
                        .assuming(
                                "A relocatable building may face any way, so an overhang earns only its north factor.")
                : facing(window);
    }

    /** Only where some of the building's glazing stays. */
    @Override
    boolean sparesReplacedGlazing() {
        return alteration().keepsGlazing();
    }

    @Override
    Factor windowAdjustment(Orientation side) {
        return new WestWindows(this).adjustment(side);
    }

    @Override
    List<AreaLimit> windowAreaTests() {
        return List.of(
                windowArea(), new WestWindows(this).area(isAlteration() ? whole() : exterior(), Orientation.WEST));
    }

    @Override
    Ratio leastStandardGlazing() {
        return Ratio.ZERO;
    }

    @Override
    GainFactors gainFactors() {
        return missing;
    }

    @Override
    Optional<CoolRoofs> coolRoofs() {
        return Optional.of(coolRoofs);
    }

    @Override
    <Q extends Quantity<Q>> Figure<Q> limit(String name, Surface surface, OneOf<String> rows, Unit<Q> unit) {
        boolean anyZone = Relocatables.isForAnyZone(design());
        String row = rows.cases().get(0);
        if (anyZone && !tables.relocatable().has(row) && !EnvelopeLimits.RAISED_CONCRETE.equals(row)) {
            return missing.glazingLimit(name, rows, unit);
        }
        Figure<Q> limit = super.limit(name, surface, rows, unit);
        if (anyZone && row.endsWith("wall U")) {
            return limit.assuming(
                    "The wall U-factors of Table 143-C are unverified: the manual prints two sets that differ.");
        }
        boolean illegible = rows.cases().contains(SkylightRows.CURBED_GLASS)
                && !isDwelt(surface).is(false)
                && site().zone()
                        .optional()
                        .filter(zone -> zone == 14 || zone == 15)
                        .isPresent();
        return illegible
                ? limit.assuming(
                        "Table 143-B's U-factor for a curbed glass skylight in zones 14 and 15 is inferred from Table 143-A.")
                : limit;
    }

    @Override
    Figure<UValue> uValue(Surface surface) {
        return surface.getKind() == SurfaceKind.ROOF ? roofs.uValue(surface) : super.uValue(surface);
    }

    @Override
    Value<RValue> insulation(Surface surface) {
        return surface.getKind() == SurfaceKind.ROOF ? roofs.insulation(surface) : super.insulation(surface);
    }

    @Override
    Criterion<RValue> insulationOption(Surface surface) {
        Criterion<RValue> nominal = byNominalInsulation(surface);
        if (surface.getKind() == SurfaceKind.FLOOR && isRaisedConcrete(surface).is(true)) {
            return nominal.actual()
                    .assuming("The insulation of a concrete floor is continuous.")
                    .atLeast(nominal.limit());
        }
        boolean metal =
                surface.getKind() == SurfaceKind.ROOF && roofs.isMetal(surface).is(true);
        return metal && nominal.verdict() == Verdict.PASS ? roofs.continuity(surface, nominal) : nominal;
    }

    private Figure<Ratio> greatestRshg(Surface window, OneOf<Boolean> north) {
        Ratio glazed = windowArea().ratio();
        String band = IntStream.of(10, 20, 30)
                .filter(top -> glazed.isAtMost(Ratio.PERCENT.of(top)))
                .mapToObj(top -> (top == 10 ? 0 : top - 9) + "-" + top)
                .findFirst()
                .orElse("31-40");
        OneOf<String> rows = north.map(yes -> (yes ? "north" : "non-north") + " RSHG at " + band + " % WWR");
        return limit("greatest RSHG", window, rows, Ratio.FRACTION)
                .given(windowArea().glazed().assumed());
    }
}
