package org.lintel.model.values;

/** What a reviewer can say lies beyond a surface. One that faces conditioned space is not on the envelope. */
public enum FarSide {
    OUTDOORS,
    GROUND,
    UNCONDITIONED,
    CONDITIONED
}
