package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.DefaultTable.Adjustment;
import org.lintel.rules.DefaultTable.Product;
import org.lintel.rules.kit.Table;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** The default U-values and solar heat gain coefficients, for fenestration that has no rating. */
final class FenestrationDefaults {
    private static final List<String> PANES = List.of("single pane", "double pane");

    private FenestrationDefaults() {}

    static DefaultTable<UValue> uValues(Table table, Table adjustments) {
        List<Product<UValue>> products = new ArrayList<>();
        for (String row : table.rows()) {
            Scope kind = Scope.valueOf(table.words(row, "kind").get(0).toUpperCase(Locale.ROOT));
            for (String panes : PANES) {
                if (table.optional(row, panes).isPresent()) {
                    String name = row + ", " + panes;
                    products.add(new Product<>(
                            name,
                            UValue.INCH_POUND.of(table.number(row, panes)),
                            Set.of(kind),
                            adjustments(name, adjustments)));
                }
            }
        }
        return new DefaultTable<>(table.name(), Inputs.U_VALUE, List.copyOf(products));
    }

    static DefaultTable<Ratio> solarHeatGains(Table table) {
        List<Product<Ratio>> products = new ArrayList<>();
        for (String row : table.rows()) {
            for (String panes : PANES) {
                table.optional(row, panes)
                        .ifPresent(shgc -> products.add(
                                new Product<>(row + ", " + panes, new Ratio(shgc), Inputs.SHGC.scopes(), List.of())));
            }
        }
        return new DefaultTable<>(table.name(), Inputs.SHGC, List.copyOf(products));
    }

    private static List<Adjustment<UValue>> adjustments(String product, Table table) {
        return table.rows().stream()
                .filter(row -> product.contains(table.words(row, "products").get(0)))
                .map(row -> new Adjustment<>(
                        row,
                        UValue.INCH_POUND.of(table.number(row, "change")),
                        table.words(row, "aspect").get(0)))
                .toList();
    }
}
