package org.lintel.codes.hawaii.hvac;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.NOT_APPLICABLE;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.ArrayList;
import java.util.List;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Names;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlow;
import org.lintel.units.Numbers;
import org.lintel.units.ShaftPower;

/** The efficiency and size of each unit, and the recovery of its condenser heat. */
record EquipmentRules(Design design) {
    enum SizingException {
        NONE,
        SMALLEST_SIZE,
        NO_ENERGY_COST,
        STANDBY,
        STAGED
    }

    enum HeatRecovery {
        NONE,
        INSTALLED,
        UNECONOMIC
    }

    private static final Factor SPLIT_SEER = Factor.PLAIN.of(10.0);
    private static final Factor PACKAGED_SEER = Factor.PLAIN.of(9.7);
    private static final double SAFETY = 1.10;
    private static final double PULL_DOWN = 1.10;
    private static final double WARM_UP = 1.30;
    private static final HeatFlow LARGE_COOLING = HeatFlow.TONS.of(10);
    private static final ShaftPower LARGE_COMPRESSOR = ShaftPower.HORSEPOWER.of(15);
    private static final HeatFlow LARGE_FUEL_HEATER = HeatFlow.BTU_PER_HOUR.of(75_000);
    private static final HeatFlow LARGE_ELECTRIC_HEATER = HeatFlow.KILOWATTS.of(12);

    private static final Input<SizingException> SIZING_EXCEPTION = HvacPlant.EQUIPMENT.input(
            "sizing-exception", "Exception from the limit on size", Choice.of(SizingException.class));
    private static final Input<ShaftPower> COMPRESSOR = HvacPlant.EQUIPMENT.input(
            "compressor-power", "Compressor motor", Amount.between(0, 5000, ShaftPower.KILOWATTS));
    private static final Input<HeatRecovery> HEAT_RECOVERY =
            HvacPlant.EQUIPMENT.input("heat-recovery", "Condenser heat recovery", Choice.of(HeatRecovery.class));

    static final List<Input<?>> DECLARED = List.of(
            Plant.TYPE,
            HvacPlant.COOLING_CAPACITY,
            HvacPlant.HEATING_CAPACITY,
            HvacPlant.COOLING_LOAD,
            HvacPlant.HEATING_LOAD,
            HvacPlant.RATED_INPUT,
            SIZING_EXCEPTION,
            COMPRESSOR,
            HEAT_RECOVERY);

    Proviso efficiency(Item unit, Plant.EquipmentType type) {
        if (type == Plant.EquipmentType.UNLISTED) {
            return Proviso.stated(NOT_APPLICABLE, "Equipment that the tables do not list needs no rating.");
        } else if (type.onlyHeats()) {
            return RatingTables.meets(design, unit, RatingTables.FIRED);
        }
        Proviso cooling = cooling(unit, type);
        return type.isHeatPump()
                ? Proviso.all(cooling, RatingTables.meets(design, unit, RatingTables.HEAT_PUMP))
                : cooling;
    }

    /** One function of a unit that heats and cools may be oversized only as the smallest size on offer, which is a claim. */
    Proviso size(Item unit, Plant.EquipmentType type) {
        boolean heats = type.onlyHeats()
                || design.value(unit, HvacPlant.HEATING_CAPACITY).isKnown();
        boolean cools = !type.onlyHeats()
                && (type != Plant.EquipmentType.UNLISTED
                        || !heats
                        || design.value(unit, HvacPlant.COOLING_CAPACITY).isKnown());
        List<Proviso> functions = new ArrayList<>();
        if (cools) {
            functions.add(size(unit, HvacPlant.COOLING_CAPACITY, HvacPlant.COOLING_LOAD, "cooling", PULL_DOWN));
        }
        if (heats) {
            functions.add(size(unit, HvacPlant.HEATING_CAPACITY, HvacPlant.HEATING_LOAD, "heating", WARM_UP));
        }
        return Proviso.all(functions).unlessClaimed(design, unit, SIZING_EXCEPTION);
    }

    Proviso heatRecovery(Item unit, Plant.EquipmentType type) {
        if (type.onlyHeats()
                || type == Plant.EquipmentType.UNLISTED
                        && !design.value(unit, HvacPlant.COOLING_CAPACITY).isKnown()) {
            return Proviso.stated(NOT_APPLICABLE, "It has no condenser.");
        }
        Proviso large = Proviso.any(
                Proviso.of(Figures.entered(design, unit, HvacPlant.COOLING_CAPACITY, "cooling capacity")
                        .above(Figures.limit(LARGE_COOLING, "9.3(h)"))),
                Proviso.of(Figures.entered(design, unit, COMPRESSOR, "compressor motor")
                        .above(Figures.limit(LARGE_COMPRESSOR, "9.3(h)"))));
        return Proviso.is(design, unit, HEAT_RECOVERY, List.of(HeatRecovery.INSTALLED, HeatRecovery.UNECONOMIC))
                .where(Proviso.all(large, largeWaterHeater()));
    }

    /** The manual gives only the two seasonal ratings. */
    private Proviso cooling(Item unit, Plant.EquipmentType type) {
        boolean byTable = type == Plant.EquipmentType.OTHER_COOLING
                || RatingTables.COOLING.stream().anyMatch(rating -> rating.isEntered(design, unit))
                || design.value(unit, HvacPlant.EER).isKnown()
                        && !design.value(unit, HvacPlant.SEER).isKnown();
        boolean split =
                type == Plant.EquipmentType.SPLIT_AIR_CONDITIONER || type == Plant.EquipmentType.SPLIT_HEAT_PUMP;
        return byTable
                ? RatingTables.meets(design, unit, RatingTables.COOLING)
                : RatingTables.SEER.test(
                        design,
                        unit,
                        Figures.limit(split ? SPLIT_SEER : PACKAGED_SEER, "Table 10-1, as the manual quotes it"));
    }

    private Proviso size(Item unit, Input<HeatFlow> capacity, Input<HeatFlow> load, String function, double pickUp) {
        return Proviso.of(Figures.entered(design, unit, capacity, function + " capacity")
                .atMost(Figures.entered(design, unit, load, function + " load")
                        .map(
                                "design " + function + " load",
                                "× 1.1 for safety × " + Numbers.format(pickUp) + " for pick-up",
                                bare -> bare.times(SAFETY * pickUp))));
    }

    private Proviso largeWaterHeater() {
        List<Proviso> heaters = new ArrayList<>();
        for (Item unit : design.items().of(HvacPlant.EQUIPMENT)) {
            Value<Plant.EquipmentType> type = design.value(unit, Plant.TYPE);
            if (!type.isKnown()) {
                heaters.add(Proviso.stated(UNDETERMINED, "'" + unit.getName() + "' may be a water heater.")
                        .given(type));
            }
            type.optional()
                    .filter(kind -> kind.isForServiceWater() && kind != Plant.EquipmentType.UNFIRED_TANK)
                    .ifPresent(kind -> heaters.add(Proviso.of(
                            Figures.entered(design, unit, HvacPlant.RATED_INPUT, "input of " + unit.getName())
                                    .above(Figures.limit(
                                            kind == Plant.EquipmentType.ELECTRIC_WATER_HEATER
                                                    ? LARGE_ELECTRIC_HEATER
                                                    : LARGE_FUEL_HEATER,
                                            "9.3(h)")))));
        }
        Value<Names> listed = design.setting(HvacPlant.EQUIPMENT.listing().orElseThrow());
        return heaters.isEmpty()
                ? Proviso.stated(listed.isKnown() ? FAIL : UNDETERMINED, "No water heater is entered.")
                        .given(listed)
                : Proviso.any(heaters);
    }
}
