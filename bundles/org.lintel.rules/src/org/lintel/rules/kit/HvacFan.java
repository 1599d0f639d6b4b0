package org.lintel.rules.kit;

import java.util.List;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Airflow;
import org.lintel.units.Count;
import org.lintel.units.Power;
import org.lintel.units.Pressure;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.ShaftPower;

/**
 * What a fan, or a line of like fans, draws at the cooling peak.
 *
 * @param motorEfficiency as entered, or as the code lets it be assumed
 */
public record HvacFan(Design design, Item item, Figure<Ratio> motorEfficiency) {
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);
    private static final Ratio BELT = Ratio.FRACTION.of(0.97);
    private static final Pressure USUAL_FILTERS = Pressure.INCHES_OF_WATER.of(1);

    public static HvacFan of(Design design, Item item) {
        return new HvacFan(
                design,
                item,
                Figure.within(
                        "motor efficiency of " + item.getName(),
                        design.value(item, HvacAir.MOTOR_EFFICIENCY),
                        Ratio.ZERO,
                        WHOLE));
    }

    public boolean runsAtPeak() {
        return design.value(item, HvacAir.RUNS_AT_PEAK).optional().orElse(true);
    }

    public Count count() {
        return design.value(item, HvacAir.FAN_COUNT).optional().orElse(Count.EACH.of(1));
    }

    /** Of one fan, less what filters beyond 1 in. w.g. take; by the square of the flow where that is less at the peak. */
    public Figure<ShaftPower> brakePower() {
        Value<ShaftPower> stated = design.value(item, HvacAir.BRAKE_POWER);
        Value<ShaftPower> nameplate = design.value(item, HvacAir.MOTOR_POWER);
        Figure<ShaftPower> brake = Figure.of(
                named("brake power"),
                stated.isKnown() || !nameplate.isKnown() ? stated : nameplate,
                ShaftPower.DIMENSION);
        return counted(
                !stated.isKnown() && nameplate.isKnown()
                        ? brake.assuming("A fan with no brake-power takes its motor's nameplate power.")
                        : brake);
    }

    /** With no efficiency entered, 1 for a direct drive and 0.97 for a belt; a speed drive has no default. */
    public Figure<Ratio> driveEfficiency() {
        Value<Ratio> entered = design.value(item, HvacAir.DRIVE_EFFICIENCY);
        Value<HvacAir.FanControl> control = design.value(item, HvacAir.FAN_CONTROL);
        if (entered.isKnown() || control.optional().equals(Optional.of(HvacAir.FanControl.VARIABLE_SPEED))) {
            return Figure.within(named("drive efficiency"), entered, Ratio.ZERO, WHOLE);
        }
        Figure<Ratio> usual = OneOf.from(design.value(item, HvacAir.DRIVE), List.of(HvacAir.Drive.values()))
                .figure(
                        named("drive efficiency"),
                        Source.code("1 for a direct drive, 0.97 for a belt"),
                        drive -> drive == HvacAir.Drive.BELT ? BELT : WHOLE);
        return control.isKnown()
                ? usual
                : usual.assuming("A fan has no speed drive unless its fan-control or drive-efficiency is entered.");
    }

    /** What the motors put out: brake power and the losses of the drives. */
    public Figure<ShaftPower> shaftPower() {
        Value<Power> input = design.value(item, HvacAir.INPUT_POWER);
        if (input.isKnown() && !design.value(item, HvacAir.BRAKE_POWER).isKnown()) {
            return listedPower()
                    .with(
                            motorEfficiency,
                            named("shaft power"),
                            "electric power × motor efficiency",
                            (watts, share) -> ShaftPower.WATTS.of(watts.base()).times(share));
        }
        return brakePower()
                .against(
                        driveEfficiency(),
                        named("shaft power"),
                        "count × brake power / drive efficiency",
                        (brake, drive) -> brake.times(count().base() / drive.base()));
    }

    public Figure<Power> electricPower() {
        return design.value(item, HvacAir.INPUT_POWER).isKnown()
                ? listedPower()
                : shaftPower()
                        .against(
                                motorEfficiency,
                                named("peak power"),
                                "shaft power / motor efficiency",
                                (shaft, motor) -> Power.WATTS.of(shaft.base() / motor.base()));
    }

    public Optional<Figure<Airflow>> addedAir() {
        return design.value(item, HvacAir.ADDED_AIR)
                .known()
                .map(each -> Figure.exactly(named("added air"), each.value().times(count().base()), each.source()));
    }

    private Figure<Power> listedPower() {
        return counted(Figure.of(named("electric power"), design.value(item, HvacAir.INPUT_POWER), Power.DIMENSION))
                .map(named("peak power"), "× count", each -> each.times(count().base()));
    }

    private <Q extends Quantity<Q>> Figure<Q> counted(Figure<Q> rated) {
        Figure<Q> power = rated;
        Optional<Pressure> filters =
                design.value(item, HvacAir.FILTER_PRESSURE).optional().filter(drop -> !drop.isAtMost(USUAL_FILTERS));
        if (filters.isPresent()) {
            // A static pressure below that of the filters alone is a slip, and earns nothing.
            Value<Pressure> total = design.value(item, HvacAir.STATIC_PRESSURE)
                    .known()
                    .filter(known -> known.value().isAtLeast(filters.get()))
                    .<Value<Pressure>>map(known -> known)
                    .orElseGet(() -> Value.missing(HvacAir.STATIC_PRESSURE, item));
            Pressure excess = filters.get().minus(USUAL_FILTERS);
            power = power.with(
                    Figure.within(
                            named("static pressure"),
                            total,
                            filters.get(),
                            Pressure.PASCALS.of(Double.POSITIVE_INFINITY)),
                    power.name() + " less filters",
                    "less the share of the filters' drop above 1 in. w.g.",
                    (amount, all) -> amount.times(1 - excess.over(all).base()));
        }
        Optional<Ratio> flow = design.value(item, HvacAir.PEAK_FLOW_SHARE).optional();
        return flow.isEmpty()
                ? power
                : power.map(
                        power.name() + " at the peak",
                        "× the square of its share of flow",
                        amount -> amount.times(flow.get()).times(flow.get()));
    }

    private String named(String amount) {
        return amount + " of " + item.getName();
    }
}
