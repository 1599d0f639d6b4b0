package org.lintel.rules.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Conductivity;
import org.lintel.units.Numbers;
import org.lintel.units.Temperature;
import org.lintel.units.Thickness;

/**
 * The insulation that a pipe needs, from a table with the columns service, °F, least k, most k, runout and then one for
 * each band of sizes. A pipe that no row takes needs none.
 */
public record HvacPipeInsulation(Table table) {
    private static final String RUNOUT = "runout";
    private static final Band RUNOUT_SIZES = new Band("<=2");

    public Proviso test(Design design, Item pipe) {
        return byTemperature(design, pipe).unlessClaimed(design, pipe, HvacPlant.PIPE_EXEMPTION);
    }

    private Proviso byTemperature(Design design, Item pipe) {
        Value<Temperature> fluid = design.value(pipe, HvacPlant.FLUID_TEMPERATURE);
        Value<HvacPlant.PipeService> service = design.value(pipe, HvacPlant.PIPE_SERVICE);
        Figure<Thickness> installed = Figure.of(
                "insulation thickness", design.value(pipe, HvacPlant.INSULATION_THICKNESS), Thickness.DIMENSION);
        if (!fluid.isKnown()) {
            return Proviso.stated(Verdict.UNDETERMINED, "The fluid's temperature is not known.")
                    .given(fluid)
                    .given(service)
                    .given(design.value(pipe, HvacPlant.PIPE_SIZE))
                    .given(design.value(pipe, HvacPlant.CONDUCTIVITY))
                    .noting(finding -> finding.given(installed));
        }
        Figure<Temperature> temperature = Figure.of("fluid temperature", fluid, Temperature.DIMENSION);
        OneOf<Optional<String>> rows =
                OneOf.from(service, List.of(HvacPlant.PipeService.values())).map(use -> row(use, temperature));
        if (rows.is(Optional.empty())) {
            return Proviso.stated(Verdict.NOT_APPLICABLE, table.name() + " asks no insulation at this temperature.")
                    .noting(finding -> finding.given(temperature));
        }
        List<Figure<Thickness>> cases = rows.cases().stream()
                .flatMap(Optional::stream)
                .map(row -> required(design, pipe, row))
                .toList();
        Proviso listed = Proviso.of(rows.map(Optional::isPresent), "", "", "The pipe's service is not known.");
        Figure<Thickness> needed = Figure.anyOf(cases).given(rows.grounds());
        return Proviso.of(installed.atLeast(needed)).where(listed).noting(finding -> finding.given(temperature));
    }

    private Optional<String> row(HvacPlant.PipeService service, Figure<Temperature> fluid) {
        return table.rows().stream()
                .filter(row -> table.words(row, "service").contains(Choice.word(service)))
                .filter(row -> new Band(table.text(row, "°F")).holds(fluid, Temperature.FAHRENHEIT) == Verdict.PASS)
                .findFirst();
    }

    private Figure<Thickness> required(Design design, Item pipe, String row) {
        Value<Thickness> nominal = design.value(pipe, HvacPlant.PIPE_SIZE);
        Figure<Thickness> size = Figure.of("nominal diameter", nominal, Thickness.DIMENSION);
        boolean runout = design.value(pipe, HvacPlant.RUNOUT).optional().orElse(false);
        List<Thickness> cells = table.columns().stream()
                .dropWhile(column -> !RUNOUT.equals(column))
                .filter(column -> RUNOUT.equals(column)
                        ? runout && RUNOUT_SIZES.holds(size, Thickness.INCHES) != Verdict.FAIL
                        : new Band(column).holds(size, Thickness.INCHES) != Verdict.FAIL
                                && !(runout && RUNOUT_SIZES.holds(size, Thickness.INCHES) == Verdict.PASS))
                .map(column -> Thickness.INCHES.of(table.number(row, column)))
                .toList();
        Figure<Thickness> listed = Figure.among("listed thickness", cells, table.source(List.of(row)))
                .given(nominal);
        Value<Conductivity> conductivity = design.value(pipe, HvacPlant.CONDUCTIVITY);
        if (!conductivity.isKnown()) {
            return listed.with(
                    Figure.of("conductivity", conductivity, Conductivity.DIMENSION),
                    "required thickness",
                    "more for a poorer insulation",
                    (thickness, k) -> k.base() == 0 ? thickness : thickness.times(Double.POSITIVE_INFINITY));
        }
        Conductivity actual = conductivity.optional().orElseThrow();
        Conductivity least = Conductivity.INCH_POUND.of(table.number(row, "least k"));
        if (actual.isAtLeast(least) && actual.isAtMost(Conductivity.INCH_POUND.of(table.number(row, "most k")))) {
            return listed;
        }
        double power = actual.over(least).base();
        Figure<Thickness> diameter = Figure.within(
                "outside diameter",
                design.value(pipe, HvacPlant.OUTSIDE_DIAMETER),
                size.least().max(Thickness.MILLIMETRES.of(3)),
                Thickness.METRES.of(1));
        String how = "r((1 + t/r)^(K/k) − 1), with K/k = " + Numbers.format(power);
        BiFunction<Thickness, Thickness, Thickness> equivalent = (thickness, outside) ->
                outside.times((Math.pow(1 + 2 * thickness.over(outside).base(), power) - 1) / 2);
        // A poorer insulation needs the most on a thin pipe, and a better one on a thick pipe.
        return power > 1
                ? listed.against(diameter, "required thickness", how, equivalent)
                : listed.with(diameter, "required thickness", how, equivalent);
    }
}
