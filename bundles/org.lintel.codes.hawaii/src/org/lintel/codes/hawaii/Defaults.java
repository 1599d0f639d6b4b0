package org.lintel.codes.hawaii;

import java.util.List;
import java.util.Set;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.kit.Table;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;

/** The manual's tables of typical values, for a reviewer to pick from. */
public final class Defaults {
    private Defaults() {}

    /** @param resource a CSV file beside {@code owner}, with the column {@code value} */
    public static <Q extends Quantity<Q>> DefaultTable<Q> table(
            Class<?> owner, String resource, Input<Q> input, Unit<Q> unit, Scope... scopes) {
        Table table = new Table(owner, resource);
        return new DefaultTable<>(
                table.name(),
                input,
                table.rows().stream()
                        .map(row -> new DefaultTable.Product<>(
                                row, unit.of(table.number(row, "value")), Set.of(scopes), List.of()))
                        .toList());
    }
}
