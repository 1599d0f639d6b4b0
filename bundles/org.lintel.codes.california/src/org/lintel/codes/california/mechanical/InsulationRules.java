package org.lintel.codes.california.mechanical;

import java.util.EnumSet;
import java.util.List;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacPipeInsulation;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Factor;
import org.lintel.units.RValue;

/** The insulation of pipes (§123) and of ducts (§124(a)). */
final class InsulationRules {
    static final HvacPipeInsulation PIPES = new HvacPipeInsulation(Edition1998.table("pipe-insulation"));

    private static final RValue ANY_DUCT = RValue.INCH_POUND.of(4.2);
    private static final RValue COOLED_OUTDOORS = RValue.INCH_POUND.of(6.3);
    private static final Factor END_OF_TABLE = Factor.PLAIN.of(8000);
    private static final String MOUNTAINS = "16";

    private InsulationRules() {}

    static void pipes(Inspection check) {
        check.each(HvacPlant.PIPE).stream()
                .filter(pipe -> !ServiceWater.takes(check.design(), pipe))
                .forEach(pipe -> pipe(check, pipe));
    }

    static void pipe(Inspection check, Item pipe) {
        PIPES.test(check.design(), pipe).conclude(check.finding(pipe), check.units());
    }

    static void ducts(Inspection check) {
        Design design = check.design();
        for (Item duct : check.each(HvacPlant.DUCT)) {
            Figure<RValue> installed =
                    Figure.of("insulation R", design.value(duct, HvacPlant.DUCT_R), RValue.DIMENSION);
            Proviso.of(installed.atLeast(required(design, duct)))
                    .where(Proviso.is(
                            design,
                            duct,
                            HvacPlant.DUCT_LOCATION,
                            EnumSet.complementOf(EnumSet.of(HvacPlant.DuctLocation.CONDITIONED))))
                    .conclude(check.finding(duct), check.units());
        }
    }

    /** R-4.2, or what Table 4-4 asks where that is more. */
    private static Figure<RValue> required(Design design, Item duct) {
        OneOf<HvacPlant.DuctLocation> place =
                OneOf.from(design.value(duct, HvacPlant.DUCT_LOCATION), List.of(HvacPlant.DuctLocation.values()));
        Figure<RValue> listed = place.flatMap(at -> at == HvacPlant.DuctLocation.OUTDOORS
                        ? yesOrNo(design.value(duct, MechanicalInputs.DUCT_COOLED))
                        : OneOf.just(false))
                .figure(
                        "required R",
                        Source.code("§124(a) and Table 4-4"),
                        cooledOutdoors -> cooledOutdoors ? COOLED_OUTDOORS : ANY_DUCT);
        OneOf<Boolean> beyondTable = place.is(HvacPlant.DuctLocation.GROUND)
                ? OneOf.just(false)
                : isVeryCold(design)
                        .flatMap(cold ->
                                cold ? yesOrNo(design.value(duct, MechanicalInputs.DUCT_HEATED)) : OneOf.just(false));
        if (beyondTable.is(false)) {
            return listed.given(beyondTable.grounds());
        }
        String row =
                (place.is(HvacPlant.DuctLocation.OUTDOORS) ? "outdoors" : "unconditioned") + "-from-8000-degree-days";
        Value<RValue> cell = beyondTable.is(true) && place.cases().size() == 1
                ? design.value(design.items().named(MechanicalInputs.TABLE_4_4, row), MechanicalInputs.COLD_CLIMATE_R)
                : new Value.Unknown<>(List.of());
        return listed.with(
                Figure.of("R for 8,000 degree days or more, which Table 4-4 lacks", cell, RValue.DIMENSION)
                        .given(beyondTable.grounds()),
                "required R",
                "the greater",
                RValue::max);
    }

    private static OneOf<Boolean> isVeryCold(Design design) {
        Value<Factor> days = design.setting(MechanicalInputs.DEGREE_DAYS);
        if (!days.isKnown()
                && design.setting(Title24Inputs.CLIMATE_ZONE)
                        .optional()
                        .filter(zone -> !MOUNTAINS.equals(zone))
                        .isPresent()) {
            return OneOf.just(false)
                    .assuming(
                            "The site has fewer than 8,000 heating degree days; Appendix C lists more only in climate zone 16.");
        }
        return yesOrNo(days.map(amount -> amount.isAtLeast(END_OF_TABLE)));
    }

    private static OneOf<Boolean> yesOrNo(Value<Boolean> value) {
        return OneOf.from(value, List.of(true, false));
    }
}
