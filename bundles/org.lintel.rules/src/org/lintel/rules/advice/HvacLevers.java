package org.lintel.rules.advice;

import java.util.List;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.units.Factor;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.Thickness;

/** What can be improved of the equipment that a reviewer defines. */
final class HvacLevers {
    /** A rating's scale differs from one kind of unit to the next, so it is bounded by the next better models. */
    private static final double BETTER_MODEL = 1.3;

    private static final Ratio CONDENSING = Ratio.PERCENT.of(96);

    static final List<Lever<?>> ALL = List.of(
            rating(HvacPlant.SEER),
            rating(HvacPlant.EER),
            rating(HvacPlant.IPLV),
            rating(HvacPlant.COP),
            rating(HvacPlant.HSPF),
            rating(HvacPlant.HEATING_COP),
            Lever.upTo(HvacPlant.AFUE, Scope.ITEM, CONDENSING),
            Lever.upTo(HvacPlant.THERMAL_EFFICIENCY, Scope.ITEM, CONDENSING),
            Lever.upTo(HvacPlant.COMBUSTION_EFFICIENCY, Scope.ITEM, CONDENSING),
            Lever.upTo(HvacPlant.INSULATION_THICKNESS, Scope.ITEM, Thickness.MILLIMETRES.of(150)),
            Lever.upTo(HvacPlant.DUCT_R, Scope.ITEM, RValue.SI.of(2.1)),
            new Lever<>(
                    HvacAir.OUTDOOR_AIR,
                    Scope.ITEM,
                    (present, design, system) -> design.value(system, HvacAir.SUPPLY_AIR)
                            .optional()
                            .orElse(present.times(2))
                            .max(present)));

    private HvacLevers() {}

    private static Lever<Factor> rating(Input<Factor> input) {
        return new Lever<>(input, Scope.ITEM, (present, design, unit) -> present.times(BETTER_MODEL));
    }
}
