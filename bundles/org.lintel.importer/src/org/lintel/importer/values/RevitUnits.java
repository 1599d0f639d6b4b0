package org.lintel.importer.values;

import java.util.stream.Stream;
import org.lintel.model.values.InputException;
import org.lintel.units.Airflow;
import org.lintel.units.Dimension;
import org.lintel.units.HeatCapacity;
import org.lintel.units.Power;
import org.lintel.units.Quantity;

/**
 * Numbers that Revit exports without a unit: some releases write its internal units, which are SI with the foot for the
 * metre, and others those on the screen. People type round numbers, and that tells the two apart.
 */
final class RevitUnits {
    private static final double SQUARE_FOOT = 0.3048 * 0.3048;
    /** No assembly stores less in J/m²K, and none as much in kJ/K for a square foot. */
    private static final double LEAST_JOULES = 500;

    private RevitUnits() {}

    static boolean covers(Dimension<?> dimension) {
        return dimension == Power.DIMENSION || dimension == Airflow.DIMENSION || dimension == HeatCapacity.DIMENSION;
    }

    static <Q extends Quantity<Q>> Q read(double number, Dimension<Q> dimension) throws InputException {
        Class<Q> type = dimension.type();
        if (type.equals(Power.class)) {
            return type.cast(power(number));
        }
        return type.cast(type.equals(Airflow.class) ? flow(number) : heatCapacity(number));
    }

    private static Power power(double number) throws InputException {
        if (isWhole(10 * number)) {
            return Power.WATTS.of(number);
        }
        if (isWhole(10 * number * SQUARE_FOOT)) {
            return Power.WATTS.of(Math.rint(10 * number * SQUARE_FOOT) / 10);
        }
        throw new InputException("it has no unit, and could be in watts or in Revit's internal unit");
    }

    private static Airflow flow(double number) throws InputException {
        Airflow flow = Airflow.CUBIC_FEET_PER_SECOND.of(number);
        boolean typed = isWhole(1000 * number);
        if (!typed
                && Stream.of(Airflow.LITRES_PER_SECOND, Airflow.CUBIC_METRES_PER_HOUR, Airflow.CFM)
                        .anyMatch(unit -> isWhole(flow.in(unit)))) {
            return flow;
        }
        throw new InputException("it has no unit");
    }

    /** The screen's unit is kJ/K or Btu/°F for a square foot; the first gives the lighter assembly. */
    private static HeatCapacity heatCapacity(double number) {
        return number >= LEAST_JOULES ? HeatCapacity.JOULES.of(number) : HeatCapacity.SI.of(number / SQUARE_FOOT);
    }

    private static boolean isWhole(double number) {
        return Math.abs(number - Math.rint(number)) < 0.005;
    }
}
