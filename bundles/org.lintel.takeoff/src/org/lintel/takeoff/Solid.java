package org.lintel.takeoff;

import org.lintel.geometry.Shell;
import org.lintel.model.Covering;
import org.lintel.model.Element;

/**
 * One shell of an element that stops air.
 *
 * @param plug what this shell stands in for if it closes an opening; else null
 */
record Solid(Element element, Shell shell, Plug plug) {
    boolean isFooting() {
        return "IfcFooting".equals(element.getIfcClass());
    }

    /** A suspended ceiling does not end a room. */
    boolean isCeiling() {
        return element instanceof Covering && "CEILING".equals(element.getPredefinedType());
    }
}
