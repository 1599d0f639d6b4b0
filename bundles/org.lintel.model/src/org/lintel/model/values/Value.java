package org.lintel.model.values;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lintel.model.Subject;

/** A value with its source, or what would make it known. There is no third state, so nothing defaults to zero. */
public sealed interface Value<T> {
    /** @param assumptions sentences that a verdict resting on this value must list */
    record Known<T>(T value, Source source, List<String> assumptions) implements Value<T> {
        public Known {
            assumptions = List.copyOf(assumptions);
        }

        public Known<T> assuming(String assumption) {
            return new Known<>(value, source, joined(assumptions, List.of(assumption)));
        }
    }

    record Unknown<T>(List<Need> needs) implements Value<T> {
        public Unknown {
            needs = List.copyOf(needs);
        }
    }

    static <T> Known<T> of(T value, Source source) {
        return new Known<>(value, source, List.of());
    }

    /** A default or an inference; the sentence is both its source and its assumption. */
    static <T> Known<T> assumed(T value, String sentence) {
        return new Known<>(value, Source.assumption(sentence), List.of(sentence));
    }

    static <T> Value<T> missing(Input<?> input, Subject subject) {
        return new Unknown<>(List.of(new Need(input, subject)));
    }

    default Optional<Known<T>> known() {
        return this instanceof Known<T> known ? Optional.of(known) : Optional.empty();
    }

    default Optional<T> optional() {
        return this instanceof Known<T> known ? Optional.ofNullable(known.value()) : Optional.empty();
    }

    default boolean isKnown() {
        return this instanceof Known<T>;
    }

    /** Whether a reviewer gave it, and not a model or a default. */
    default boolean isEntered() {
        return this instanceof Known<T> known && known.source().kind() == Source.Kind.INPUT;
    }

    default List<Need> needs() {
        return List.of();
    }

    default List<String> assumptions() {
        return List.of();
    }

    default Value<T> or(Supplier<? extends Value<T>> fallback) {
        return isKnown() ? this : fallback.get();
    }

    /** The same fact in another form; its source and assumptions stay. */
    default <R> Value<R> map(Function<? super T, ? extends R> conversion) {
        return this instanceof Known<T> known
                ? new Known<>(conversion.apply(known.value()), known.source(), known.assumptions())
                : new Unknown<>(needs());
    }

    /** A value looked up by this one; it has its own source and the assumptions of both. */
    default <R> Value<R> flatMap(Function<? super T, ? extends Value<R>> lookUp) {
        if (!(this instanceof Known<T> known)) {
            return new Unknown<>(needs());
        }
        Value<R> found = lookUp.apply(known.value());
        return found instanceof Known<R> result
                ? new Known<>(result.value(), result.source(), joined(assumptions(), result.assumptions()))
                : found;
    }

    /** A value calculated from two; unknown, with the needs of both, unless both are known. */
    default <U, R> Value<R> with(Value<U> other, Source source, BiFunction<? super T, ? super U, ? extends R> formula) {
        if (this instanceof Known<T> first && other instanceof Known<U> second) {
            R result = formula.apply(first.value(), second.value());
            return new Known<>(result, source, joined(assumptions(), other.assumptions()));
        }
        return new Unknown<>(joined(needs(), other.needs()));
    }

    private static <E> List<E> joined(List<E> first, List<E> second) {
        if (first.size() + second.size() < 2) {
            return first.isEmpty() ? second : first;
        }
        Set<E> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
