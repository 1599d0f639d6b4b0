package org.lintel.rules;

import org.lintel.model.values.Source;
import org.lintel.model.values.Value;

/**
 * Whether a building may use a path.
 *
 * @param reason a sentence for the path's findings; empty where the path is open to all
 */
public record Eligibility(Value<Boolean> allowed, String reason) {
    static final Eligibility OPEN = new Eligibility(Value.of(true, Source.code("open to every building")), "");

    boolean isBarred() {
        return !allowed.optional().orElse(true);
    }
}
