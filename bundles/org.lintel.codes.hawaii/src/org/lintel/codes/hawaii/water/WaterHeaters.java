package org.lintel.codes.hawaii.water;

import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Figures;
import org.lintel.codes.hawaii.hvac.Plant;
import org.lintel.codes.hawaii.hvac.RatingTables;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlow;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.WaterVolume;

/** The efficiency of water heaters. The manual quotes two rows of Table 11-1, and the others are asked for. */
record WaterHeaters(Design design) {
    private static final String QUOTED = "Table 11-1, as the manual quotes it";
    private static final HeatFlow SMALL_ELECTRIC = HeatFlow.KILOWATTS.of(12);
    private static final HeatFlow SMALL_INSTANTANEOUS = HeatFlow.BTU_PER_HOUR.of(200_000);
    private static final Ratio INSTANTANEOUS_EFFICIENCY = Ratio.PERCENT.of(77);
    /** The smallest tank to which the manual applies its formulas for a gas heater. */
    private static final WaterVolume SMALLEST_QUOTED_TANK = WaterVolume.GALLONS.of(23);

    private static final WaterVolume LARGE_TANK = WaterVolume.GALLONS.of(140);
    private static final RValue WELL_INSULATED = RValue.INCH_POUND.of(12.5);

    private static final Input<RValue> TANK_R = HvacPlant.EQUIPMENT.input(
            "tank-insulation-r", "Effective R of the tank's insulation", Amount.between(0, 20, RValue.SI));
    private static final Input<Boolean> PILOT =
            HvacPlant.EQUIPMENT.input("standing-pilot", "Has a standing pilot light", Choice.YES_OR_NO);

    static final List<Input<?>> DECLARED = List.of(HvacPlant.TANK_VOLUME, TANK_R, PILOT);

    Proviso efficiency(Item heater, Plant.EquipmentType type) {
        if (type == Plant.EquipmentType.UNFIRED_TANK) {
            return standby(heater, type, RatingTables.STANDBY_LOSS.test(design, heater));
        }
        Value<HeatFlow> input = design.value(heater, HvacPlant.RATED_INPUT);
        Figure<WaterVolume> tank = Figures.entered(design, heater, HvacPlant.TANK_VOLUME, "tank volume");
        boolean rowEntered = Stream.of(
                        RatingTables.ENERGY_FACTOR, RatingTables.THERMAL_EFFICIENCY, RatingTables.STANDBY_LOSS)
                .anyMatch(rating -> rating.isEntered(design, heater));
        if (rowEntered || type == Plant.EquipmentType.OTHER_FUEL_WATER_HEATER) {
            return byRow(heater, type);
        } else if (!input.isKnown() || !tank.isExact()) {
            return Proviso.stated(UNDETERMINED, "Its row of Table 11-1 depends on its input and its tank.")
                    .given(input)
                    .noting(finding -> finding.given(tank));
        }
        HeatFlow rated = input.optional().orElseThrow();
        double gallons = tank.least().in(WaterVolume.GALLONS);
        if (type == Plant.EquipmentType.ELECTRIC_WATER_HEATER) {
            return rated.isAtMost(SMALL_ELECTRIC)
                    ? RatingTables.ENERGY_FACTOR.test(
                            design,
                            heater,
                            tank.map(
                                    "least energy factor",
                                    QUOTED + ": 0.93 − 0.00132 V",
                                    volume -> Factor.PLAIN.of(0.93 - 0.00132 * gallons)))
                    : byRow(heater, type);
        }
        return rated.isAtMost(SMALL_INSTANTANEOUS) || !tank.least().isAtLeast(SMALLEST_QUOTED_TANK)
                ? byRow(heater, type)
                : Proviso.all(
                        RatingTables.THERMAL_EFFICIENCY.test(
                                design, heater, Figures.limit(INSTANTANEOUS_EFFICIENCY, QUOTED)),
                        standby(
                                heater,
                                type,
                                RatingTables.STANDBY_LOSS.test(
                                        design,
                                        heater,
                                        tank.map(
                                                "greatest standby loss",
                                                QUOTED + ": 2.3 + 67/V %",
                                                volume -> Ratio.PERCENT.of(2.3 + 67 / gallons)))));
    }

    private Proviso byRow(Item heater, Plant.EquipmentType type) {
        Proviso loss = standby(heater, type, RatingTables.STANDBY_LOSS.test(design, heater));
        boolean limitsLoss = RatingTables.STANDBY_LOSS.isEntered(design, heater);
        boolean limitsEfficiency = RatingTables.ENERGY_FACTOR.isEntered(design, heater)
                || RatingTables.THERMAL_EFFICIENCY.isEntered(design, heater);
        if (limitsLoss && !limitsEfficiency && type == Plant.EquipmentType.ELECTRIC_WATER_HEATER) {
            return loss;
        }
        Proviso efficiency = RatingTables.meets(
                design, heater, List.of(RatingTables.ENERGY_FACTOR, RatingTables.THERMAL_EFFICIENCY));
        return limitsLoss ? Proviso.all(efficiency, loss) : efficiency;
    }

    /** The limit is waived for a large tank that is well insulated and has no pilot light. */
    private Proviso standby(Item heater, Plant.EquipmentType type, Proviso limit) {
        if (!design.value(heater, TANK_R).isKnown()) {
            return limit;
        }
        boolean unfired = type == Plant.EquipmentType.UNFIRED_TANK || type == Plant.EquipmentType.ELECTRIC_WATER_HEATER;
        return Proviso.any(
                Proviso.all(
                        Proviso.of(Figures.entered(design, heater, HvacPlant.TANK_VOLUME, "tank volume")
                                .above(Figures.limit(LARGE_TANK, "11.3(b)"))),
                        Proviso.of(Figures.entered(design, heater, TANK_R, "tank insulation R")
                                .atLeast(Figures.limit(WELL_INSULATED, "11.3(b)"))),
                        unfired ? Proviso.stated(PASS, "") : Proviso.is(design, heater, PILOT, List.of(false))),
                limit);
    }
}
