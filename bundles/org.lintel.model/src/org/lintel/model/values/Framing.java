package org.lintel.model.values;

/** The construction class of an opaque assembly. */
public enum Framing {
    WOOD_FRAME,
    METAL_FRAME,
    MASS,
    METAL_BUILDING,
    OTHER
}
