package org.lintel.model.values;

/** How a space is heated or cooled, from most to least. */
public enum Conditioning {
    CONDITIONED,
    SEMI_CONDITIONED,
    UNCONDITIONED,
    OUTDOORS
}
