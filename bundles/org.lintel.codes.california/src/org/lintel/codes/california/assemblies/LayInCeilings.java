package org.lintel.codes.california.assemblies;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Occupancy;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Table;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** An insulated T-bar ceiling and its light fixtures, as two parallel assemblies (§143(a)1). */
final class LayInCeilings {
    private static final Table DEFAULT_SHARE = Edition1998.table("ceiling-fixtures");
    private static final Source CLAUSE = Source.code("§143(a)1");
    private static final Figure<RValue> FILMS =
            Figure.exactly("R of two inside air films", RValue.INCH_POUND.of(2 * 0.61), CLAUSE);
    private static final Figure<RValue> DIFFUSER =
            Figure.exactly("R of the air space over a diffuser", RValue.INCH_POUND.of(0.77), CLAUSE);

    private LayInCeilings() {}

    static boolean isOne(Description built) {
        return built.hasAny(AssemblyInputs.FIXTURES, AssemblyInputs.TILE_R, AssemblyInputs.FIXTURE_SHARE);
    }

    /** Only over IC-rated fixtures does the insulation run on, and only then may its R-value alone show compliance. */
    static boolean isPierced(Description built) {
        return isOne(built) && fixtures(built).optional().orElseThrow() != AssemblyInputs.Fixtures.IC_RATED;
    }

    static Assembly of(Description built) {
        Value<RValue> laid = built.value(AssemblyInputs.CAVITY_R).or(() -> built.value(Inputs.INSULATION_R));
        Figure<RValue> insulation = Figure.of("R of the ceiling's insulation", laid, RValue.DIMENSION);
        Figure<RValue> tile = Figure.of("R of the tile", built.value(AssemblyInputs.TILE_R), RValue.DIMENSION)
                .map("R of tile and grid", "half the tile's", r -> r.times(0.5));
        Figure<RValue> ceiling = Figure.sum("R of the ceiling", List.of(tile, insulation, FILMS), RValue.DIMENSION);
        Value<AssemblyInputs.Fixtures> fixtures = fixtures(built);
        List<Figure<RValue>> atFixtures =
                switch (fixtures.optional().orElseThrow()) {
                    case OPEN -> List.of(FILMS);
                    case DIFFUSER -> List.of(FILMS, DIFFUSER);
                    case IC_RATED -> List.of(FILMS, insulation);
                };
        Figure<RValue> lights = Figure.sum("R of the fixtures", atFixtures, RValue.DIMENSION);
        Figure<Ratio> share = share(built);
        Figure<UValue> between = Assembly.inverse("U of the ceiling", ceiling);
        Figure<UValue> through = Assembly.inverse("U of the fixtures", lights);
        Figure<UValue> u = Figure.anyOf(Stream.of(share.least(), share.most())
                        .map(part -> between.with(
                                through,
                                "U",
                                "weighted by area, with " + part.format(UnitSystem.INCH_POUND) + " fixtures",
                                (one, other) -> one.times(1 - part.base()).plus(other.times(part))))
                        .toList())
                .given(List.of(fixtures, share.assumed(), new Value.Unknown<>(share.needs())));
        return new Assembly(Assembly.Method.LAY_IN_CEILING, u, List.of(), List.of(ceiling, lights, share));
    }

    private static Value<AssemblyInputs.Fixtures> fixtures(Description built) {
        return built.value(AssemblyInputs.FIXTURES)
                .or(() -> Value.assumed(
                        AssemblyInputs.Fixtures.OPEN,
                        "Light fixtures in a lay-in ceiling are not IC-rated and have no diffuser unless entered."));
    }

    private static Figure<Ratio> share(Description built) {
        Value<Ratio> entered = built.value(AssemblyInputs.FIXTURE_SHARE);
        if (entered.isKnown()) {
            return Figure.of("share of light fixtures", entered, Ratio.DIMENSION);
        }
        return Occupancy.building(built.design())
                .figure(
                        "share of light fixtures",
                        Source.code(DEFAULT_SHARE.name()),
                        use -> Ratio.PERCENT.of(DEFAULT_SHARE.number(Choice.word(use), "percent")))
                .assuming("Light fixtures take the manual's default share of the ceiling for the building's use.");
    }
}
