package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lintel.rules.Figure;
import org.lintel.units.Quantity;

/** A cap that several claims share, first come, first served. */
final class Pool<K, Q extends Quantity<Q>> {
    private final Map<K, List<Figure<Q>>> taken = new HashMap<>();

    /** As much of what is wanted as is left. */
    Figure<Q> take(K key, Figure<Q> cap, Figure<Q> wanted) {
        List<Figure<Q>> before = taken.computeIfAbsent(key, absent -> new ArrayList<>());
        Figure<Q> left = before.isEmpty()
                ? cap
                : cap.against(
                        Figure.sum("claimed before", before, cap.least().dimension()),
                        "rest of the " + cap.name(),
                        "less what is claimed before",
                        Q::minus);
        before.add(wanted);
        return wanted.most().isAtMost(left.least()) && wanted.isBounded()
                ? wanted
                : Amounts.lesser(wanted.name() + ", as capped", wanted, left);
    }
}
