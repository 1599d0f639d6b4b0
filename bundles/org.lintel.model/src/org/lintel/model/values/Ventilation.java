package org.lintel.model.values;

/** How a room gets its outdoor air. */
public enum Ventilation {
    NATURAL,
    MECHANICAL
}
