package org.lintel.codes.california.assemblies;

import java.util.List;
import java.util.Optional;
import org.lintel.rules.Figure;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;

/**
 * A line of form ENV-3: a layer or an air film.
 *
 * @param resistance named for the layer
 * @param insulating whether it is insulation, and not an ordinary building material
 */
record Course(Figure<RValue> resistance, Optional<HeatCapacity> heatCapacity, boolean insulating) {
    /** One that stores no heat worth counting. */
    static Course light(Figure<RValue> resistance) {
        return new Course(resistance, Optional.of(HeatCapacity.ZERO), false);
    }

    static Figure<RValue> total(String name, List<Course> courses) {
        return Figure.sum(name, courses.stream().map(Course::resistance).toList(), RValue.DIMENSION);
    }
}
