package org.lintel.model.values;

import org.lintel.model.Subject;

/** An input that is missing, and what it is missing for: the building for a setting, else a surface or an element. */
public record Need(Input<?> input, Subject subject) {}
