package org.lintel.rules.pack;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lintel.model.values.Choice;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Source;
import org.lintel.model.values.ValueType;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.units.Dimension;
import org.lintel.units.Quantity;

/** The limit of a pack's rule. */
record Bound<Q extends Quantity<Q>>(Criterion.Relation relation, Figure<Q> limit) {
    /** A limit needs its unit, since a bare 0.3 is a good U-value in one system of units and a poor one in the other. */
    static <Q extends Quantity<Q>> Bound<Q> read(Field rule, ValueType<Q> type, Source source) throws InputException {
        Map<String, Field> members = rule.members();
        List<Criterion.Relation> given = Stream.of(Criterion.Relation.values())
                .filter(relation -> members.containsKey(Choice.word(relation)))
                .toList();
        if (given.size() != 1) {
            throw rule.fault("give one of at-most, at-least, below and above");
        }
        Field field = members.get(Choice.word(given.get(0)));
        Q amount = field.as(text -> type.parse(text, ""));
        Dimension<Q> dimension = amount.dimension();
        if (dimension.baseUnit() != dimension.inchPound() && field.text().matches("[-+\\d.,eE]+")) {
            throw field.fault(
                    "the limit needs its unit, such as " + dimension.baseUnit() + " or " + dimension.inchPound());
        }
        return new Bound<>(given.get(0), Figure.exactly("limit", amount, source));
    }

    Criterion<Q> on(Figure<Q> actual) {
        return new Criterion<>(actual, relation, limit);
    }
}
