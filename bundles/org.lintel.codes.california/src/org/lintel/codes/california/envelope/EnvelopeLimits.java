package org.lintel.codes.california.envelope;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Quantity;
import org.lintel.units.RValue;
import org.lintel.units.Unit;

/** The component limits of an edition, by climate zone and by what is behind a surface. */
record EnvelopeLimits(Table nonresidential, Table residential, Table raisedConcrete) {
    static final String RAISED_CONCRETE = "raised concrete floor R";

    static EnvelopeLimits read(Function<String, Table> tables) {
        return new EnvelopeLimits(
                tables.apply("envelope-nonresidential"),
                tables.apply("envelope-residential"),
                tables.apply("raised-concrete"));
    }

    /** @param dwelt whether the residential table applies */
    <Q extends Quantity<Q>> Figure<Q> limit(
            String name, Site site, OneOf<Boolean> dwelt, OneOf<String> rows, Unit<Q> unit) {
        if (!site.zones().isKnown()) {
            return Figure.of(
                    name, site.zones().map(any -> unit.of(0)), unit.of(0).dimension());
        }
        List<Integer> zones = site.zones().optional().orElseThrow();
        OneOf<Table> tables = dwelt.map(yes -> yes ? residential : nonresidential);
        String names = tables.cases().size() == 1
                ? tables.cases().get(0).name()
                : tables.cases().stream().map(Table::name).sorted().collect(Collectors.joining(" or "));
        String where = zones.size() == 1
                ? ", zone " + zones.get(0)
                : ", the strictest of zones "
                        + zones.stream().map(String::valueOf).collect(Collectors.joining(", "));
        boolean minimum = unit.of(0) instanceof RValue;
        return tables.flatMap(table -> rows.map(row -> strictest(table, row, zones, minimum)))
                .figure(name, Source.code(names + where + ", " + String.join(" or ", rows.cases())), unit::of)
                .given(rows.knownGrounds());
    }

    private double strictest(Table table, String row, List<Integer> zones, boolean minimum) {
        Table holder = raisedConcrete.has(row) ? raisedConcrete : table;
        double strictest = Site.cell(holder, row, zones.get(0));
        for (int zone : zones.subList(1, zones.size())) {
            double cell = Site.cell(holder, row, zone);
            strictest = minimum ? Math.max(strictest, cell) : Math.min(strictest, cell);
        }
        return strictest;
    }
}
