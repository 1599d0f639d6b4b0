package org.lintel.codes.california.assemblies;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Table;
import org.lintel.units.Factor;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.Thickness;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** U-values of wood and metal framing (§141(c)4B and C): from Table B-2, or else calculated as on form ENV-3. */
final class FramedAssemblies {
    private static final Table WALLS = Edition1998.table("framed-walls");
    private static final Table WOOD_SHARE = Edition1998.table("wood-framing");
    private static final Table METAL_FACTOR = Edition1998.table("metal-framing");
    /** From here on an assembly is not framed, and the metal framing method does not apply. */
    private static final Thickness WIDE_SPACING = Thickness.INCHES.of(32);
    /** What an R-value can lose in being written in SI. */
    private static final RValue ROUNDING = RValue.INCH_POUND.of(0.1);

    private final Description built;
    private final Surface surface;
    private final Assembly.Method method;
    private final Value<AssemblyInputs.Size> size;
    private final Value<Thickness> spacing;
    private final Value<RValue> cavity;
    private final Figure<RValue> sheathing;

    private FramedAssemblies(Description built, Assembly.Method method) {
        this.built = built;
        this.method = method;
        surface = built.surface();
        size = built.value(AssemblyInputs.SIZE);
        spacing = built.value(AssemblyInputs.SPACING);
        cavity = built.cavity();
        sheathing = built.sheathing();
    }

    static Assembly of(Description built, Assembly.Method method) {
        FramedAssemblies framed = new FramedAssemblies(built, method);
        return framed.calculate().given(framed.cavity);
    }

    /** The share of an assembly that is wood; empty for framing closer than Table 3-3 goes. */
    static Optional<Figure<Ratio>> woodShare(Description built) {
        String kind = Choice.word(built.surface().getKind());
        return built.spacingAmong(16, 24, 48)
                .map(inches -> Figure.exactly(
                        "framing percentage",
                        Ratio.PERCENT.of(WOOD_SHARE.number(inches.toString(), kind)),
                        WOOD_SHARE.source(List.of(kind + " at " + inches + " in"))));
    }

    private Assembly calculate() {
        if (!size.isKnown() || !spacing.isKnown() || !cavity.isKnown()) {
            return Assembly.lacking(method, surface, size, spacing);
        } else if (!cavityR().isAtMost(Materials.best(member().depth()))) {
            return Assembly.refused(
                    method,
                    surface,
                    "No insulation gives " + cavityR().format(UnitSystem.INCH_POUND) + " in " + member().word()
                            + " framing; check its unit.",
                    Value.missing(AssemblyInputs.CAVITY_R, surface));
        } else if (built.spacingAmong(16).isEmpty()) {
            return Assembly.refused(method, surface, "The manual has no figures for framing closer than 16 in.");
        } else if (method == Assembly.Method.METAL
                && spacing.optional().orElseThrow().isAtLeast(WIDE_SPACING)) {
            return Assembly.refused(method, surface, "The metal framing method does not apply at 32 in or wider.");
        }
        Optional<Assembly> tabled = built.hasAny(AssemblyInputs.LAYERS) ? Optional.empty() : fromTable();
        return tabled.orElseGet(() -> method == Assembly.Method.WOOD ? byParallelPaths() : byFramingFactor());
    }

    /** The table may be neither interpolated nor extrapolated. */
    private Optional<Assembly> fromTable() {
        if (surface.getKind() != SurfaceKind.WALL || !sheathing.isExact()) {
            return Optional.empty();
        }
        String column = Choice.word(method);
        return rowsOfThisFraming(WALLS)
                .filter(row -> matches(cavityR(), WALLS.number(row, "cavity"))
                        && matches(sheathing.least(), WALLS.number(row, "sheathing"))
                        && WALLS.optional(row, column).isPresent())
                .findFirst()
                .map(row -> {
                    Assembly wall = Assembly.tabled(
                            method,
                            Figure.exactly(
                                    "U",
                                    UValue.INCH_POUND.of(WALLS.number(row, column)),
                                    WALLS.source(List.of(column + " " + row))));
                    return WALLS.text(row, "doubtful").equals(column)
                            ? wall.assuming(
                                    "This cell of Table B-2 breaks its series and may be misprinted. Enter layers to calculate it.")
                            : wall;
                });
    }

    private Assembly byParallelPaths() {
        Optional<List<Course>> finishes = built.finishes();
        if (finishes.isEmpty()) {
            return Assembly.lacking(method, surface, built.value(AssemblyInputs.LAYERS));
        }
        Course filling = cavityR().isAtMost(RValue.ZERO) ? Air.space(surface, member().depth()) : insulation(cavityR());
        Course wood = Materials.of("fir", member().depth());
        List<Course> throughCavity = section(finishes.get(), Course.light(sheathing), filling);
        Figure<RValue> rc = Course.total("Rc", throughCavity);
        Figure<RValue> rf = Course.total("Rf", section(finishes.get(), Course.light(sheathing), wood));
        Figure<Ratio> share = woodShare(built).orElseThrow();
        double framing = share.least().base();
        Figure<UValue> framed = Assembly.inverse("U through the framing", rf)
                .with(share, "the framing's part of U", "× framing percentage", UValue::times);
        Figure<UValue> u = Assembly.inverse("U through the cavity", rc)
                .with(
                        framed,
                        "U",
                        "parallel paths, ENV-3",
                        (between, through) -> between.times(1 - framing).plus(through));
        return new Assembly(method, u, throughCavity, List.of(rc, wood.resistance(), rf, share));
    }

    /** Insulation between two rows of Table B-3 counts as that of the lower. */
    private Assembly byFramingFactor() {
        Optional<String> row = rowsOfThisFraming(METAL_FACTOR)
                .filter(each ->
                        cavityR().plus(ROUNDING).isAtLeast(RValue.INCH_POUND.of(METAL_FACTOR.number(each, "cavity"))))
                .reduce((lower, higher) -> higher);
        Optional<List<Course>> finishes = built.finishes();
        if (row.isEmpty()) {
            return Assembly.refused(
                    method,
                    surface,
                    "Table B-3 has no framing factor for " + member().word() + " metal framing with this insulation.",
                    new Value.Unknown<>(sheathing.needs()));
        } else if (finishes.isEmpty()) {
            return Assembly.lacking(method, surface, built.value(AssemblyInputs.LAYERS));
        }
        double listed = METAL_FACTOR.number(row.get(), "cavity");
        List<Course> throughCavity =
                section(finishes.get(), insulation(RValue.INCH_POUND.of(listed).min(cavityR())));
        Figure<RValue> rc = Course.total("Rc", throughCavity);
        Figure<Factor> factor = Figure.exactly(
                "metal framing factor",
                Factor.PLAIN.of(METAL_FACTOR.number(row.get(), "factor")),
                METAL_FACTOR.source(List.of(row.get())));
        Figure<RValue> bridged = rc.with(factor, "Rc × MFF", "ENV-3", (r, mff) -> r.times(mff.base()));
        Figure<RValue> total = Figure.sum("Rt", List.of(bridged, sheathing), RValue.DIMENSION);
        Assembly assembly = new Assembly(
                method, Assembly.inverse("U", total), throughCavity, List.of(rc, factor, bridged, sheathing, total));
        return matches(cavityR(), listed)
                ? assembly
                : assembly.assuming("The cavity insulation counts as that of the next lower row of Table B-3.");
    }

    private Stream<String> rowsOfThisFraming(Table table) {
        int inches = built.spacingAmong(16, 24).orElseThrow();
        return table.rows().stream()
                .filter(row ->
                        table.text(row, "size").equals(member().word()) && table.number(row, "spacing") == inches);
    }

    private List<Course> section(List<Course> finishes, Course... more) {
        return Air.around(
                surface, Stream.concat(finishes.stream(), Stream.of(more)).toList());
    }

    private Course insulation(RValue counted) {
        return Course.light(Figure.exactly(
                "R of cavity insulation", counted, cavity.known().orElseThrow().source()));
    }

    private static boolean matches(RValue r, double listed) {
        return Math.abs(r.minus(RValue.INCH_POUND.of(listed)).base()) <= ROUNDING.base();
    }

    private AssemblyInputs.Size member() {
        return size.optional().orElseThrow();
    }

    private RValue cavityR() {
        return cavity.optional().orElseThrow();
    }
}
