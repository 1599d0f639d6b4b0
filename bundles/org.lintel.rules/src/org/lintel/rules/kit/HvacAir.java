package org.lintel.rules.kit;

import java.util.List;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Scope;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.HeatFlow;
import org.lintel.units.Power;
import org.lintel.units.Pressure;
import org.lintel.units.Ratio;
import org.lintel.units.ShaftPower;
import org.lintel.units.Temperature;

/** Air systems, their rooms and their fans: what means the same under any code. A code declares those that it uses. */
public final class HvacAir {
    public enum AirVolume {
        CONSTANT,
        VARIABLE,
        /** Variable in the zones and constant at the fan. */
        BYPASS
    }

    public enum Drive {
        DIRECT,
        BELT
    }

    public enum FanControl {
        NONE,
        VARIABLE_SPEED,
        /** A vane-axial fan with blades of variable pitch. */
        VARIABLE_PITCH,
        INLET_VANES,
        DAMPERS,
        OTHER
    }

    public static final Amount<Airflow> FLOW = Amount.between(0, 1e6, Airflow.LITRES_PER_SECOND);
    public static final Amount<HeatFlow> HEAT = Amount.between(0, 1e5, HeatFlow.KILOWATTS);
    public static final Amount<Ratio> SHARE = Amount.between(0, 1, Ratio.FRACTION);
    private static final Amount<Temperature> AIR_TEMPERATURE = Amount.between(0, 70, Temperature.CELSIUS);
    private static final Amount<ShaftPower> SHAFT = Amount.between(0, 2000, ShaftPower.KILOWATTS);
    private static final Amount<Ratio> EFFICIENCY = Amount.between(0.05, 1, Ratio.FRACTION);

    public static final ItemKind AIR_SYSTEM = ItemKind.of("air-system", "Air system", "air-systems", "Air systems");
    public static final Input<AirVolume> AIR_VOLUME =
            AIR_SYSTEM.input("air-volume", "Air volume", Choice.of(AirVolume.class));
    public static final Input<Airflow> SUPPLY_AIR = AIR_SYSTEM.input("supply-air", "Design supply air", FLOW);
    public static final Input<Airflow> OUTDOOR_AIR = AIR_SYSTEM.input("outdoor-air", "Design outdoor air", FLOW);
    public static final Input<HeatFlow> COOLING_CAPACITY =
            AIR_SYSTEM.input("cooling-capacity", "Total cooling capacity", HEAT);
    public static final Input<HeatFlow> HEATING_CAPACITY = AIR_SYSTEM.input("heating-capacity", "Heating output", HEAT);
    public static final Input<Area> ISOLATION_AREA = AIR_SYSTEM.input(
            "isolation-area", "Largest area that is shut off as one", Amount.between(1, 1e7, Area.SQUARE_METRES));
    public static final Input<Temperature> SUPPLY_TEMPERATURE =
            AIR_SYSTEM.input("supply-temperature", "Design supply air temperature", AIR_TEMPERATURE);
    public static final Input<Temperature> ROOM_TEMPERATURE =
            AIR_SYSTEM.input("room-temperature", "Design room temperature", AIR_TEMPERATURE);
    public static final Input<Temperature> RESET_TEMPERATURE =
            AIR_SYSTEM.input("reset-temperature", "Supply air temperature when fully reset", AIR_TEMPERATURE);

    public static final Input<String> ROOM_SYSTEM =
            Input.of("air-system", "Air system that serves it", AIR_SYSTEM.reference(), Scope.SPACE);
    public static final Input<Airflow> ROOM_SUPPLY_AIR = Input.of("supply-air", "Peak supply air", FLOW, Scope.SPACE);
    public static final Input<Airflow> ROOM_MINIMUM_AIR =
            Input.of("minimum-air", "Supply air at the VAV box's minimum", FLOW, Scope.SPACE);
    public static final Input<Airflow> ROOM_TRANSFER_AIR =
            Input.of("transfer-air", "Air transferred from other rooms", FLOW, Scope.SPACE);

    public static final ItemKind FAN = ItemKind.of("fan", "Fan", "fans", "Fans");
    public static final Input<String> FAN_SYSTEM =
            FAN.input("air-system", "Air system that it is part of", AIR_SYSTEM.reference());
    public static final Input<Count> FAN_COUNT =
            FAN.input("count", "Number of such fans", Amount.between(1, 10_000, Count.EACH));
    public static final Input<Boolean> RUNS_AT_PEAK =
            FAN.input("runs-at-peak", "Runs at the cooling peak", Choice.YES_OR_NO);
    public static final Input<Ratio> PEAK_FLOW_SHARE =
            FAN.input("peak-flow-share", "Share of its design flow at the cooling peak", SHARE);
    public static final Input<ShaftPower> BRAKE_POWER = FAN.input("brake-power", "Design brake power", SHAFT);
    public static final Input<ShaftPower> MOTOR_POWER = FAN.input("motor-power", "Nameplate power of the motor", SHAFT);
    public static final Input<Power> INPUT_POWER = FAN.input(
            "input-power", "Electric power, where the maker lists that", Amount.between(0, 2000, Power.KILOWATTS));
    public static final Input<Ratio> MOTOR_EFFICIENCY = FAN.input("motor-efficiency", "Motor efficiency", EFFICIENCY);
    public static final Input<Drive> DRIVE = FAN.input("drive", "Drive", Choice.of(Drive.class));
    public static final Input<Ratio> DRIVE_EFFICIENCY =
            FAN.input("drive-efficiency", "Efficiency of the belt and the speed drive together", EFFICIENCY);
    public static final Input<Pressure> STATIC_PRESSURE =
            FAN.input("static-pressure", "Design total static pressure", Amount.between(10, 10_000, Pressure.PASCALS));
    public static final Input<Pressure> FILTER_PRESSURE = FAN.input(
            "filter-pressure", "Final pressure drop of all filters", Amount.between(0, 10_000, Pressure.PASCALS));
    public static final Input<Airflow> ADDED_AIR =
            FAN.input("added-air", "Air that a fan-powered box adds to the system's supply", FLOW);
    public static final Input<FanControl> FAN_CONTROL =
            FAN.input("fan-control", "Flow control", Choice.of(FanControl.class));
    public static final Input<Ratio> HALF_FLOW_POWER =
            FAN.input("half-flow-power", "Share of design power at half flow", SHARE);

    /** All that {@link HvacFan} reads, with the system that a fan is part of. */
    public static final List<Input<?>> OF_FANS = List.of(
            FAN_SYSTEM,
            FAN_COUNT,
            RUNS_AT_PEAK,
            PEAK_FLOW_SHARE,
            BRAKE_POWER,
            MOTOR_POWER,
            INPUT_POWER,
            MOTOR_EFFICIENCY,
            DRIVE,
            DRIVE_EFFICIENCY,
            STATIC_PRESSURE,
            FILTER_PRESSURE,
            ADDED_AIR,
            FAN_CONTROL,
            HALF_FLOW_POWER);

    private HvacAir() {}
}
