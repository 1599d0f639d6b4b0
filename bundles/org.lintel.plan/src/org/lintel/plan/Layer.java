package org.lintel.plan;

/** How an element appears in a plan. Later layers are drawn over earlier ones. */
public enum Layer {
    /** A slab or roof that is seen below the cut. */
    FLOOR,
    ROOM,
    /** A roof above the cut, drawn as a broken outline. */
    ROOF,
    /** A wall, column or other solid that the cut passes through. */
    CUT,
    /** A skylight, or a window of the storey that the cut misses. */
    BEYOND,
    /** A window, door or curtain wall panel that the cut passes through. */
    FILLING,
    FIXTURE
}
