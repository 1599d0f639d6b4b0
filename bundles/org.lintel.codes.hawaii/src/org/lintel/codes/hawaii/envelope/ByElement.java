package org.lintel.codes.hawaii.envelope;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Quantity;

/** Writes one finding for each element, or one for each of its parts that come out differently. */
final class ByElement {
    private ByElement() {}

    static <Q extends Quantity<Q>> void each(
            Inspection check,
            List<Surface> surfaces,
            Function<Surface, Figure<Q>> figure,
            BiConsumer<Draft, Figure<Q>> conclusion) {
        each(check, surfaces, figure, found -> List.of(found.least(), found.most()), conclusion);
    }

    /** @param likeness is equal for the results that share a finding */
    static <T> void each(
            Inspection check,
            List<Surface> surfaces,
            Function<Surface, T> result,
            Function<T, ?> likeness,
            BiConsumer<Draft, T> conclusion) {
        Map<Element, Map<Object, T>> results = new LinkedHashMap<>();
        for (Surface surface : surfaces) {
            T found = result.apply(surface);
            results.computeIfAbsent(Fabric.subject(surface), key -> new LinkedHashMap<>())
                    .putIfAbsent(likeness.apply(found), found);
        }
        results.forEach((element, parts) -> {
            int number = 0;
            for (T part : parts.values()) {
                Draft finding = check.finding(element);
                number++;
                conclusion.accept(number == 1 ? finding : finding.part(Integer.toString(number)), part);
            }
        });
    }
}
