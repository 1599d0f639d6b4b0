package org.lintel.codes.california.mechanical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Verdict;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.HeatFlow;
import org.lintel.units.Ratio;

/** Electric resistance space heat is barred, but for seven exceptions (§144(g)). */
final class ElectricHeat {
    private static final Source CLAUSE = Source.code("§144(g)");
    private static final Proviso UNCLAIMED = Proviso.stated(Verdict.FAIL, "");
    private static final Figure<HeatFlow> NONE = Figure.exactly("none", HeatFlow.ZERO, CLAUSE);

    private final Design design;
    private final List<Equipment> units;

    private ElectricHeat(Design design) {
        this.design = design;
        units = Equipment.defined(design);
    }

    static void check(Inspection check) {
        if (Equipment.toCheck(check).isEmpty()) {
            return;
        }
        ElectricHeat heat = new ElectricHeat(check.design());
        Figure<HeatFlow> added =
                heat.sum("electric resistance heat to be installed", Equipment::isNew, ElectricHeat::resistance);
        Proviso present = Proviso.of(added.above(NONE));
        Proviso.any(
                        heat.littleBeyondHeatPumps(),
                        heat.smallShare(),
                        heat.recovered(),
                        heat.smallBuildingWithoutGas(),
                        heat.extendsReheat(added))
                .where(present.saying(
                        present.mayHold()
                                ? "How much electric resistance heat there is, is not known."
                                : "No electric resistance heat is installed."))
                .given(check.design().items().all(HvacPlant.EQUIPMENT))
                .conclude(check.finding(), check.units());
    }

    /** Of one unit. A heat pump is asked for it, since most have some. */
    static Figure<HeatFlow> resistance(Equipment unit) {
        String name = "resistance heat of each " + unit.item().getName();
        if (unit.value(MechanicalInputs.RESISTANCE_HEAT).isKnown() && !isOnlyResistance(unit)
                || unit.is(Family.HEAT_PUMP)) {
            return unit.heat(name, MechanicalInputs.RESISTANCE_HEAT);
        } else if (isOnlyResistance(unit)) {
            return unit.heat(
                    name,
                    unit.value(HvacPlant.HEATING_CAPACITY).isKnown() || !unit.has(MechanicalInputs.RESISTANCE_HEAT)
                            ? HvacPlant.HEATING_CAPACITY
                            : MechanicalInputs.RESISTANCE_HEAT);
        }
        return unit.untyped().isEmpty()
                ? NONE
                : Figure.of(name, new Value.Unknown<>(unit.untyped()), HeatFlow.DIMENSION);
    }

    private static boolean isOnlyResistance(Equipment unit) {
        return unit.is(Family.RESISTANCE) && !unit.is(Family.HEAT_PUMP)
                || unit.heats()
                        && unit.types().stream()
                                .anyMatch(
                                        type -> type.startsWith("electric-") && Family.of(type) == Family.WATER_HEATER);
    }

    /** Exceptions 2 and 4: 3 kW, apart from what supplements a heat pump that carries more than 75 % of its load. */
    private Proviso littleBeyondHeatPumps() {
        return Proviso.of(sum("counted resistance heat", unit -> true, ElectricHeat::counted)
                .atMost(Figure.exactly("resistance heat allowed", HeatFlow.KILOWATTS.of(3), CLAUSE)));
    }

    private static Figure<HeatFlow> counted(Equipment unit) {
        if (!unit.is(Family.HEAT_PUMP)) {
            return resistance(unit);
        }
        Figure<HeatFlow> compressor =
                unit.heat("compressor heat of " + unit.item().getName(), MechanicalInputs.COMPRESSOR_HEAT);
        Figure<HeatFlow> threshold = unit.heat("heating load of " + unit.item().getName(), HvacPlant.HEATING_LOAD)
                .map("75 % of that load", "§144(g) exception 2", load -> load.times(0.75));
        Figure<Ratio> share = threshold.against(
                compressor,
                "share of its supplement that counts",
                "none if the compressor gives more",
                (needed, given) ->
                        Double.isFinite(needed.base()) && !given.isAtMost(needed) ? Ratio.ZERO : Ratio.FRACTION.of(1));
        return resistance(unit)
                .with(share, "counted heat of each " + unit.item().getName(), "supplement × share", HeatFlow::times);
    }

    /** Exception 3. Resistance heat is under a tenth of all heating when it is under a ninth of the rest. */
    private Proviso smallShare() {
        Figure<HeatFlow> others = sum(
                "other heating",
                unit -> Sizing.HEATING.covers(unit) && !isOnlyResistance(unit),
                unit -> unit.heat("heating output of each " + unit.item().getName(), HvacPlant.HEATING_CAPACITY));
        Figure<Ratio> share = sum("electric resistance heat", unit -> true, ElectricHeat::resistance)
                .against(
                        others,
                        "a share of all heating",
                        "resistance / (resistance + other)",
                        (resistance, rest) ->
                                Ratio.FRACTION.of(1 / (1 + rest.over(resistance).base())));
        return Proviso.of(share.below(Figure.exactly("share allowed", Ratio.PERCENT.of(10), CLAUSE)));
    }

    /** Exception 1. */
    private Proviso recovered() {
        Value<Ratio> share = design.setting(MechanicalInputs.RECOVERED_HEATING);
        return share.isKnown()
                ? Proviso.of(Figure.of("solar or recovered share of heating", share, Ratio.DIMENSION)
                        .atLeast(Figure.exactly("share that exempts", Ratio.PERCENT.of(60), CLAUSE)))
                : UNCLAIMED;
    }

    /** Exception 5. */
    private Proviso smallBuildingWithoutGas() {
        Proviso noGas = Proviso.yes(design, design.building(), MechanicalInputs.NO_GAS);
        if (!noGas.holds()) {
            return UNCLAIMED;
        }
        Area inside = Rooms.of(design, Conditioning.CONDITIONED).stream()
                .flatMap(room -> Rooms.floorArea(design, room).optional().stream())
                .reduce(Area.ZERO, Area::plus);
        Figure<Area> area = Figure.within(
                "conditioned floor area",
                design.setting(Title24Inputs.CONDITIONED_FLOOR_AREA),
                inside,
                Area.SQUARE_FEET.of(Double.POSITIVE_INFINITY));
        boolean cooled = units.stream().anyMatch(Equipment::cools)
                || design.items().of(HvacAir.AIR_SYSTEM).stream()
                        .flatMap(system -> design.value(system, HvacAir.COOLING_CAPACITY).optional().stream())
                        .anyMatch(capacity -> capacity.base() > 0);
        return Proviso.all(
                Proviso.of(area.atMost(Figure.exactly("area allowed", Area.SQUARE_FEET.of(5000), CLAUSE))),
                Proviso.of(
                        Occupancy.building(design)
                                .map(use -> use != BuildingUse.HOTEL && use != BuildingUse.RESIDENTIAL),
                        "",
                        "The building is a hotel or residential.",
                        "The building's use is not known."),
                Proviso.stated(
                        cooled ? Verdict.FAIL : Verdict.PASS,
                        cooled ? "It has mechanical cooling." : "It has no mechanical cooling."),
                noGas);
    }

    /** Exceptions 6 and 7. */
    private Proviso extendsReheat(Figure<HeatFlow> added) {
        Value<HeatFlow> existing = design.setting(MechanicalInputs.EXISTING_REHEAT);
        if (!existing.isKnown() || Work.of(design) == Work.NEW_BUILDING) {
            return UNCLAIMED;
        }
        int percent = Work.of(design) == Work.ADDITION ? 50 : 20;
        return Proviso.of(added.atMost(Figure.of("existing electric reheat", existing, HeatFlow.DIMENSION)
                        .map("growth allowed", percent + " %", reheat -> reheat.times(Ratio.PERCENT.of(percent)))))
                .given(Value.assumed(
                        true, "The added resistance heat is reheat in new boxes of the existing VAV system."));
    }

    private Figure<HeatFlow> sum(String name, Predicate<Equipment> among, Function<Equipment, Figure<HeatFlow>> each) {
        List<Figure<HeatFlow>> terms = new ArrayList<>();
        for (Equipment unit : units.stream().filter(among).toList()) {
            Figure<HeatFlow> one = each.apply(unit);
            if (one != NONE) {
                terms.add(
                        unit.count() == 1
                                ? one
                                : one.map(
                                        "all of " + unit.item().getName(),
                                        "× count",
                                        amount -> amount.times(unit.count())));
            }
        }
        return Figure.sum(name, terms, HeatFlow.DIMENSION);
    }
}
