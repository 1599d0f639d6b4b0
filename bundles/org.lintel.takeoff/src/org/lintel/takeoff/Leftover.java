package org.lintel.takeoff;

import org.lintel.geometry.Facet;
import org.lintel.model.Element;

/**
 * A cell with no room squarely behind it. It is either a strip of the envelope, such as a slab edge or a corner, or
 * a part of something that encloses nothing.
 *
 * @param front null where the cell is buried in a parapet, an eave or the like
 */
record Leftover(Face face, Facet facet, Air front, Element element) {
    Leftover with(Facet part) {
        return new Leftover(face, part, front, element);
    }
}
