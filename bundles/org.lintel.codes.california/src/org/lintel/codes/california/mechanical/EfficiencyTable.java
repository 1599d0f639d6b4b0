package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.rules.kit.Band;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Table;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlow;
import org.lintel.units.Power;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.Unit;
import org.lintel.units.WaterVolume;

/** Table B-9: the limits on each rating of a type and size of equipment. */
final class EfficiencyTable {
    private static final Table TABLE = Edition1998.table("equipment-efficiency");
    private static final double LEAST_TERMINAL_UNIT = 7;
    private static final double MOST_TERMINAL_UNIT = 15;

    /** @param ceiling whether less is better */
    private record Rating<Q extends Quantity<Q>>(Input<Q> input, String name, Unit<Q> unit, boolean ceiling) {}

    private static final List<Rating<?>> RATINGS = List.of(
            new Rating<>(HvacPlant.SEER, "SEER", Factor.PLAIN, false),
            new Rating<>(HvacPlant.EER, "EER", Factor.PLAIN, false),
            new Rating<>(MechanicalInputs.LOW_EER, "low-temperature EER", Factor.PLAIN, false),
            new Rating<>(HvacPlant.IPLV, "IPLV", Factor.PLAIN, false),
            new Rating<>(HvacPlant.COP, "COP", Factor.PLAIN, false),
            new Rating<>(HvacPlant.HSPF, "HSPF", Factor.PLAIN, false),
            new Rating<>(HvacPlant.HEATING_COP, "heating COP", Factor.PLAIN, false),
            new Rating<>(MechanicalInputs.LOW_COP, "low-temperature COP", Factor.PLAIN, false),
            new Rating<>(HvacPlant.AFUE, "AFUE", Ratio.FRACTION, false),
            new Rating<>(HvacPlant.THERMAL_EFFICIENCY, "thermal efficiency", Ratio.FRACTION, false),
            new Rating<>(HvacPlant.COMBUSTION_EFFICIENCY, "combustion efficiency", Ratio.FRACTION, false),
            new Rating<>(MechanicalInputs.LOW_FIRE, "efficiency at low fire", Ratio.FRACTION, false),
            new Rating<>(MechanicalInputs.STANDBY_POWER, "standby power", Power.WATTS, true),
            new Rating<>(HvacPlant.ENERGY_FACTOR, "energy factor", Factor.PLAIN, false),
            new Rating<>(HvacPlant.STANDBY_LOSS, "standby loss an hour", Ratio.FRACTION, true));

    /** One limit of the table against the unit's rating. */
    record Line(String key, String name, Criterion<?> criterion) {}

    private final Equipment unit;
    private final String type;
    private final Figure<HeatFlow> size;
    private final Figure<WaterVolume> volume;
    private final Figure<Factor> inputPerGallon;

    EfficiencyTable(Equipment unit, String type) {
        this.unit = unit;
        this.type = type;
        // A burner takes in no less than it puts out, which often settles the band.
        size = Family.of(type).cools()
                ? unit.heat("cooling capacity", HvacPlant.COOLING_CAPACITY)
                : Figure.within(
                        "rated input",
                        unit.value(HvacPlant.RATED_INPUT),
                        unit.value(HvacPlant.HEATING_CAPACITY).optional().orElse(HeatFlow.ZERO),
                        HeatFlow.WATTS.of(Double.POSITIVE_INFINITY));
        volume = Figure.of("tank volume", unit.value(HvacPlant.TANK_VOLUME), WaterVolume.DIMENSION);
        inputPerGallon = size.against(
                volume,
                "input for each gallon",
                "Btu/h per gal",
                (input, tank) -> Factor.PLAIN.of(input.in(HeatFlow.BTU_PER_HOUR) / tank.in(WaterVolume.GALLONS)));
    }

    /** A finding for each rating of each of a unit's functions. */
    static void check(Inspection check, Equipment unit) {
        if (!unit.untyped().isEmpty()) {
            check.finding(unit.item())
                    .given(new Value.Unknown<>(unit.untyped()))
                    .undetermined(
                            unit.value(MechanicalInputs.TYPE).isKnown()
                                    ? "How it heats is not known."
                                    : "Its type is not known.");
        }
        unit.types().forEach(type -> new EfficiencyTable(unit, type).check(check));
    }

    /** Those that are known to apply. */
    List<Line> lines() {
        return rows(Verdict.PASS).stream().map(row -> line(row, rating(row))).toList();
    }

    private void check(Inspection check) {
        if (!rows(Verdict.UNDETERMINED).isEmpty()) {
            Draft finding = check.finding(unit.item())
                    .part(type)
                    .given(size)
                    .undetermined("Its size picks the row of Table B-9, and is not known.");
            if (Family.of(type) == Family.WATER_HEATER) {
                finding.given(volume);
            }
        } else if (rows(Verdict.PASS).isEmpty()) {
            check.finding(unit.item()).part(type).doesNotApply("Table B-9 lists no efficiency for this type and size.");
        }
        for (String row : rows(Verdict.PASS)) {
            Line line = line(row, rating(row));
            Draft finding = check.finding(unit.item())
                    .part(line.key())
                    .given(MechanicalInputs.TYPE, unit.value(MechanicalInputs.TYPE));
            Stream.of(size, volume).filter(Figure::isExact).forEach(finding::given);
            finding.requires(line.criterion());
            if (TABLE.text(row, "value").isEmpty() && !line.criterion().limit().isExact()) {
                finding.remarking("The manual's text lacks this cell of Table B-9; enter it for table-b-9:"
                        + TABLE.text(row, "note") + ".");
            }
        }
    }

    private List<String> rows(Verdict fit) {
        return TABLE.rows().stream()
                .filter(row -> TABLE.words(row, "equipment").contains(type))
                .filter(row -> fit
                        == Verdicts.all(List.of(
                                new Band(TABLE.text(row, "kBtu/h")).holds(size, HeatFlow.THOUSAND_BTU_PER_HOUR),
                                new Band(TABLE.text(row, "gal")).holds(volume, WaterVolume.GALLONS),
                                new Band(TABLE.text(row, "Btu/h per gal")).holds(inputPerGallon, Factor.PLAIN))))
                .toList();
    }

    private static Rating<?> rating(String row) {
        return RATINGS.stream()
                .filter(rating -> rating.input().key().equals(TABLE.text(row, "rating")))
                .findFirst()
                .orElseThrow();
    }

    private <Q extends Quantity<Q>> Line line(String row, Rating<Q> rating) {
        Value<Q> rated = unit.value(rating.input());
        // What a boiler passes to the water is no more than its combustion yields.
        double atLeast = rating.input().equals(HvacPlant.COMBUSTION_EFFICIENCY)
                ? unit.value(HvacPlant.THERMAL_EFFICIENCY)
                        .optional()
                        .map(Ratio::base)
                        .orElse(0.0)
                : 0;
        Figure<Q> actual = Figure.within(
                rating.name(), rated, rating.unit().of(atLeast), rating.unit().of(Double.POSITIVE_INFINITY));
        Figure<Q> limit = TABLE.text(row, "value").isEmpty() ? missingCell(row, rating) : printed(row, rating);
        return new Line(
                rating.input().key(), rating.name(), rating.ceiling() ? actual.atMost(limit) : actual.atLeast(limit));
    }

    private <Q extends Quantity<Q>> Figure<Q> missingCell(String row, Rating<Q> rating) {
        Input<Factor> column = rating.input().equals(HvacPlant.HEATING_COP)
                ? MechanicalInputs.LEAST_COP
                : MechanicalInputs.LEAST_LOW_COP;
        Value<Factor> cell = unit.design()
                .value(unit.design().items().named(MechanicalInputs.TABLE_B9, TABLE.text(row, "note")), column);
        return Figure.of(
                "least " + rating.name(),
                cell.map(number -> rating.unit().of(number.base())),
                rating.unit().of(0).dimension());
    }

    private <Q extends Quantity<Q>> Figure<Q> printed(String row, Rating<Q> rating) {
        String name = (rating.ceiling() ? "greatest " : "least ") + rating.name();
        String band = TABLE.text(row, "kBtu/h");
        Source source = TABLE.source(List.of(type + (band.isEmpty() ? "" : " " + band + " kBtu/h")));
        double value = TABLE.number(row, "value");
        Figure<Q> limit = TABLE.text(row, "term").isEmpty()
                ? Figure.exactly(name, rating.unit().of(value), source)
                : withTerm(row, name, source, term -> rating.unit().of(Math.max(0, value + term)));
        return switch (TABLE.text(row, "note")) {
            case "slipped" ->
                limit.assuming(
                        "A label of Table B-9 has slipped in the manual's text; this limit is placed by its neighbours.");
            case "signs" ->
                limit.assuming(
                        "The signs of this size band of Table B-9 are lost in the manual's text, and follow from its neighbours.");
            case "metric" ->
                limit.assuming(
                        "Table B-9 says thermal efficiency for a gas boiler; combustion efficiency is tested, as in Example 4-2.");
            default -> limit;
        };
    }

    private <Q extends Quantity<Q>> Figure<Q> withTerm(
            String row, String name, Source source, Function<Double, Q> limit) {
        List<String> term = TABLE.words(row, "term");
        double factor = Double.parseDouble(term.get(0));
        Stream<Double> gallons = Stream.of(volume.least(), volume.most()).map(tank -> tank.in(WaterVolume.GALLONS));
        Stream<Double> ends =
                switch (term.get(1)) {
                    case "volume" -> gallons;
                    case "1/volume" -> gallons.map(amount -> 1 / amount);
                    default ->
                        Stream.of(size.least(), size.most())
                                .map(capacity -> Math.max(
                                        LEAST_TERMINAL_UNIT,
                                        Math.min(MOST_TERMINAL_UNIT, capacity.in(HeatFlow.THOUSAND_BTU_PER_HOUR))));
                };
        return Figure.among(name, ends.map(end -> limit.apply(factor * end)).toList(), source)
                .given(new Value.Unknown<>("capacity".equals(term.get(1)) ? size.needs() : volume.needs()));
    }
}
