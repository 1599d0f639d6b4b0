package org.lintel.rules;

import java.util.List;
import java.util.Set;
import org.lintel.design.NamedValue;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Quantity;

/** Values that a code lets a reviewer use where a product's own are not known. None is ever used unless picked. */
public record DefaultTable<Q extends Quantity<Q>>(String name, Input<Q> input, List<Product<Q>> products) {
    /**
     * A row of the table.
     *
     * @param scopes the kinds of element that it can describe
     * @param adjustments those of the table's footnotes that can apply to it
     */
    public record Product<Q extends Quantity<Q>>(
            String name, Q value, Set<Scope> scopes, List<Adjustment<Q>> adjustments) {}

    /** @param aspect what it describes; of adjustments with the same aspect, at most one applies */
    public record Adjustment<Q extends Quantity<Q>>(String name, Q change, String aspect) {}

    /** A product's value with these adjustments, and as its source the table, the row and the adjustments. */
    public Value.Known<Q> pick(Product<Q> product, List<Adjustment<Q>> adjustments) {
        if (!product.adjustments().containsAll(adjustments)
                || adjustments.stream().map(Adjustment::aspect).distinct().count() < adjustments.size()) {
            throw new IllegalArgumentException("These adjustments do not apply together to " + product.name());
        }
        Q value = product.value();
        StringBuilder source = new StringBuilder(name + ": " + product.name());
        for (Adjustment<Q> adjustment : adjustments) {
            value = value.plus(adjustment.change());
            source.append("; ").append(adjustment.name());
        }
        return Value.of(value, Source.code(source.toString()));
    }

    /** The rows that need no more than their name: those with no adjustments, which suit all that takes the input. */
    List<NamedValue> namedValues() {
        return products.stream()
                .filter(product ->
                        product.adjustments().isEmpty() && product.scopes().containsAll(input.scopes()))
                .map(product -> new NamedValue(input, name, product.name(), product.value()))
                .toList();
    }
}
