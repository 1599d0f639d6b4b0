package org.lintel.codes.taiwan.climate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Need;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Table;
import org.lintel.units.EnergyIntensity;
import org.lintel.units.Factor;
import org.lintel.units.Length;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.Unit;

/** The weather of a site. While its station or its altitude is unknown, so is each figure that needs them. */
public final class Climate {
    public static final Length MOUNTAINS = Length.METRES.of(800);
    /** How far a reconstructed IH can be out: Table 8 has two decimals, so 1.7 in the least of the four, 415.5. */
    public static final Ratio RECONSTRUCTION_ERROR = Ratio.PERCENT.of(0.41);

    private static final Input<String> LOCATION =
            Input.setting(Settings.LOCATION.key(), "Weather station 代表點", Location.TYPE);
    private static final Table SOLAR_FACTORS = new Table(Climate.class, "solar-factors.csv");
    private static final Table TILT_FACTORS = new Table(Climate.class, "tilt-factors.csv");
    private static final List<String> BANDS = Station.TAIPEI.weather().columns();
    private static final Length BAND_HEIGHT = Length.METRES.of(200);
    private static final ItemKind LOST_ROWS = ItemKind.table("kaohsiung-ih", "Table 7.4 表7.4 高雄市 IH");
    private static final List<Input<EnergyIntensity>> LOST_CELLS = BANDS.stream()
            .map(band -> LOST_ROWS.input(
                    "ih-" + band, "IH 冷房日射時, " + band + " m", Amount.between(100, 1500, EnergyIntensity.SI)))
            .toList();

    private final Design design;
    private final Value<Station> station;
    private final Value<Integer> band;
    private final Map<Aspect, Figure<EnergyIntensity>> irradiations = new HashMap<>();

    public Climate(Design design) {
        this.design = design;
        station = design.setting(LOCATION).map(word -> Station.valueOf(word.toUpperCase(Locale.ROOT)));
        band = design.setting(Settings.ALTITUDE)
                .flatMap(altitude -> altitude.isAtLeast(MOUNTAINS)
                        ? new Value.Unknown<>(List.of())
                        : Value.of(
                                (int) Math.max(0, altitude.over(BAND_HEIGHT).base() + 1e-9), Source.code("Table 7")));
    }

    public static List<Input<?>> declared() {
        return Stream.<Input<?>>concat(Stream.of(LOCATION), LOST_CELLS.stream()).toList();
    }

    public Value<Station> station() {
        return station;
    }

    /** A limit from a table that has a column for each region. */
    public <Q extends Quantity<Q>> Figure<Q> limit(String name, Table table, String row, Unit<Q> unit) {
        return byRegion(name, table.name(), unit, region -> table.number(row, Choice.word(region)));
    }

    public <Q extends Quantity<Q>> Figure<Q> byRegion(
            String name, String reference, Unit<Q> unit, ToDoubleFunction<Region> amount) {
        Value<Q> limit = station.map(Station::region)
                .flatMap(region -> Value.of(
                        unit.of(amount.applyAsDouble(region)), Source.code(reference + ", " + region.label())));
        return Figure.of(name, limit, unit.of(0).dimension());
    }

    /** DH, in thousands of kelvin hours a year. */
    public Figure<Factor> degreeHours() {
        return Figure.of("DH 冷房度時", cell("DH").map(Factor.PLAIN::of), Factor.DIMENSION);
    }

    /** IH. */
    public Figure<EnergyIntensity> irradiation(Aspect aspect) {
        return irradiations.computeIfAbsent(aspect, key -> facing(key, "IH 冷房日射時 ", this::irradiation));
    }

    /** fk. */
    public Figure<Factor> solarFactor(Aspect aspect) {
        return facing(
                aspect,
                "solar factor fk 日射修正係數 ",
                (name, point) -> Figure.of(
                        name,
                        station.flatMap(city -> Value.of(
                                solarFactor(city, point), Source.code(SOLAR_FACTORS.name() + ", " + city.label()))),
                        Factor.DIMENSION));
    }

    /** Asks for the cells of Table 7.4 that stand reconstructed for these aspects; it asks nothing if there is none. */
    public List<Need> reconstructedFor(List<Aspect> aspects) {
        if (!band.optional().equals(Optional.of(0))) {
            return List.of();
        }
        return aspects.stream()
                .filter(Aspect::isTabulated)
                .flatMap(aspect -> aspect.points().stream())
                .filter(this::isLost)
                .distinct()
                .flatMap(point -> entered(point, 0).needs().stream())
                .toList();
    }

    /** Of two compass points that are as near, the sunnier counts. */
    private <Q extends Quantity<Q>> Figure<Q> facing(
            Aspect aspect, String symbol, BiFunction<String, String, Figure<Q>> table) {
        String name = symbol + aspect.label();
        Figure<Q> figure;
        if (aspect.isTabulated()) {
            figure = aspect.points().stream()
                    .map(point -> table.apply(name, point))
                    .max(Comparator.comparing(Figure::most))
                    .orElseThrow();
        } else {
            double ks = aspect.points().stream()
                    .mapToDouble(point -> TILT_FACTORS.number(point, Integer.toString(aspect.tiltUpTo())))
                    .max()
                    .orElseThrow();
            figure = table.apply(symbol + "H 水平面", Aspect.HORIZONTAL)
                    .map(name, "horizontal × Ks " + ks + ", " + TILT_FACTORS.name(), level -> level.times(ks));
        }
        return aspect.tiltUpTo() == 0 ? figure : figure.given(design.setting(Settings.TRUE_NORTH));
    }

    private Figure<EnergyIntensity> irradiation(String name, String point) {
        if (!isLost(point) || !band.isKnown()) {
            return Figure.of(name, cell(point).map(EnergyIntensity.SI::of), EnergyIntensity.DIMENSION);
        }
        int column = band.optional().orElseThrow();
        // The note to Table 8 defines fk as IH over that of Taipei's south.
        EnergyIntensity lowland = EnergyIntensity.SI
                .of(Station.TAIPEI.weather().number("S", BANDS.get(0)))
                .times(solarFactor(Station.KAOHSIUNG, point).base());
        Value<EnergyIntensity> entered = entered(point, column);
        if (entered.isKnown()) {
            return Figure.of(name, entered, EnergyIntensity.DIMENSION);
        } else if (column == 0) {
            return Figure.exactly(name, lowland, Source.code("reconstructed from Table 8 表8"))
                    .assuming("The text of Table 7.4 表7.4 lacks Kaohsiung's row " + point
                            + "; its IH is reconstructed from Table 8, to within 1.7 kWh/m²·yr.");
        }
        return Figure.within(name, entered, EnergyIntensity.ZERO, lowland)
                .assuming("The text of Table 7.4 表7.4 lacks Kaohsiung's row " + point
                        + "; its IH is taken as at most the value below 200 m, which is reconstructed from Table 8.");
    }

    private boolean isLost(String point) {
        return station.optional().filter(city -> !city.weather().has(point)).isPresent();
    }

    private Value<EnergyIntensity> entered(String point, int column) {
        return design.value(design.items().named(LOST_ROWS, point), LOST_CELLS.get(column));
    }

    private Value<Double> cell(String row) {
        return station.with(
                        band,
                        Source.code("Table 7"),
                        (city, column) -> Value.of(
                                city.weather().number(row, BANDS.get(column)),
                                Source.code(city.weather().name() + ", " + BANDS.get(column) + " m")))
                .flatMap(cell -> cell);
    }

    private static Factor solarFactor(Station city, String point) {
        return Factor.PLAIN.of(SOLAR_FACTORS.number(point, Choice.word(city)));
    }
}
