package org.lintel.codes.hawaii.hvac;

import static org.lintel.model.Verdict.NOT_APPLICABLE;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Claims;
import org.lintel.codes.hawaii.Figures;
import org.lintel.codes.hawaii.electrical.Motors;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Names;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacFan;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Airflow;
import org.lintel.units.Power;
import org.lintel.units.Ratio;
import org.lintel.units.ShaftPower;
import org.lintel.units.SpecificFanPower;

/** The power of the fans of an air system, for each cfm that it supplies (9.4(c)). */
record FanSystems(Design design) {
    private static final String CLAUSE = "9.4(c)";
    private static final ShaftPower SMALL_SYSTEM = ShaftPower.HORSEPOWER.of(10);
    private static final ShaftPower LARGE_FAN = ShaftPower.HORSEPOWER.of(25);
    private static final SpecificFanPower CONSTANT_VOLUME = SpecificFanPower.WATTS_PER_CFM.of(0.8);
    private static final SpecificFanPower VARIABLE_VOLUME = SpecificFanPower.WATTS_PER_CFM.of(1.25);
    private static final Ratio HALF = Ratio.PERCENT.of(50);
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);

    private static final Input<Boolean> RATED_UNITARY = HvacAir.AIR_SYSTEM.input(
            "rated-unitary", "Its fans are part of an EER, SEER or HSPF rating", Choice.YES_OR_NO);
    private static final Input<Ratio> SYSTEM_SHARE =
            HvacAir.FAN.input("system-share", "Share of a central fan's air that is for this system", HvacAir.SHARE);

    static final List<Input<?>> DECLARED = Stream.concat(
                    HvacAir.OF_FANS.stream(), Stream.<Input<?>>of(RATED_UNITARY, SYSTEM_SHARE, HvacAir.AIR_VOLUME))
            .toList();

    Proviso power(Item system) {
        if (Claims.isMade(design, system, RATED_UNITARY)) {
            return Proviso.stated(NOT_APPLICABLE, "Its fan energy is part of its efficiency rating.");
        }
        List<Item> all = design.items().of(HvacAir.FAN);
        List<Value<String>> unplaced = all.stream()
                .map(fan -> design.value(fan, HvacAir.FAN_SYSTEM))
                .filter(place -> !place.isKnown())
                .toList();
        List<HvacFan> fans = design.items().referringTo(system, HvacAir.FAN_SYSTEM, all).stream()
                .map(this::fan)
                .filter(HvacFan::runsAtPeak)
                .toList();
        Value<Names> listed = design.setting(HvacAir.FAN.listing().orElseThrow());
        if (!unplaced.isEmpty()) {
            return Proviso.stated(UNDETERMINED, "A fan has no air-system, and may be part of this one.")
                    .noting(finding -> unplaced.forEach(finding::given));
        } else if (fans.isEmpty()) {
            return Proviso.stated(listed.isKnown() ? NOT_APPLICABLE : UNDETERMINED, "No fan is entered for it.")
                    .given(listed);
        }
        Figure<ShaftPower> motors = Figure.sum(
                "power of the fan motors",
                fans.stream()
                        .map(fan -> nameplate(fan)
                                .map(
                                        "motors of " + fan.item().getName(),
                                        "× count",
                                        each -> each.times(fan.count().base()).times(share(fan))))
                        .toList(),
                ShaftPower.DIMENSION);
        OneOf<Boolean> variable = OneOf.from(
                design.value(system, HvacAir.AIR_VOLUME).map(HvacAir.AirVolume.VARIABLE::equals), List.of(true, false));
        List<Proviso> limits = new ArrayList<>(List.of(Proviso.of(index(system, fans)
                .atMost(variable.figure(
                        "greatest fan power", Source.code(CLAUSE), vav -> vav ? VARIABLE_VOLUME : CONSTANT_VOLUME)))));
        fans.forEach(fan -> limits.add(partLoad(fan, variable)));
        return Proviso.all(limits).where(Proviso.of(motors.above(Figures.limit(SMALL_SYSTEM, CLAUSE))));
    }

    private Figure<SpecificFanPower> index(Item system, List<HvacFan> fans) {
        List<Figure<Power>> watts = fans.stream()
                .map(fan -> share(fan).equals(WHOLE)
                        ? fan.electricPower()
                        : fan.electricPower()
                                .map(
                                        "this system's part of " + fan.item().getName(),
                                        "× its share of the air",
                                        all -> all.times(share(fan))))
                .toList();
        return Figure.sum("power of all fans", watts, Power.DIMENSION)
                .against(
                        Figures.entered(design, system, HvacAir.SUPPLY_AIR, "supply air"),
                        "fan power",
                        "quotient",
                        (power, air) -> SpecificFanPower.WATTS_PER_CFM.of(power.in(Power.WATTS) / air.in(Airflow.CFM)));
    }

    private Proviso partLoad(HvacFan fan, OneOf<Boolean> variable) {
        return Proviso.of(Figure.within(
                                "power of " + fan.item().getName() + " at half flow",
                                design.value(fan.item(), HvacAir.HALF_FLOW_POWER),
                                Ratio.ZERO,
                                WHOLE)
                        .atMost(Figures.limit(HALF, CLAUSE)))
                .where(Proviso.all(
                        Proviso.of(variable, "", "", "The system may be of variable volume."),
                        Proviso.of(nameplate(fan).atLeast(Figures.limit(LARGE_FAN, CLAUSE)))));
    }

    private Figure<ShaftPower> nameplate(HvacFan fan) {
        return Figures.entered(
                design,
                fan.item(),
                HvacAir.MOTOR_POWER,
                "motor of " + fan.item().getName());
    }

    private Ratio share(HvacFan fan) {
        return design.value(fan.item(), SYSTEM_SHARE).optional().orElse(WHOLE);
    }

    private HvacFan fan(Item item) {
        Optional<Value.Known<Ratio>> typical =
                design.value(item, HvacAir.MOTOR_POWER).optional().flatMap(Motors::typicalEfficiency);
        return design.value(item, HvacAir.MOTOR_EFFICIENCY).isKnown() || typical.isEmpty()
                ? HvacFan.of(design, item)
                : new HvacFan(
                        design,
                        item,
                        Figure.of("motor efficiency of " + item.getName(), typical.get(), Ratio.DIMENSION));
    }
}
