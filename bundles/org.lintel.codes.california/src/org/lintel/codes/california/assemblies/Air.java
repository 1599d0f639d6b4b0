package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.Surface;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Table;
import org.lintel.units.Angle;
import org.lintel.units.RValue;
import org.lintel.units.Thickness;
import org.lintel.units.UnitSystem;

/** The air films and air spaces of Table 3-1. */
final class Air {
    private static final Table TABLE = Edition1998.table("air-films");
    /** The table's flat roofs end at 22° and its sloped ones start at 23°. */
    private static final Angle SLOPED = Angle.DEGREES.of(22.5);

    private static final List<String> DEPTHS = List.of("3.5", "1.5", "0.75", "0.5");

    private Air() {}

    /** These layers between the two films, from the outside in. */
    static List<Course> around(Surface surface, List<Course> courses) {
        List<Course> all = new ArrayList<>(courses);
        all.add(0, course("the outside air film", "outside", column(surface)));
        all.add(course("the inside air film", "inside", column(surface)));
        return all;
    }

    static Course space(Surface surface, Thickness depth) {
        return space(depth, row -> column(surface));
    }

    /** With the least R-value that the table has for its depth. */
    static Course spaceAtAnySlope(Thickness depth) {
        return space(
                depth,
                row -> Collections.min(
                        TABLE.columns(), Comparator.comparingDouble(column -> TABLE.number(row, column))));
    }

    private static Course space(Thickness depth, UnaryOperator<String> column) {
        String name = "an air space of " + depth.format(UnitSystem.INCH_POUND);
        return DEPTHS.stream()
                .filter(row -> depth.isAtLeast(Thickness.INCHES.of(Double.parseDouble(row))))
                .findFirst()
                .map(row -> course(name, row, column.apply(row)))
                .orElseGet(() -> Course.light(Figure.exactly(
                        "R of " + name, RValue.ZERO, Source.code("narrower than any of " + TABLE.name()))));
    }

    private static Course course(String name, String row, String column) {
        return Course.light(Figure.exactly(
                "R of " + name, RValue.INCH_POUND.of(TABLE.number(row, column)), TABLE.source(List.of(column))));
    }

    private static String column(Surface surface) {
        return switch (surface.getKind()) {
            case WALL, WINDOW, DOOR -> "wall";
            case FLOOR -> "floor";
            case ROOF, SKYLIGHT -> surface.getTilt().isAtLeast(SLOPED) ? "sloped roof" : "flat roof";
        };
    }
}
