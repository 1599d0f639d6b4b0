package org.lintel.rules.advice;

import java.util.List;

/** A change that can be made in degrees, from step 1, the least, to the last. */
interface Move {
    int steps();

    List<Change> at(int step);

    /** Narrower moves of which this is the sum, the weightiest first. */
    default List<Move> parts() {
        return List.of();
    }
}
