package org.lintel.takeoff;

import org.lintel.geometry.Shell;
import org.lintel.model.Covering;
import org.lintel.model.CurtainWall;
import org.lintel.model.Element;
import org.lintel.model.Frame;

/**
 * One shell of an element that stops air.
 *
 * @param plug what this shell stands in for if it closes an opening; else null
 */
record Solid(Element element, Shell shell, Plug plug) {
    /** A mullion, or a piece of a curtain wall that was exported as one body. */
    boolean isFraming() {
        return element instanceof Frame || element instanceof CurtainWall;
    }

    boolean isFooting() {
        return "IfcFooting".equals(element.getIfcClass());
    }

    /** A suspended ceiling does not end a room. */
    boolean isCeiling() {
        return element instanceof Covering && "CEILING".equals(element.getPredefinedType());
    }
}
