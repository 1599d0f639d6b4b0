package org.lintel.rules.kit;

import java.util.stream.Stream;
import org.lintel.model.Verdict;
import org.lintel.model.values.Source;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.Verdicts;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;

/** A band of a table as its CSV file writes it: {@code >=65 <135}. The empty band holds every amount. */
public record Band(String text) {
    /** Undetermined where the figure lies partly inside. */
    public <Q extends Quantity<Q>> Verdict holds(Figure<Q> figure, Unit<Q> unit) {
        return text.isEmpty()
                ? Verdict.PASS
                : Verdicts.all(Stream.of(text.split(" "))
                        .map(bound -> test(bound, figure, unit).verdict())
                        .toList());
    }

    private static <Q extends Quantity<Q>> Criterion<Q> test(String bound, Figure<Q> figure, Unit<Q> unit) {
        boolean inclusive = bound.charAt(1) == '=';
        Figure<Q> edge = Figure.exactly(
                bound, unit.of(Double.parseDouble(bound.substring(inclusive ? 2 : 1))), Source.code(bound));
        if (bound.startsWith("<")) {
            return inclusive ? figure.atMost(edge) : figure.below(edge);
        }
        return inclusive ? figure.atLeast(edge) : figure.above(edge);
    }
}
