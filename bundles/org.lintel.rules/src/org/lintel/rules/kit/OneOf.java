package org.lintel.rules.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Quantity;

/**
 * The cases that may apply, such as the rows of a table: one where enough is known.
 *
 * @param grounds the values that chose them; the unknown ones would narrow the choice
 */
public record OneOf<T>(List<T> cases, List<Value<?>> grounds) {
    public static <T> OneOf<T> just(T only, Value<?>... grounds) {
        return of(List.of(only), grounds);
    }

    public static <T> OneOf<T> of(List<T> cases, Value<?>... grounds) {
        return new OneOf<>(distinct(cases), List.of(grounds));
    }

    /** The value itself, or every possibility while it is unknown. */
    public static <T> OneOf<T> from(Value<T> value, List<T> possible) {
        return of(value.optional().map(List::of).orElse(possible), value);
    }

    public boolean is(T only) {
        return cases.equals(List.of(only));
    }

    public OneOf<T> given(Value<?> ground) {
        return new OneOf<>(
                cases, Stream.concat(grounds.stream(), Stream.of(ground)).toList());
    }

    public OneOf<T> assuming(String assumption) {
        return given(Value.assumed(true, assumption));
    }

    public <R> OneOf<R> map(Function<T, R> conversion) {
        return flatMap(item -> just(conversion.apply(item)));
    }

    /**
     * What follows from each case. An unknown that makes no difference to that is no longer asked for, and where the
     * cases differ only the assumptions that they share are kept.
     */
    public <R> OneOf<R> flatMap(Function<T, OneOf<R>> consequence) {
        if (cases.size() == 1) {
            // The usual case, once enough is known, and worth the short way.
            OneOf<R> only = consequence.apply(cases.get(0));
            List<Value<?>> all = new ArrayList<>(grounds);
            all.removeIf(ground -> !ground.isKnown());
            all.addAll(only.grounds);
            return new OneOf<>(only.cases, distinct(all));
        }
        List<OneOf<R>> outcomes = cases.stream().map(consequence).toList();
        boolean matters = outcomes.stream().map(OneOf::cases).distinct().count() > 1;
        Stream<Value<?>> own = grounds.stream().filter(ground -> matters || ground.isKnown());
        Stream<Value<?>> theirs = outcomes.stream()
                .flatMap(outcome -> outcome.grounds.stream())
                .filter(ground -> !matters
                        || !ground.isKnown()
                        || outcomes.stream().allMatch(outcome -> outcome.grounds.contains(ground)));
        return new OneOf<>(
                outcomes.stream()
                        .flatMap(outcome -> outcome.cases.stream())
                        .distinct()
                        .toList(),
                Stream.concat(own, theirs).distinct().toList());
    }

    /** The range of the amounts that the cases give. */
    public <Q extends Quantity<Q>> Figure<Q> figure(String name, Source source, Function<T, Q> amount) {
        return Figure.among(name, cases.stream().map(amount).toList(), source).given(grounds);
    }

    private static <E> List<E> distinct(List<E> all) {
        return Collections.unmodifiableList(new ArrayList<>(all.size() < 2 ? all : new LinkedHashSet<>(all)));
    }
}
