package org.lintel.codes.california.envelope;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;

/** The component limits of an edition, by climate zone and by what is behind a surface. */
record EnvelopeLimits(Table nonresidential, Table residential) {
    /** The whole of a high-rise residential building takes the residential table; of a hotel, only the guest rooms. */
    OneOf<Table> tables(Design design, Surface surface) {
        return Occupancy.building(design)
                .flatMap(use -> use == BuildingUse.RESIDENTIAL
                        ? OneOf.just(true)
                        : Occupancy.livingQuarters(design, use, surface.getRoom()))
                .map(dwelt -> dwelt ? residential : nonresidential);
    }

    /** Which table applies, in a word that can be part of a finding's id. */
    String tableName(Design design, Surface surface) {
        OneOf<Table> tables = tables(design, surface);
        if (tables.cases().size() > 1) {
            return "unclassed";
        }
        return tables.is(residential) ? "residential" : "nonresidential";
    }

    <Q extends Quantity<Q>> Figure<Q> limit(
            String name, Design design, Surface surface, OneOf<String> rows, Unit<Q> unit) {
        Value<String> zone = design.setting(Title24Inputs.CLIMATE_ZONE);
        if (!zone.isKnown()) {
            return Figure.of(name, zone.map(any -> unit.of(0)), unit.of(0).dimension());
        }
        String number = zone.optional().orElseThrow();
        String column = column(Integer.parseInt(number));
        OneOf<Table> tables = tables(design, surface);
        String names = tables.cases().stream().map(Table::name).sorted().collect(Collectors.joining(" or "));
        return tables.flatMap(table -> rows.map(row -> table.number(row, column)))
                .figure(
                        name,
                        Source.code(names + ", zone " + number + ", " + String.join(" or ", rows.cases())),
                        unit::of)
                .given(rows.grounds().stream().filter(Value::isKnown).toList());
    }

    /** A column is headed by zones and ranges of zones: {@code 1 16}, {@code 2-5}. */
    private String column(int zone) {
        Predicate<String[]> holdsZone =
                ends -> Integer.parseInt(ends[0]) <= zone && zone <= Integer.parseInt(ends[ends.length - 1]);
        return nonresidential.columns().stream()
                .filter(heading -> Stream.of(heading.split(" "))
                        .map(range -> range.split("-"))
                        .anyMatch(holdsZone))
                .findFirst()
                .orElseThrow();
    }
}
