package org.lintel.takeoff;

import java.util.Comparator;
import java.util.List;
import org.lintel.model.Covering;
import org.lintel.model.Element;
import org.lintel.model.Structure;
import org.lintel.model.Wall;

/** Decides whose a surface is. */
final class Owners {
    private static final Comparator<Element> PRECEDENCE = Comparator.comparingInt(Owners::rank)
            .thenComparing(Element::getGuid, Comparator.nullsLast(Comparator.naturalOrder()));

    private Owners() {}

    /** Of several solids that share a surface, the one that the surface best describes. */
    static Span<Solid> of(Column column, List<Span<Solid>> sharing) {
        if (sharing.size() == 1) {
            return sharing.get(0);
        }
        Span<Solid> best = null;
        boolean bestIsBroadside = false;
        for (Span<Solid> span : sharing) {
            boolean broadside = column.crossesBroadside(span);
            if (best == null
                    || (broadside == bestIsBroadside
                            ? PRECEDENCE.compare(
                                            span.owner().element(), best.owner().element())
                                    < 0
                            : broadside)) {
                best = span;
                bestIsBroadside = broadside;
            }
        }
        return best;
    }

    /** The lower, the better its claim. */
    static int rank(Element element) {
        if (element instanceof Wall) {
            return 0;
        }
        return element instanceof Structure || element instanceof Covering ? 2 : 1;
    }
}
