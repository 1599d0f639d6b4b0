package org.lintel.model.values;

/** Whether glass can be seen through. */
public enum Glazing {
    TRANSPARENT,
    TRANSLUCENT
}
