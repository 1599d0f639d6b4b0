package org.lintel.model.values;

import org.lintel.model.Space;
import org.lintel.model.Subject;

/** An input that is missing, and what it is missing for: the building for a setting, else a surface or an element. */
public record Need(Input<?> input, Subject subject) {
    /** False for the watts of luminaires that a room does not have; only another model can supply those. */
    public boolean canBeEntered() {
        return !(subject instanceof Space) || input.scopes().contains(Scope.SPACE);
    }
}
