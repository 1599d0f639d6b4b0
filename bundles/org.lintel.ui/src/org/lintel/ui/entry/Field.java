package org.lintel.ui.entry;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lintel.model.values.Input;
import org.lintel.model.values.Permit;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.rules.DefaultTable;
import org.lintel.ui.session.Outcome;

/**
 * Something that can be edited in a cell.
 *
 * @param scopes the kinds of element that it is for, which decide the default values on offer
 * @param text what the editor starts with
 * @param accept takes a value that the input's type has read
 */
public record Field(Input<?> input, Set<Scope> scopes, String text, Consumer<Typed> accept) {
    /** Stands for free text that is no value of the building. */
    public static final Input<String> NOTE = Input.setting("note", "Note", Settings.LOCATION.type());

    /** Empty for the systems of a permit, which are several words at once. */
    List<String> choices() {
        return input.type().valueClass() == Permit.class
                ? List.of()
                : input.type().choices();
    }

    Optional<DefaultTable<?>> defaults(Outcome outcome) {
        return outcome.code().stream()
                .flatMap(code -> code.defaultTables().stream())
                .filter(table ->
                        table.input().equals(input) && table.products().stream().anyMatch(this::fits))
                .findFirst();
    }

    boolean fits(DefaultTable.Product<?> product) {
        return !scopes.isEmpty() && product.scopes().containsAll(scopes);
    }
}
