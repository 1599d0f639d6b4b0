package org.lintel.rules.kit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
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
    /** For so few, comparing each with each is faster than hashing them. */
    private static final int FEW = 8;

    public static <T> OneOf<T> just(T only, Value<?>... grounds) {
        return new OneOf<>(List.of(only), List.of(grounds));
    }

    public static <T> OneOf<T> of(List<T> cases, Value<?>... grounds) {
        return new OneOf<>(distinct(cases), List.of(grounds));
    }

    /** The value itself, or every possibility while it is unknown. */
    public static <T> OneOf<T> from(Value<T> value, List<T> possible) {
        return of(value.optional().map(List::of).orElse(possible), value);
    }

    public boolean is(T only) {
        return cases.size() == 1 && cases.get(0).equals(only);
    }

    public OneOf<T> given(Value<?> ground) {
        List<Value<?>> all = new ArrayList<>(grounds);
        all.add(ground);
        return new OneOf<>(cases, List.copyOf(all));
    }

    public OneOf<T> assuming(String assumption) {
        return given(Value.assumed(true, assumption));
    }

    public <R> OneOf<R> map(Function<T, R> conversion) {
        return flatMap(item -> just(conversion.apply(item)));
    }

    public List<Value<?>> knownGrounds() {
        List<Value<?>> known = new ArrayList<>();
        for (Value<?> ground : grounds) {
            if (ground.isKnown()) {
                known.add(ground);
            }
        }
        return known;
    }

    /**
     * What follows from each case. An unknown that makes no difference to that is no longer asked for, and where the
     * cases differ only the assumptions that they share are kept.
     */
    public <R> OneOf<R> flatMap(Function<T, OneOf<R>> consequence) {
        List<OneOf<R>> outcomes = new ArrayList<>(cases.size());
        List<R> following = new ArrayList<>();
        boolean matters = false;
        for (T each : cases) {
            OneOf<R> outcome = consequence.apply(each);
            outcomes.add(outcome);
            following.addAll(outcome.cases);
            matters = matters || !outcome.cases.equals(outcomes.get(0).cases);
        }
        List<Value<?>> kept = matters ? new ArrayList<>(grounds) : knownGrounds();
        for (OneOf<R> outcome : outcomes) {
            for (Value<?> ground : outcome.grounds) {
                if (!matters || !ground.isKnown() || isShared(ground, outcomes)) {
                    kept.add(ground);
                }
            }
        }
        return new OneOf<>(distinct(following), distinct(kept));
    }

    private static <R> boolean isShared(Value<?> ground, List<OneOf<R>> outcomes) {
        return outcomes.stream().allMatch(outcome -> outcome.grounds.contains(ground));
    }

    /** The range of the amounts that the cases give. */
    public <Q extends Quantity<Q>> Figure<Q> figure(String name, Source source, Function<T, Q> amount) {
        List<Q> amounts = new ArrayList<>(cases.size());
        for (T each : cases) {
            amounts.add(amount.apply(each));
        }
        return Figure.among(name, amounts, source).given(grounds);
    }

    private static <E> List<E> distinct(List<E> all) {
        if (all.size() < 2) {
            return List.copyOf(all);
        } else if (all.size() > FEW) {
            return List.copyOf(new LinkedHashSet<>(all));
        }
        List<E> distinct = new ArrayList<>(all.size());
        for (E each : all) {
            if (!distinct.contains(each)) {
                distinct.add(each);
            }
        }
        return List.copyOf(distinct);
    }
}
