package org.lintel.takeoff;

import java.util.List;
import org.lintel.geometry.Facet;
import org.lintel.model.Element;

/**
 * A cell with no room squarely behind it. It is either a strip of the envelope, such as a slab edge or a corner, or
 * a part of something that encloses nothing.
 *
 * @param front null where the cell is no exposed face: it is buried in a parapet or the like, or is an open joint
 * @param column the core through the cell's probe; null if none has been drilled
 */
record Leftover(Face face, Facet facet, Air front, Element element, Column column) {
    Patch continuing(Patch seed, Element as, List<Element> layers) {
        return new Patch(face, facet, front == null ? seed.front() : front, seed.room(), as, layers, seed.thickness());
    }

    /** A buried cell can only continue the outside. */
    boolean isOutside() {
        return front == null || front.isOutside();
    }

    Leftover with(Facet part) {
        return part == facet ? this : new Leftover(face, part, front, element, null);
    }
}
