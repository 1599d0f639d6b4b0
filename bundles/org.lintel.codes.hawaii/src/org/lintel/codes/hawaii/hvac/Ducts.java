package org.lintel.codes.hawaii.hvac;

import static org.lintel.model.Verdict.NOT_APPLICABLE;

import java.util.List;
import java.util.function.Function;
import org.lintel.codes.hawaii.Claims;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.RValue;
import org.lintel.units.TemperatureDifference;

/** The insulation of ducts, by Table 9-2. */
record Ducts(Design design) {
    enum DuctExemption {
        NONE,
        FACTORY_INSTALLED,
        NO_ENERGY_SAVING
    }

    private static final RValue OUTDOOR = RValue.INCH_POUND.of(8);
    private static final RValue MODERATE = RValue.INCH_POUND.of(3.3);
    private static final RValue GREATEST_INDOOR = RValue.INCH_POUND.of(5);
    private static final TemperatureDifference SMALL_DIFFERENCE = TemperatureDifference.FAHRENHEIT.of(15);
    private static final TemperatureDifference MODERATE_DIFFERENCE = TemperatureDifference.FAHRENHEIT.of(40);

    private static final Input<TemperatureDifference> DIFFERENCE = HvacPlant.DUCT.input(
            "temperature-difference",
            "Design difference between its air and that around it",
            Amount.between(0, 200, TemperatureDifference.KELVIN));
    private static final Input<Boolean> RUNOUT =
            HvacPlant.DUCT.input("runout", "Runout of up to 10 ft to a terminal", Choice.YES_OR_NO);
    private static final Input<DuctExemption> EXEMPTION =
            HvacPlant.DUCT.input("exemption", "Exemption from insulation", Choice.of(DuctExemption.class));

    static final List<Input<?>> DECLARED =
            List.of(HvacPlant.DUCT_LOCATION, HvacPlant.DUCT_R, DIFFERENCE, RUNOUT, EXEMPTION);

    Proviso insulation(Item duct) {
        OneOf<RValue> required = OneOf.from(
                        design.value(duct, HvacPlant.DUCT_LOCATION), List.of(HvacPlant.DuctLocation.values()))
                .flatMap(location -> switch (location) {
                    case OUTDOORS -> OneOf.just(OUTDOOR);
                    case CONDITIONED -> OneOf.just(RValue.ZERO);
                    case UNCONDITIONED, GROUND -> indoors(duct);
                });
        if (required.is(RValue.ZERO)) {
            return Proviso.stated(
                    NOT_APPLICABLE,
                    "A duct in conditioned space, or within 15 °F of the air around it, needs no insulation.");
        }
        return Proviso.of(Figures.entered(design, duct, HvacPlant.DUCT_R, "insulation R")
                        .atLeast(required.figure("least insulation R", Source.code("Table 9-2"), Function.identity())))
                .unlessClaimed(design, duct, EXEMPTION);
    }

    private OneOf<RValue> indoors(Item duct) {
        RValue greatest = Claims.isMade(design, duct, RUNOUT) ? MODERATE : GREATEST_INDOOR;
        return OneOf.from(
                design.value(duct, DIFFERENCE)
                        .map(apart -> apart.isAtMost(SMALL_DIFFERENCE)
                                ? RValue.ZERO
                                : apart.isAtMost(MODERATE_DIFFERENCE) ? MODERATE : greatest),
                List.of(RValue.ZERO, MODERATE, greatest));
    }
}
