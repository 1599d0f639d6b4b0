package org.lintel.codes.california.envelope;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Work;
import org.lintel.units.Factor;
import org.lintel.units.Quantity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.Unit;

/** The envelope in the permit as one edition sees it: each surface's own values, and the limits on them. */
abstract class Proposal {
    private final Design design;
    private final ThermalValues values;
    private final Site site;
    private final EnvelopeLimits limits;
    private final Work work;
    private final Exterior whole;
    private final Exterior exterior;
    private final Map<Space, OneOf<Boolean>> dwelt = new HashMap<>();
    private final Map<Surface, Criterion<UValue>> byU = new HashMap<>();
    private final Map<Surface, Criterion<RValue>> byInsulation = new HashMap<>();
    private final Map<SurfaceKind, Map<Surface, Figure<UValue>>> greatestU = new EnumMap<>(SurfaceKind.class);
    private AreaLimit windowArea;
    private AreaLimit skylightArea;
    private Alteration alteration;
    private StandardAreas standardAreas;
    private Balance balance;

    Proposal(Design design, ThermalValues values, Site site, EnvelopeLimits limits, Exterior.Doors doors) {
        this.design = design;
        this.values = values;
        this.site = site;
        this.limits = limits;
        work = Work.of(design);
        whole = new Exterior(design, doors);
        exterior = whole.only(
                surface -> !Work.status(design, surface).optional().equals(Optional.of(Work.Status.EXISTING)));
    }

    /** The row of the U-value of a wall, a floor or a skylight. */
    abstract OneOf<String> classRow(Surface surface, SurfaceKind role);

    /** The limit on a window's relative solar heat gain, or on a skylight's coefficient. */
    abstract Figure<Ratio> greatestSolarGain(Surface surface, SurfaceKind role);

    /** The limit for a first-floor display window that may not have an overhang. */
    abstract Figure<Ratio> greatestDisplayGain(Surface window);

    abstract Figure<Ratio> overhangFactor(Surface window, OneOf<Orientation> facing);

    /** Whether the glazing that an alteration replaces is spared the limit on solar gain. */
    abstract boolean sparesReplacedGlazing();

    /** What the standard building multiplies the area of the windows on one side by. */
    abstract Factor windowAdjustment(Orientation side);

    /** The least share of the gross wall that the standard building glazes. */
    abstract Ratio leastStandardGlazing();

    abstract GainFactors gainFactors();

    /** The areas of window that the edition limits. */
    List<AreaLimit> windowAreaTests() {
        return List.of(windowArea());
    }

    /** Empty where an edition does not count the sun on roofs. */
    Optional<CoolRoofs> coolRoofs() {
        return Optional.empty();
    }

    /** The ways that a window must be able to face and still meet its limit. */
    OneOf<Orientation> leastShadedFacing(Surface window) {
        return facing(window);
    }

    final Design design() {
        return design;
    }

    final ThermalValues values() {
        return values;
    }

    final ConstructionClass classes() {
        return new ConstructionClass(values);
    }

    final Site site() {
        return site;
    }

    /** All of the building's envelope, in the permit or not. */
    final Exterior whole() {
        return whole;
    }

    /** All that is not entered as existing. */
    final Exterior exterior() {
        return exterior;
    }

    final boolean isAlteration() {
        return work == Work.ALTERATION;
    }

    /** Carries the assumption that decides what is in the permit. */
    final Value<Work> extent() {
        return switch (work) {
            case NEW_BUILDING -> Value.of(work, Source.geometry());
            case ADDITION ->
                Value.assumed(work, "The addition is all that has no work-status of existing, as a building alone.");
            case ALTERATION -> Value.assumed(work, "A part of the envelope with no work-status is taken as new.");
        };
    }

    final Alteration alteration() {
        if (alteration == null) {
            alteration = new Alteration(this);
        }
        return alteration;
    }

    /** Of an addition alone, and otherwise of the whole building. */
    final AreaLimit windowArea() {
        if (windowArea == null) {
            windowArea = AreaLimit.ofWindows(isAlteration() ? whole : exterior, AreaLimit.displayPerimeter(design), "");
        }
        return windowArea;
    }

    final AreaLimit skylightArea() {
        if (skylightArea == null) {
            skylightArea = AreaLimit.ofSkylights(design, isAlteration() ? whole : exterior);
        }
        return skylightArea;
    }

    final StandardAreas standardAreas() {
        if (standardAreas == null) {
            standardAreas = new StandardAreas(this);
        }
        return standardAreas;
    }

    /** This building beside the standard one. */
    final Balance balance() {
        if (balance == null) {
            balance = Balance.againstStandard(this);
        }
        return balance;
    }

    /** The whole of a high-rise residential building takes the residential table; of a hotel, only the guest rooms. */
    final OneOf<Boolean> isDwelt(Surface surface) {
        return dwelt.computeIfAbsent(
                surface.getRoom(),
                room -> Occupancy.building(design)
                        .flatMap(use -> use == BuildingUse.RESIDENTIAL ? OneOf.just(true) : livingQuarters(use, room)));
    }

    /** @param room null for an enclosed part without an IfcSpace */
    OneOf<Boolean> livingQuarters(BuildingUse use, Space room) {
        return Occupancy.livingQuarters(design, use, room);
    }

    /** Which table applies, in a word that can be part of a finding's id. */
    final String tableName(Surface surface) {
        OneOf<Boolean> residential = isDwelt(surface);
        if (residential.cases().size() > 1) {
            return "unclassed";
        }
        return residential.is(true) ? "residential" : "nonresidential";
    }

    final OneOf<Orientation> facing(Surface surface) {
        return site.facing(design, surface);
    }

    <Q extends Quantity<Q>> Figure<Q> limit(String name, Surface surface, OneOf<String> rows, Unit<Q> unit) {
        return limits.limit(name, site, isDwelt(surface), rows, unit).given(extent());
    }

    final OneOf<String> uRow(Surface surface, SurfaceKind role) {
        if (role == SurfaceKind.WINDOW || role == SurfaceKind.ROOF) {
            return OneOf.just(Choice.word(role) + " U");
        }
        // The standard building puts a wall in place of glass that has none around it.
        return role == SurfaceKind.WALL && surface.getKind() != role
                ? OneOf.just("other wall U")
                : classRow(surface, role);
    }

    final Figure<UValue> greatestU(Surface surface, SurfaceKind role) {
        return greatestU
                .computeIfAbsent(role, any -> new HashMap<>())
                .computeIfAbsent(surface, any -> limit("greatest U", surface, uRow(surface, role), UValue.INCH_POUND));
    }

    Figure<UValue> uValue(Surface surface) {
        return values.uValue(surface);
    }

    final Criterion<UValue> byU(Surface surface) {
        return byU.computeIfAbsent(surface, any -> uValue(surface).atMost(greatestU(surface, whole.role(surface))));
    }

    Value<RValue> insulation(Surface surface) {
        return values.insulation(surface);
    }

    final Criterion<RValue> byInsulation(Surface surface) {
        return byInsulation.computeIfAbsent(surface, this::insulationOption);
    }

    Criterion<RValue> insulationOption(Surface surface) {
        OneOf<String> rows = surface.getKind() == SurfaceKind.FLOOR
                ? isRaisedConcrete(surface).map(concrete -> concrete ? EnvelopeLimits.RAISED_CONCRETE : "floor R")
                : OneOf.just(Choice.word(surface.getKind()) + " R");
        return Figure.of("insulation R", insulation(surface), RValue.DIMENSION)
                .atLeast(limit("least insulation R", surface, rows, RValue.INCH_POUND));
    }

    /** Only the residential table has a row for such a floor. */
    final OneOf<Boolean> isRaisedConcrete(Surface floor) {
        return isDwelt(floor).flatMap(residential -> residential ? classes().isConcrete(floor) : OneOf.just(false));
    }

    final Figure<Ratio> shgc(Surface glazing) {
        return values.shgc(glazing);
    }

    /** A skylight has no overhang. */
    final Figure<Ratio> solarGain(Surface glazing, Figure<Ratio> shgc, OneOf<Orientation> facing) {
        return whole.role(glazing) == SurfaceKind.SKYLIGHT
                ? shgc
                : shgc.with(overhangFactor(glazing, facing), "RSHG", "SHGC × overhang factor", Ratio::times);
    }
}
