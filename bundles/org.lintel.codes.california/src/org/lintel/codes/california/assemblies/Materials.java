package org.lintel.codes.california.assemblies;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Table;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;
import org.lintel.units.Thickness;
import org.lintel.units.UnitSystem;

/** The properties of building materials, from Tables B-1 and 3-9. */
final class Materials {
    private static final Table TABLE = Edition1998.table("materials");
    private static final String PER_INCH = "R per inch";
    /** Every board insulation of the table has more, and every ordinary material less. */
    private static final double INSULATING_R_PER_INCH = 2.7;
    /** Closed-cell phenolic foam, the best of Table B-1. */
    private static final double BEST_R_PER_INCH = 8.2;

    private Materials() {}

    static List<String> names() {
        return TABLE.rows();
    }

    static boolean needsThickness(String material) {
        return cell(material, PER_INCH).isPresent();
    }

    static Course of(String material, Thickness thickness) {
        double inches = thickness.in(Thickness.INCHES);
        double perInch = cell(material, PER_INCH).orElseThrow();
        return new Course(
                resistance(material + " " + thickness.format(UnitSystem.INCH_POUND), perInch * inches),
                Optional.of(heatCapacity(material, inches)),
                perInch > INSULATING_R_PER_INCH);
    }

    /** A product that the table lists in its usual thickness. */
    static Course of(String material) {
        return new Course(
                resistance(material, TABLE.number(material, "R")),
                Optional.of(heatCapacity(material, cell(material, "thickness").orElse(0.0))),
                false);
    }

    /** The one material that a model's layer is named for. */
    static Optional<Course> matching(MaterialLayer layer) {
        List<String> words = List.of(layer.name().toLowerCase(Locale.ROOT).split("\\P{L}+"));
        List<String> named = TABLE.rows().stream()
                .filter(row -> !Collections.disjoint(TABLE.words(row, "words"), words))
                .toList();
        if (named.size() != 1) {
            return Optional.empty();
        }
        String material = named.get(0);
        Course course = needsThickness(material) ? of(material, layer.thickness()) : of(material);
        return Optional.of(new Course(
                course.resistance().assuming("The layer '" + layer.name() + "' is taken as " + material + "."),
                course.heatCapacity(),
                course.insulating()));
    }

    /** What no material of this thickness exceeds. */
    static RValue best(Thickness thickness) {
        return RValue.INCH_POUND.of(BEST_R_PER_INCH * thickness.in(Thickness.INCHES));
    }

    private static Figure<RValue> resistance(String name, double r) {
        return Figure.exactly("R of " + name, RValue.INCH_POUND.of(r), Source.code(TABLE.name()));
    }

    /** The materials that lack a figure are thin or light. */
    private static HeatCapacity heatCapacity(String material, double inches) {
        double weight = cell(material, "density").orElse(0.0) * inches / 12;
        return HeatCapacity.INCH_POUND.of(
                weight * cell(material, "specific heat").orElse(0.0));
    }

    private static Optional<Double> cell(String material, String column) {
        return TABLE.optional(material, column);
    }
}
