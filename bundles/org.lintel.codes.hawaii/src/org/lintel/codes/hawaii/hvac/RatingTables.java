package org.lintel.codes.hawaii.hvac;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Factor;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;

/** Tables 10-1 to 10-7 and 11-1, which the manual lacks. A unit must meet every rating that is entered for its row. */
public final class RatingTables {
    private static final ItemKind TABLE = ItemKind.table("efficiency-table", "Row of Tables 10-1 to 10-7 or 11-1");
    private static final Input<String> ROW = HvacPlant.EQUIPMENT.input(
            "table-row", "Row of the efficiency tables; by default the unit's name", TABLE.reference());

    /** A rating of a unit, with its column in the tables. */
    public record Rating<Q extends Quantity<Q>>(
            Input<Q> rated, BiFunction<Design, Item, Figure<Q>> figure, Input<Q> column, boolean ceiling) {
        private static <Q extends Quantity<Q>> Rating<Q> least(Input<Q> rated) {
            return least(rated, asEntered(rated));
        }

        private static <Q extends Quantity<Q>> Rating<Q> least(
                Input<Q> rated, BiFunction<Design, Item, Figure<Q>> figure) {
            return new Rating<>(
                    rated, figure, TABLE.input("min-" + rated.key(), "Least " + rated.label(), rated.type()), false);
        }

        private static <Q extends Quantity<Q>> BiFunction<Design, Item, Figure<Q>> asEntered(Input<Q> rated) {
            return (design, unit) -> Figures.entered(design, unit, rated, rated.label());
        }

        public boolean isEntered(Design design, Item unit) {
            return design.value(row(design, unit), column).isKnown();
        }

        /** Against the entered row, which it asks for. */
        public Proviso test(Design design, Item unit) {
            Figure<Q> limit = Figures.entered(design, row(design, unit), column, column.label());
            return test(
                    design,
                    unit,
                    limit.isExact() ? limit.assuming("The required ratings are the reviewer's entries.") : limit);
        }

        public Proviso test(Design design, Item unit, Figure<Q> limit) {
            Figure<Q> actual = figure.apply(design, unit);
            return Proviso.of(ceiling ? actual.atMost(limit) : actual.atLeast(limit));
        }
    }

    public static final Rating<Factor> ENERGY_FACTOR = Rating.least(HvacPlant.ENERGY_FACTOR);
    public static final Rating<Ratio> THERMAL_EFFICIENCY = Rating.least(HvacPlant.THERMAL_EFFICIENCY);
    public static final Rating<Ratio> STANDBY_LOSS = new Rating<>(
            HvacPlant.STANDBY_LOSS,
            Rating.asEntered(HvacPlant.STANDBY_LOSS),
            TABLE.input("max-standby-loss", "Greatest standby loss an hour", HvacPlant.STANDBY_LOSS.type()),
            true);

    static final Rating<Factor> SEER = Rating.least(HvacPlant.SEER);
    static final List<Rating<?>> COOLING = List.of(
            Rating.least(HvacPlant.EER),
            SEER,
            Rating.least(HvacPlant.IPLV, PartLoad::iplv),
            Rating.least(HvacPlant.COP));
    static final List<Rating<?>> HEAT_PUMP = List.of(Rating.least(HvacPlant.HSPF), Rating.least(HvacPlant.HEATING_COP));
    static final List<Rating<?>> FIRED =
            List.of(Rating.least(HvacPlant.AFUE), THERMAL_EFFICIENCY, Rating.least(HvacPlant.COMBUSTION_EFFICIENCY));

    static final List<Input<?>> DECLARED = Stream.<Input<?>>concat(
                    Stream.of(ROW),
                    Stream.of(COOLING, HEAT_PUMP, FIRED, List.<Rating<?>>of(ENERGY_FACTOR, STANDBY_LOSS))
                            .flatMap(List::stream)
                            .flatMap(rating -> Stream.<Input<?>>of(rating.rated(), rating.column())))
            .toList();

    private RatingTables() {}

    /** With no column entered, it asks for those of the ratings that the unit has, or else for the first. */
    public static Proviso meets(Design design, Item unit, List<Rating<?>> ratings) {
        List<Rating<?>> entered = ratings.stream()
                .filter(rating -> rating.isEntered(design, unit))
                .toList();
        List<Rating<?>> stated = ratings.stream()
                .filter(rating -> rating.figure().apply(design, unit).isExact())
                .toList();
        List<Rating<?>> tested = entered.isEmpty() ? stated.isEmpty() ? ratings.subList(0, 1) : stated : entered;
        return Proviso.all(
                tested.stream().map(rating -> rating.test(design, unit)).toList());
    }

    private static Item row(Design design, Item unit) {
        return design.items().named(TABLE, design.value(unit, ROW).optional().orElse(unit.getName()));
    }
}
