package org.lintel.codes.ashrae;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;

/** The envelope tables, by climate zone, category and class of construction. */
record Limits(Table table) {
    static final Input<String> CLIMATE_ZONE = Input.setting(
            Settings.CLIMATE_ZONE.key(),
            Settings.CLIMATE_ZONE.label(),
            new Choice<>(
                    String.class,
                    List.of("0A 0B 1A 1B 2A 2B 3A 3B 3C 4A 4B 4C 5A 5B 5C 6A 6B 7 8".split(" ")),
                    Function.identity()));

    private record Place(String row, String zone) {}

    /** The limit on one property of a surface. */
    record Limit<Q extends Quantity<Q>>(String name, Figure<Q> figure, boolean isSet) {}

    /**
     * @param property the last word of the table's rows
     * @param none what stands for a cell that sets no limit
     */
    <Q extends Quantity<Q>> Limit<Q> of(
            Design design, Surface surface, OneOf<String> classes, String property, Unit<Q> unit, Q none) {
        OneOf<String> zones =
                OneOf.from(design.setting(CLIMATE_ZONE).map(zone -> zone.substring(0, 1)), table.columns());
        OneOf<String> categories = Category.of(design, surface).map(Choice::word);
        OneOf<String> rows =
                categories.flatMap(category -> classes.map(kind -> category + " " + kind + " " + property));
        Function<Place, Optional<Q>> cell =
                place -> table.text(place.row(), place.zone()).isEmpty()
                        ? Optional.empty()
                        : Optional.of(unit.of(table.number(place.row(), place.zone())));
        OneOf<Optional<Q>> cells = zones.flatMap(zone -> categories.flatMap(
                category -> classes.map(kind -> cell.apply(new Place(category + " " + kind + " " + property, zone)))));
        Source source = Source.code(table.source(rows.cases())
                + (zones.cases().size() == 1 ? ", zone " + zones.cases().get(0) : ""));
        Figure<Q> figure = cells.figure("limit on " + property, source, amount -> amount.orElse(none));
        return new Limit<>(String.join("-or-", categories.cases()), figure, !cells.is(Optional.empty()));
    }
}
