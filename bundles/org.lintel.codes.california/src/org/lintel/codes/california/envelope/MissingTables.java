package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.model.values.ValueType;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Dimension;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlux;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.TemperatureDifference;
import org.lintel.units.UValue;
import org.lintel.units.Unit;

/** The tables of the 2005 standards that the manual refers to and does not print. A reviewer enters their rows. */
record MissingTables(Design design, Site site, Table example) implements GainFactors {
    private static final ItemKind TABLE_C = ItemKind.table("table-143-c", "Table 143-C, relocatable schools");
    private static final ItemKind TABLE_D = ItemKind.table("table-143-d", "Table 143-D, temperature and solar factors");
    private static final ItemKind TABLE_E = ItemKind.table("table-143-e", "Table 143-E, weighting factors");

    private static final Input<UValue> GREATEST_U =
            TABLE_C.input("greatest-u", "Greatest U-factor", Amount.between(0.01, 25, UValue.SI));
    private static final Input<Ratio> GREATEST_GAIN =
            TABLE_C.input("greatest-gain", "Greatest RSHG or SHGC", Amount.between(0, 1, Ratio.FRACTION));
    /** Its least value refuses a figure in Btu/h·ft² that is entered without its unit. */
    private static final Input<HeatFlux> SOLAR =
            TABLE_D.input("solar-factor", "Solar factor", Amount.between(200, 1400, HeatFlux.SI));

    private static final Map<String, Input<TemperatureDifference>> TEMPERATURES = columns(
            TABLE_D,
            "temperature factor",
            Amount.between(0, 60, TemperatureDifference.KELVIN),
            "light",
            "medium",
            "heavy");
    private static final Map<String, Input<Factor>> WEIGHTS = columns(
            TABLE_E,
            "weighting factor",
            Amount.between(0, 10, Factor.PLAIN),
            "north",
            "east",
            "south",
            "west",
            "skylight",
            "roof");
    private static final int EXAMPLE_ZONE = 7;

    static List<Input<?>> inputs() {
        List<Input<?>> inputs = new ArrayList<>(List.of(GREATEST_U, GREATEST_GAIN));
        inputs.addAll(TEMPERATURES.values());
        inputs.add(SOLAR);
        inputs.addAll(WEIGHTS.values());
        return inputs;
    }

    /** A limit on the glazing of a relocatable school for any zone. */
    <Q extends Quantity<Q>> Figure<Q> glazingLimit(String name, OneOf<String> rows, Unit<Q> unit) {
        Dimension<Q> dimension = unit.of(0).dimension();
        Input<?> column = dimension.equals(UValue.DIMENSION) ? GREATEST_U : GREATEST_GAIN;
        return Figures.across(
                rows,
                row -> Figure.of(
                        name,
                        design.value(design.items().named(TABLE_C, row), column).map(dimension.type()::cast),
                        dimension));
    }

    @Override
    public Value<TemperatureDifference> temperatureFactor(ConstructionClass.Mass mass) {
        return cell(TEMPERATURES.get(Choice.word(mass)), "", TemperatureDifference.FAHRENHEIT);
    }

    @Override
    public Value<HeatFlux> solarFactor() {
        return cell(SOLAR, "", HeatFlux.INCH_POUND);
    }

    @Override
    public Value<Factor> weightingFactor(String aspect, boolean dwelt) {
        return cell(WEIGHTS.get(aspect), dwelt ? " residential" : "", Factor.PLAIN);
    }

    /** What is entered, or else one of the few cells that an example happens to quote. */
    private <Q extends Quantity<Q>> Value<Q> cell(Input<Q> column, String occupancy, Unit<Q> unit) {
        return site.zone().flatMap(zone -> {
            Item row = design.items().named(column.item().orElseThrow(), "zone " + zone + occupancy);
            Value<Q> entered = design.value(row, column);
            if (entered.isKnown() || zone != EXAMPLE_ZONE || !occupancy.isEmpty() || !example.has(column.key())) {
                return entered;
            }
            return Value.of(unit.of(example.number(column.key(), "value")), Source.code(example.name()))
                    .assuming("The factors of Tables 143-D and 143-E for zone 7 are those that Example 3-27 quotes.");
        });
    }

    private static <T> Map<String, Input<T>> columns(
            ItemKind table, String factor, ValueType<T> type, String... names) {
        Map<String, Input<T>> columns = new LinkedHashMap<>();
        for (String name : names) {
            String label = Character.toUpperCase(factor.charAt(0)) + factor.substring(1) + ", " + name;
            columns.put(name, table.input(name + "-factor", label, type));
        }
        return Collections.unmodifiableMap(columns);
    }
}
