package org.lintel.codes.california.ventilation;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Airflow;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Area;
import org.lintel.units.Concentration;
import org.lintel.units.Count;

/** A room that is occupied intermittently may have its outdoor air cut back by a certified sensor. */
final class DemandControl {
    private static final Source CLAUSE = Source.code("§121(c)1 exception 1");
    private static final AirflowDensity LEAST_RATE = AirflowDensity.INCH_POUND.of(0.15);
    private static final Area PER_SENSOR = Area.SQUARE_FEET.of(25_000);
    private static final Figure<Concentration> CO2 =
            Figure.exactly("CO₂ level allowed", Concentration.PPM.of(800), CLAUSE);

    private DemandControl() {}

    static void check(Inspection check) {
        Design design = check.design();
        for (RoomAir room : AirSupply.of(check).rooms()) {
            if (room.hasDemandControl()) {
                Space space = room.space();
                Proviso.all(
                                Proviso.of(Figure.of(
                                                        "CO₂ level",
                                                        design.value(space, VentilationInputs.CO2_LIMIT),
                                                        Concentration.DIMENSION)
                                                .atMost(CO2))
                                        .where(Proviso.is(
                                                design,
                                                space,
                                                VentilationInputs.DEMAND_CONTROL,
                                                List.of(VentilationInputs.DemandSensor.CO2))),
                                Proviso.of(Figure.of(
                                                "least outdoor air",
                                                design.value(space, VentilationInputs.DEMAND_MINIMUM),
                                                Airflow.DIMENSION)
                                        .atLeast(leastRate(room))),
                                coverage(design, room),
                                Proviso.is(
                                        design,
                                        space,
                                        VentilationInputs.SENSOR_PLACE,
                                        List.of(
                                                VentilationInputs.SensorPlace.ROOM,
                                                VentilationInputs.SensorPlace.RETURN_AIR)),
                                Proviso.yes(design, space, VentilationInputs.SENSOR_CERTIFIED),
                                Proviso.yes(design, space, VentilationInputs.INTERMITTENT))
                        .conclude(VentilationRules.start(check, room), check.units());
            }
        }
    }

    static Figure<Airflow> leastRate(RoomAir room) {
        return room.floorArea().map("least rate under demand control", "0.15 cfm/ft²", LEAST_RATE::times);
    }

    private static Proviso coverage(Design design, RoomAir room) {
        Figure<Count> sensors = Figure.within(
                "sensors",
                design.value(room.space(), VentilationInputs.SENSORS),
                Count.EACH.of(1),
                Count.EACH.of(Double.POSITIVE_INFINITY));
        Value<Area> makers = design.value(room.space(), VentilationInputs.SENSOR_COVERAGE)
                .or(() -> Value.assumed(
                        PER_SENSOR,
                        "The maker allows 25,000 ft² for a sensor unless demand-sensor-coverage is entered."));
        return Proviso.of(room.floorArea()
                .against(
                        sensors,
                        "area for each sensor",
                        "floor area / sensors",
                        (area, count) -> area.times(1 / count.base()))
                .atMost(Figure.of("maker's area for a sensor", makers, Area.DIMENSION)
                        .map("area allowed", "no more than 25,000 ft²", PER_SENSOR::min)));
    }
}
