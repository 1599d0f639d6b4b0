package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlow;
import org.lintel.units.Numbers;

/** Equipment is the smallest size that meets its load, which may be raised for safety and for pick-up (§144(a), (b)). */
enum Sizing {
    COOLING(1.10 * 1.10, HvacPlant.COOLING_CAPACITY, HvacPlant.COOLING_LOAD, MechanicalInputs.SMALLER_COOLING),
    HEATING(1.10 * 1.30, HvacPlant.HEATING_CAPACITY, HvacPlant.HEATING_LOAD, MechanicalInputs.SMALLER_HEATING);

    private final double factor;
    private final Input<HeatFlow> capacity;
    private final Input<HeatFlow> load;
    private final Input<HeatFlow> nextSmaller;

    Sizing(double factor, Input<HeatFlow> capacity, Input<HeatFlow> load, Input<HeatFlow> nextSmaller) {
        this.factor = factor;
        this.capacity = capacity;
        this.load = load;
        this.nextSmaller = nextSmaller;
    }

    static void check(Inspection check) {
        List<Equipment> units = Equipment.toCheck(check);
        for (Equipment unit : units) {
            if (!unit.untyped().isEmpty() && !unit.cools() && !unit.heats()) {
                check.finding(unit.item())
                        .given(new Value.Unknown<>(unit.untyped()))
                        .undetermined("Whether it heats or cools is not known.");
            }
        }
        for (Sizing duty : values()) {
            List<Equipment> sized = units.stream().filter(duty::covers).toList();
            sized.forEach(unit ->
                    duty.test(unit).conclude(check.finding(unit.item()).part(Choice.word(duty)), check.units()));
            if (!sized.isEmpty()) {
                duty.conditions(check.design()).conclude(check.finding().part(Choice.word(duty)), check.units());
            }
        }
    }

    /** A larger coil costs no energy (Example 4-20). */
    boolean covers(Equipment unit) {
        boolean coil = unit.is(Family.COIL);
        return this == COOLING
                ? unit.cools()
                        && !unit.value(MechanicalInputs.TYPE)
                                .optional()
                                .map(Family::of)
                                .equals(Optional.of(Family.COIL))
                : unit.heats()
                        && (!coil || unit.types().stream().map(Family::of).anyMatch(Family::heats));
    }

    Figure<HeatFlow> load(Equipment unit) {
        return unit.heat(Choice.word(this) + " load", load);
    }

    Factor factor() {
        return Factor.PLAIN.of(factor);
    }

    Figure<HeatFlow> adjustedLoad(Equipment unit) {
        return load(unit).map("greatest adjusted load", "× " + Numbers.format(factor), amount -> amount.times(factor));
    }

    Figure<HeatFlow> capacity(Equipment unit) {
        return unit.heat(Choice.word(this) + " capacity", capacity);
    }

    Proviso test(Equipment unit) {
        Proviso within = Proviso.of(capacity(unit).atMost(adjustedLoad(unit)));
        Proviso smallest = unit.value(nextSmaller).isKnown()
                ? Proviso.of(unit.heat("capacity of the next smaller size", nextSmaller)
                                .below(adjustedLoad(unit)))
                        .withoutAmounts()
                : Proviso.stated(Verdict.FAIL, "")
                        .remediedBy(nextSmaller.key() + " showing that no smaller size meets the load");
        return Proviso.any(within, smallest)
                .unlessClaimed(unit.design(), unit.item(), MechanicalInputs.SIZING_EXEMPTION);
    }

    /** The loads are for weather no harsher than Appendix C's. */
    private Proviso conditions(Design design) {
        return this == COOLING
                ? Proviso.all(
                        Weather.atMost(design, MechanicalInputs.COOLING_DRY_BULB, MechanicalInputs.SUMMER_DRY_BULB),
                        Weather.atMost(design, MechanicalInputs.COOLING_WET_BULB, MechanicalInputs.SUMMER_WET_BULB))
                : Weather.atLeast(design, MechanicalInputs.HEATING_DRY_BULB, MechanicalInputs.WINTER_EXTREME);
    }
}
