package org.lintel.model.values;

import java.util.Optional;
import org.lintel.model.Subject;

/** What a model, or its geometry, says for one input of one subject. */
public record Fact<T>(Input<T> input, Value.Known<T> value) {
    /** The subject's own fact; types and parents are not consulted. */
    public static <T> Optional<Value.Known<T>> of(Subject subject, Input<T> input) {
        for (Fact<?> fact : subject.getFacts()) {
            if (fact.input.equals(input)) {
                return fact.value.map(input.type().valueClass()::cast).known();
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
