package org.lintel.codes.hawaii;

import org.lintel.design.Design;
import org.lintel.model.Subject;
import org.lintel.model.values.Input;

/** Exceptions and credits, which are taken only when the reviewer enters them. */
public final class Claims {
    private Claims() {}

    public static boolean isMade(Design design, Subject subject, Input<Boolean> claim) {
        return design.value(subject, claim).optional().orElse(false);
    }
}
