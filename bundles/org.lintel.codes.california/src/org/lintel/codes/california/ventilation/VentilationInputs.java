package org.lintel.codes.california.ventilation;

import java.util.List;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.ValueType;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Concentration;
import org.lintel.units.Count;
import org.lintel.units.Length;
import org.lintel.units.Speed;
import org.lintel.units.TimeSpan;

/** What §121 asks about the running of air systems, beyond the flows. */
public final class VentilationInputs {
    enum DemandSensor {
        NONE,
        CO2,
        OTHER
    }

    enum SensorPlace {
        ROOM,
        RETURN_AIR,
        ELSEWHERE
    }

    public enum Operation {
        SCHEDULED,
        /** Its periods of use cannot be told in advance. */
        INTERMITTENT,
        CONTINUOUS
    }

    public static final Input<Operation> OPERATION =
            HvacAir.AIR_SYSTEM.input("operation", "Operation", Choice.of(Operation.class));
    static final Input<TimeSpan> PURGE_TIME = HvacAir.AIR_SYSTEM.input(
            "purge-time", "Time that it ventilates before occupancy", Amount.between(0, 24, TimeSpan.HOURS));
    static final Input<Airflow> PURGE_AIR =
            HvacAir.AIR_SYSTEM.input("purge-air", "Outdoor air during the purge", HvacAir.FLOW);
    static final Input<TimeSpan> OFF_TIME = HvacAir.AIR_SYSTEM.input(
            "off-time", "Time off in an occupied hour", Amount.between(0, 60, TimeSpan.MINUTES));

    static final Input<DemandSensor> DEMAND_CONTROL =
            ofRoom("demand-control", "Sensor of demand control ventilation", Choice.of(DemandSensor.class));
    static final Input<Boolean> INTERMITTENT =
            ofRoom("intermittently-occupied", "Occupied at times that cannot be told in advance", Choice.YES_OR_NO);
    static final Input<Boolean> SENSOR_CERTIFIED =
            ofRoom("demand-sensor-certified", "Demand sensor certified to the Energy Commission", Choice.YES_OR_NO);
    static final Input<SensorPlace> SENSOR_PLACE =
            ofRoom("demand-sensor-place", "Place of the demand sensor", Choice.of(SensorPlace.class));
    static final Input<Count> SENSORS =
            ofRoom("demand-sensors", "Number of demand sensors", Amount.between(1, 1000, Count.EACH));
    static final Input<Area> SENSOR_COVERAGE = ofRoom(
            "demand-sensor-coverage",
            "Area for one sensor that its maker recommends",
            Amount.between(1, 1e6, Area.SQUARE_METRES));
    static final Input<Concentration> CO2_LIMIT =
            ofRoom("co2-limit", "CO₂ level that the control holds", Amount.between(300, 10_000, Concentration.PPM));
    static final Input<Airflow> DEMAND_MINIMUM =
            ofRoom("demand-minimum-air", "Least outdoor air under demand control", HvacAir.FLOW);

    static final Input<Boolean> PLENUM_UNIT =
            HvacPlant.EQUIPMENT.input("plenum-unit", "In a plenum, with no outdoor air ducted to it", Choice.YES_OR_NO);
    static final Input<Length> DISCHARGE_DISTANCE = HvacPlant.EQUIPMENT.input(
            "discharge-distance", "Distance to the discharge of outdoor air", Amount.between(0, 200, Length.METRES));
    static final Input<Speed> DISCHARGE_SPEED = HvacPlant.EQUIPMENT.input(
            "discharge-speed",
            "Speed of the outdoor air at its discharge",
            Amount.between(0, 40, Speed.METRES_PER_SECOND));
    static final Input<Boolean> DISCHARGE_AIMED =
            HvacPlant.EQUIPMENT.input("discharge-aimed", "Outdoor air is directed at the unit", Choice.YES_OR_NO);

    static final List<Input<?>> ALL = List.of(
            HvacAir.ROOM_SYSTEM,
            HvacAir.ROOM_SUPPLY_AIR,
            HvacAir.ROOM_MINIMUM_AIR,
            HvacAir.ROOM_TRANSFER_AIR,
            HvacAir.AIR_VOLUME,
            HvacAir.SUPPLY_AIR,
            HvacAir.OUTDOOR_AIR,
            OPERATION,
            PURGE_TIME,
            PURGE_AIR,
            OFF_TIME,
            DEMAND_CONTROL,
            INTERMITTENT,
            SENSOR_CERTIFIED,
            SENSOR_PLACE,
            SENSORS,
            SENSOR_COVERAGE,
            CO2_LIMIT,
            DEMAND_MINIMUM,
            PLENUM_UNIT,
            DISCHARGE_DISTANCE,
            DISCHARGE_SPEED,
            DISCHARGE_AIMED);

    private VentilationInputs() {}

    private static <T> Input<T> ofRoom(String key, String label, ValueType<T> type) {
        return Input.of(key, label, type, Scope.SPACE);
    }
}
