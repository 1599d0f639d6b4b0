package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Verdict;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacFan;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Table;
import org.lintel.units.Airflow;
import org.lintel.units.Power;
import org.lintel.units.Ratio;
import org.lintel.units.ShaftPower;
import org.lintel.units.SpecificFanPower;

/** The power of fan systems, and the part-load control of large fans (§144(c)). */
final class FanRules {
    private static final Source CLAUSE = Source.code("§144(c)");
    private static final Table MOTORS = Edition1998.table("motor-efficiency");
    private static final Figure<ShaftPower> LARGE =
            Figure.exactly("power that is not regulated", ShaftPower.HORSEPOWER.of(25), CLAUSE);
    private static final double SAME_SIZE = 0.02;

    private FanRules() {}

    static void power(Inspection check) {
        Design design = check.design();
        Systems.test(check, system -> {
            List<HvacFan> fans = atPeak(design, system);
            if (fans(design, system).isEmpty()) {
                return unlisted(design, system);
            }
            Figure<ShaftPower> shaft = Figure.sum(
                    "fan power with drive losses",
                    fans.stream().map(HvacFan::shaftPower).toList(),
                    ShaftPower.DIMENSION);
            Proviso within = Proviso.of(specificPower(design, system).atMost(limit(design, system)))
                    .where(Proviso.of(shaft.above(LARGE)))
                    .given(Value.assumed(
                            true,
                            "The fans that name an air system are all of its supply, return, exhaust and box fans."));
            return Proviso.all(within, allDefined(design, system));
        });
        for (Item fan : design.items().of(HvacAir.FAN)) {
            Value<String> system = design.value(fan, HvacAir.FAN_SYSTEM);
            if (!system.isKnown()) {
                check.finding(fan).given(system).undetermined("Its air system is not known.");
            }
        }
    }

    static void partLoad(Inspection check) {
        Design design = check.design();
        for (AirSystem system : Systems.toCheck(check)) {
            Proviso variable =
                    Proviso.is(design, system.item(), HvacAir.AIR_VOLUME, List.of(HvacAir.AirVolume.VARIABLE));
            List<HvacFan> fans = fans(design, system);
            if (fans.isEmpty()) {
                Systems.conclude(check, system, unlisted(design, system).where(variable));
            }
            for (HvacFan fan : fans) {
                Item item = fan.item();
                Figure<ShaftPower> motor = Figure.within(
                        "motor power",
                        design.value(item, HvacAir.MOTOR_POWER),
                        design.value(item, HvacAir.BRAKE_POWER).optional().orElse(ShaftPower.ZERO),
                        ShaftPower.WATTS.of(Double.POSITIVE_INFINITY));
                Proviso byKind = Proviso.is(
                        design,
                        item,
                        HvacAir.FAN_CONTROL,
                        List.of(HvacAir.FanControl.VARIABLE_SPEED, HvacAir.FanControl.VARIABLE_PITCH));
                Proviso byTest = Proviso.of(Figure.of(
                                "share of power at half flow",
                                design.value(item, HvacAir.HALF_FLOW_POWER),
                                Ratio.DIMENSION)
                        .atMost(Figure.exactly("share allowed", Ratio.PERCENT.of(30), CLAUSE)));
                Proviso.any(byKind, byTest)
                        .where(Proviso.all(variable, Proviso.of(motor.above(LARGE))))
                        .conclude(check.finding(item), check.units());
            }
        }
    }

    static List<HvacFan> fans(Design design, AirSystem system) {
        return design
                .items()
                .referringTo(system.item(), HvacAir.FAN_SYSTEM, design.items().of(HvacAir.FAN))
                .stream()
                .map(item -> fan(design, item))
                .toList();
    }

    static List<HvacFan> atPeak(Design design, AirSystem system) {
        return fans(design, system).stream().filter(HvacFan::runsAtPeak).toList();
    }

    static Figure<Power> peakPower(Design design, AirSystem system) {
        return Figure.sum(
                "peak power",
                atPeak(design, system).stream().map(HvacFan::electricPower).toList(),
                Power.DIMENSION);
    }

    static Figure<Airflow> air(Design design, AirSystem system) {
        List<Figure<Airflow>> flows = Stream.concat(
                        Stream.of(system.supplyAir()),
                        atPeak(design, system).stream().flatMap(fan -> fan.addedAir().stream()))
                .toList();
        return flows.size() == 1 ? flows.get(0) : Figure.sum("total supply air", flows, Airflow.DIMENSION);
    }

    static Figure<SpecificFanPower> specificPower(Design design, AirSystem system) {
        return peakPower(design, system)
                .against(air(design, system), "fan power", "peak power / supply air", SpecificFanPower::of);
    }

    static Figure<SpecificFanPower> limit(Design design, AirSystem system) {
        return OneOf.from(design.value(system.item(), HvacAir.AIR_VOLUME), List.of(HvacAir.AirVolume.values()))
                .figure(
                        "fan power allowed",
                        CLAUSE,
                        volume -> SpecificFanPower.WATTS_PER_CFM.of(volume == HvacAir.AirVolume.VARIABLE ? 1.25 : 0.8));
    }

    /** A motor of a listed size with no efficiency entered has that of Table B-8, over the kinds of motor there. */
    static HvacFan fan(Design design, Item item) {
        Value<Ratio> entered = design.value(item, HvacAir.MOTOR_EFFICIENCY);
        Optional<String> row = design.value(item, HvacAir.MOTOR_POWER)
                .optional()
                .filter(size -> !entered.isKnown())
                .flatMap(size -> MOTORS.rows().stream()
                        .filter(hp -> Math.abs(size.in(ShaftPower.HORSEPOWER) / Double.parseDouble(hp) - 1) < SAME_SIZE)
                        .findFirst());
        return row.map(hp -> new HvacFan(
                        design,
                        item,
                        Figure.among(
                                        "motor efficiency of " + item.getName(),
                                        MOTORS.words(hp, "percent").stream()
                                                .map(percent -> Ratio.PERCENT.of(Double.parseDouble(percent)))
                                                .toList(),
                                        MOTORS.source(List.of(hp + " hp")))
                                .given(entered)
                                .assuming("A motor with no motor-efficiency has that of Table B-8.")))
                .orElseGet(() -> HvacFan.of(design, item));
    }

    /** Where the system's motors add up to more than those of its fans, some fan is still to be defined. */
    private static Proviso allDefined(Design design, AirSystem system) {
        Figure<ShaftPower> total = nameplateTotal(design, system);
        Figure<ShaftPower> defined = Figure.sum(
                "nameplate power of the fans defined",
                fans(design, system).stream()
                        .map(fan -> Figure.of(
                                        "motor power of " + fan.item().getName(),
                                        design.value(fan.item(), HvacAir.MOTOR_POWER),
                                        ShaftPower.DIMENSION)
                                .map(
                                        "motors of " + fan.item().getName(),
                                        "× count",
                                        each -> each.times(fan.count().base())))
                        .toList(),
                ShaftPower.DIMENSION);
        if (total.above(LARGE).verdict() != Verdict.PASS
                || defined.least().times(1 + SAME_SIZE).isAtLeast(total.least())) {
            return Proviso.stated(Verdict.NOT_APPLICABLE, "");
        }
        Proviso open =
                defined.isExact() ? anotherFan(design, system, "other") : Proviso.stated(Verdict.UNDETERMINED, "");
        return open.saying("The fans that are defined do not account for its total-motor-power.")
                .noting(finding -> finding.given(total).given(defined));
    }

    /** A system whose motors add up to no more than 25 hp need not list its fans. */
    private static Proviso unlisted(Design design, AirSystem system) {
        Value<ShaftPower> total = design.value(system.item(), MechanicalInputs.FAN_MOTORS);
        if (!total.isKnown()
                && design.items()
                        .all(HvacAir.FAN)
                        .optional()
                        .filter(List::isEmpty)
                        .isPresent()) {
            return Proviso.stated(Verdict.NOT_APPLICABLE, "It has no fans.");
        }
        return anotherFan(design, system, "supply")
                .where(Proviso.of(nameplateTotal(design, system).above(LARGE)));
    }

    private static Figure<ShaftPower> nameplateTotal(Design design, AirSystem system) {
        return Figure.of(
                "nameplate power of its fans",
                design.value(system.item(), MechanicalInputs.FAN_MOTORS),
                ShaftPower.DIMENSION);
    }

    private static Proviso anotherFan(Design design, AirSystem system, String duty) {
        String name = system.item().getName() + " " + duty;
        Item fan = design.items().named(HvacAir.FAN, name);
        for (int number = 2; design.items().of(HvacAir.FAN).contains(fan); number++) {
            fan = design.items().named(HvacAir.FAN, name + " " + number);
        }
        return Proviso.stated(Verdict.UNDETERMINED, "Its fans are not defined.")
                .given(Value.missing(HvacAir.FAN_SYSTEM, fan))
                .given(Value.missing(HvacAir.BRAKE_POWER, fan))
                .given(Value.missing(HvacAir.MOTOR_POWER, fan));
    }
}
