package org.lintel.model.values;

/** How a space is heated or cooled. */
public enum Conditioning {
    CONDITIONED,
    SEMI_CONDITIONED,
    UNCONDITIONED,
    OUTDOORS
}
