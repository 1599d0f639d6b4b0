package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Table;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;
import org.lintel.units.Thickness;
import org.lintel.units.UValue;

/** U-values of masonry and concrete (§141(c)4E): Tables B-4 and B-5, with the furring of Table B-6. */
final class MasonryWalls {
    private static final List<Table> WALLS =
            List.of(Edition1998.table("hollow-masonry"), Edition1998.table("solid-masonry"));
    private static final Table FURRING = Edition1998.table("furring");
    /** What an R-value or a depth in inches can lose in being written in SI. */
    private static final double ROUNDING = 0.05;

    private MasonryWalls() {}

    static Choice<String> choice() {
        return new Choice<>(
                String.class,
                WALLS.stream().flatMap(table -> table.rows().stream()).toList(),
                Function.identity());
    }

    static Value<HeatCapacity> heatCapacity(String wall) {
        Table table = tableOf(wall);
        return Value.of(HeatCapacity.INCH_POUND.of(table.number(wall, "HC")), table.source(List.of(wall)));
    }

    /** The table's R-value is rounded, so a bare wall takes its U-value as printed. Both include the air films. */
    static Assembly ofTable(Description built, String wall) {
        Table table = tableOf(wall);
        Source source = table.source(List.of(wall));
        Figure<RValue> rw = Figure.exactly("Rw", RValue.INCH_POUND.of(table.number(wall, "R")), source);
        boolean bare = !built.hasAny(
                AssemblyInputs.FURRING, AssemblyInputs.CAVITY_R, AssemblyInputs.SHEATHING_R, AssemblyInputs.LAYERS);
        if (bare) {
            Figure<UValue> u = Figure.exactly("U", UValue.INCH_POUND.of(table.number(wall, "U")), source)
                    .assuming("With no furring, sheathing-r or layers entered, the masonry is bare.");
            return new Assembly(Assembly.Method.MASONRY, u, List.of(), List.of(rw));
        }
        return lined(
                built,
                Assembly.Method.MASONRY,
                Stream.concat(Stream.of(Course.light(rw)), ordinary(built)).toList());
    }

    /** Entered layers that no framing crosses, but for the furring of a lining. */
    static Assembly ofLayers(Description built, Assembly.Method method) {
        return lined(built, method, Air.around(built.surface(), ordinary(built).toList()));
    }

    private static Stream<Course> ordinary(Description built) {
        return built.entered().stream().filter(course -> !course.insulating());
    }

    private static Assembly lined(Description built, Assembly.Method method, List<Course> structure) {
        List<Course> courses = new ArrayList<>(structure);
        if (built.hasAny(AssemblyInputs.FURRING, AssemblyInputs.CAVITY_R)) {
            Value<RValue> furring = furring(built);
            if (!furring.isKnown()) {
                return Assembly.lacking(method, built.surface(), furring);
            }
            courses.add(Course.light(Figure.of("effective R of the furring", furring, RValue.DIMENSION)));
        }
        courses.add(Course.light(built.enteredSheathing()));
        Figure<RValue> total = Course.total("Rt", courses);
        return new Assembly(method, Assembly.inverse("U", total), courses, List.of(total));
    }

    /** A depth or an R-value between the table's counts as the next lower, and one beyond it as the last. */
    private static Value<RValue> furring(Description built) {
        if (built.surface().getKind() != SurfaceKind.WALL) {
            return Value.missing(Inputs.U_VALUE, built.surface());
        }
        return built.value(AssemblyInputs.FURRING).flatMap(material -> {
            Value<Thickness> depth = material == AssemblyInputs.Furring.NONE
                    ? Value.of(Thickness.ZERO, Source.code(FURRING.name()))
                    : built.value(AssemblyInputs.FURRING_DEPTH);
            return depth.with(
                            built.value(AssemblyInputs.CAVITY_R),
                            Source.code(FURRING.name()),
                            (deep, r) -> effective(material, deep, r))
                    .flatMap(Function.identity());
        });
    }

    private static Value<RValue> effective(AssemblyInputs.Furring material, Thickness depth, RValue insulation) {
        String row = FURRING.rows().stream()
                .filter(each -> FURRING.text(each, "material").equals(Choice.word(material))
                        && FURRING.number(each, "depth") <= depth.in(Thickness.INCHES) + ROUNDING)
                .reduce((lower, higher) -> higher)
                .orElseThrow();
        int r = (int) (insulation.in(RValue.INCH_POUND) + ROUNDING);
        while (!FURRING.columns().contains(Integer.toString(r))
                || FURRING.optional(row, Integer.toString(r)).isEmpty()) {
            r--;
        }
        Value.Known<RValue> found = Value.of(
                RValue.INCH_POUND.of(FURRING.number(row, Integer.toString(r))),
                FURRING.source(List.of(row + " with R-" + r)));
        return material == AssemblyInputs.Furring.NONE
                ? found
                : found.assuming("As in Table B-6, the furring is at 24 in and carries 0.5 in gypsum board.");
    }

    private static Table tableOf(String wall) {
        return WALLS.stream().filter(table -> table.has(wall)).findFirst().orElseThrow();
    }
}
