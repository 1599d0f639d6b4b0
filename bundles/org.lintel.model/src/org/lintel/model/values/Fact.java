package org.lintel.model.values;

import java.util.List;
import java.util.Optional;
import org.lintel.model.Subject;

/** What a model, or its geometry, says for one input of one subject. */
public record Fact<T>(Input<T> input, Value.Known<T> value) {
    /** The subject's own fact; types and parents are not consulted. */
    @SuppressWarnings("unchecked") // Equal inputs have one type.
    public static <T> Optional<Value.Known<T>> of(Subject subject, Input<T> input) {
        List<Fact<?>> facts = subject.getFacts();
        for (int i = 0, count = facts.size(); i < count; i++) {
            if (facts.get(i).input.equals(input)) {
                return Optional.of((Value.Known<T>) facts.get(i).value);
            }
        }
        return Optional.empty();
    }

    /** Records a fact, in place of any that the subject had for this input. */
    public static <T> void state(Subject subject, Input<T> input, Value.Known<T> value) {
        subject.getFacts().removeIf(fact -> fact.input.equals(input));
        subject.getFacts().add(new Fact<>(input, value));
    }
}
