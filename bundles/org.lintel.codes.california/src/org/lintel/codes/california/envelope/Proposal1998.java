package org.lintel.codes.california.envelope;

import java.util.List;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.MinorOccupancy;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Glazing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Table;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlux;
import org.lintel.units.Ratio;
import org.lintel.units.TemperatureDifference;

/** An envelope under the standards of 1998. */
final class Proposal1998 extends Proposal implements GainFactors {
    /** The edition's tables, read once. */
    record Tables(EnvelopeLimits limits, Overhangs overhangs, Table temperatures, Table weights) {
        Tables() {
            this(
                    EnvelopeLimits.read(Edition1998::table),
                    new Overhangs(Edition1998.table("overhang")),
                    Edition1998.table("temperature-factors"),
                    Edition1998.table("weighting-factors"));
        }
    }

    private static final Ratio LEAST_STANDARD_GLAZING = Ratio.PERCENT.of(10);

    private final Tables tables;
    private MinorOccupancy dwellings;

    Proposal1998(Design design, ThermalValues values, Tables tables) {
        super(design, values, Site.of(design), tables.limits(), Exterior.Doors.MOSTLY_GLASS);
        this.tables = tables;
    }

    @Override
    OneOf<Boolean> livingQuarters(BuildingUse use, Space room) {
        return super.livingQuarters(use, room)
                .flatMap(
                        dwelt -> dwelt && use != BuildingUse.HOTEL ? dwellings().keepsItsLimits() : OneOf.just(dwelt));
    }

    @Override
    OneOf<String> classRow(Surface surface, SurfaceKind role) {
        if (role == SurfaceKind.SKYLIGHT) {
            return OneOf.just("skylight U");
        }
        return role == SurfaceKind.WALL
                ? classes().ofWall(surface).map(row -> row.replace("metal-building", "other"))
                : classes().ofFloor(surface);
    }

    @Override
    Figure<Ratio> greatestSolarGain(Surface surface, SurfaceKind role) {
        if (role == SurfaceKind.SKYLIGHT) {
            OneOf<String> rows = OneOf.from(design().value(surface, Inputs.GLAZING), List.of(Glazing.values()))
                    .map(glazing -> Choice.word(glazing) + " skylight SHGC");
            return limit("greatest SHGC", surface, rows, Ratio.FRACTION);
        }
        OneOf<String> rows = facing(surface).map(side -> side == Orientation.NORTH ? "north RSHG" : "non-north RSHG");
        return limit("greatest RSHG", surface, rows, Ratio.FRACTION);
    }

    /** The north limit, whichever way it faces. */
    @Override
    Figure<Ratio> greatestDisplayGain(Surface window) {
        return limit("greatest RSHG", window, OneOf.just("north RSHG"), Ratio.FRACTION);
    }

    @Override
    Figure<Ratio> overhangFactor(Surface window, OneOf<Orientation> facing) {
        return tables.overhangs().byEquation(window.getBoundary().getOverhang(), facing);
    }

    @Override
    boolean sparesReplacedGlazing() {
        return true;
    }

    /** Every window is scaled alike, down to the greatest area or up to the least. */
    @Override
    Factor windowAdjustment(Orientation side) {
        Ratio glazed = windowArea().ratio();
        return glazed.base() == 0 || glazed.isAtLeast(LEAST_STANDARD_GLAZING)
                ? windowArea().reduction()
                : Factor.PLAIN.of(LEAST_STANDARD_GLAZING.over(glazed).base());
    }

    @Override
    Ratio leastStandardGlazing() {
        return LEAST_STANDARD_GLAZING;
    }

    @Override
    GainFactors gainFactors() {
        return this;
    }

    @Override
    public Value<TemperatureDifference> temperatureFactor(ConstructionClass.Mass mass) {
        return byZone(Choice.word(mass)).map(TemperatureDifference.FAHRENHEIT::of);
    }

    @Override
    public Value<HeatFlux> solarFactor() {
        return byZone("solar").map(HeatFlux.INCH_POUND::of);
    }

    @Override
    public Value<Factor> weightingFactor(String aspect, boolean dwelt) {
        return site().zone()
                .flatMap(zone -> Value.of(
                        Factor.PLAIN.of(Site.cell(tables.weights(), aspect, zone)),
                        tables.weights().source(List.of("zone " + zone + ", " + aspect))));
    }

    private MinorOccupancy dwellings() {
        if (dwellings == null) {
            dwellings = MinorOccupancy.of(design());
        }
        return dwellings;
    }

    private Value<Double> byZone(String column) {
        return site().zone()
                .flatMap(zone -> Value.of(
                        tables.temperatures().number(zone.toString(), column),
                        tables.temperatures().source(List.of("zone " + zone + ", " + column))));
    }
}
