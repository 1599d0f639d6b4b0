package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lintel.model.values.Need;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Quantity;

/** Figures that stand for several. */
final class Figures {
    private Figures() {}

    /** The span of the figures of all cases. It asks for what any of them lacks. */
    static <T, Q extends Quantity<Q>> Figure<Q> across(OneOf<T> cases, Function<T, Figure<Q>> figure) {
        List<Figure<Q>> figures = new ArrayList<>();
        for (T each : cases.cases()) {
            figures.add(figure.apply(each));
        }
        return merged(figures).given(cases.grounds());
    }

    /** Their span, with the steps of the first and the needs and assumptions of all. */
    static <Q extends Quantity<Q>> Figure<Q> merged(List<Figure<Q>> figures) {
        if (figures.size() == 1) {
            return figures.get(0);
        }
        Set<Need> needs = new LinkedHashSet<>();
        Set<String> assumptions = new LinkedHashSet<>();
        for (Figure<Q> figure : figures) {
            needs.addAll(figure.needs());
            assumptions.addAll(figure.assumptions());
        }
        return Figure.anyOf(figures)
                .given(new Value.Unknown<>(List.copyOf(needs)))
                .given(new Value.Known<>(true, Source.calculation("cases"), List.copyOf(assumptions)));
    }
}
