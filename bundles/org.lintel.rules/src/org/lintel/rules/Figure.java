package org.lintel.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lintel.model.values.Need;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Dimension;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/**
 * A named amount in a calculation, with all that it rests on. Where something is unknown it is a range, from the least
 * to the most that it could be. Amounts are never negative.
 */
public final class Figure<Q extends Quantity<Q>> {
    private record Steps(UnitSystem units, List<String> lines) {}

    private final String name;
    private final Q least;
    private final Q most;
    private final String source;
    private final List<Value<?>> values;
    private final List<Figure<?>> parts;

    /** Kept, since one limit shows in many findings. Two threads may both write it, and write the same. */
    private Steps steps;

    /** Kept likewise. */
    private List<String> assumptions;

    private Figure(String name, Q least, Q most, String source, List<Value<?>> values, List<Figure<?>> parts) {
        this.name = name;
        this.least = least;
        this.most = most;
        this.source = source;
        this.values = values;
        this.parts = parts;
    }

    /** A value that may be anything from zero up when it is unknown. */
    public static <Q extends Quantity<Q>> Figure<Q> of(String name, Value<Q> value, Dimension<Q> dimension) {
        return value instanceof Value.Known<Q> known
                ? new Figure<>(
                        name, known.value(), known.value(), known.source().detail(), List.of(value), List.of())
                : new Figure<>(
                        name,
                        dimension.ofBase(0),
                        dimension.ofBase(Double.POSITIVE_INFINITY),
                        "",
                        List.of(value),
                        List.of());
    }

    /** A value that lies within these bounds when it is unknown, as a share or a temperature does. */
    public static <Q extends Quantity<Q>> Figure<Q> within(String name, Value<Q> value, Q least, Q most) {
        return value.isKnown()
                ? of(name, value, least.dimension())
                : new Figure<>(name, least, most, "", List.of(value), List.of());
    }

    public static <Q extends Quantity<Q>> Figure<Q> exactly(String name, Q amount, Source source) {
        return new Figure<>(name, amount, amount, source.detail(), List.of(), List.of());
    }

    /** One of several amounts, such as the cells of a table. Say with {@link #given} what picks it. */
    public static <Q extends Quantity<Q>> Figure<Q> among(String name, List<Q> amounts, Source source) {
        return new Figure<>(
                name, Collections.min(amounts), Collections.max(amounts), source.detail(), List.of(), List.of());
    }

    public static <Q extends Quantity<Q>> Figure<Q> sum(String name, List<Figure<Q>> terms, Dimension<Q> dimension) {
        Q least = dimension.ofBase(0);
        Q most = least;
        for (Figure<Q> term : terms) {
            least = least.plus(term.least);
            most = most.plus(term.most);
        }
        return new Figure<>(name, least, most, "sum", List.of(), List.copyOf(terms));
    }

    /** The span of several cases of one calculation. They share their name, source and parts; the first one's are kept. */
    public static <Q extends Quantity<Q>> Figure<Q> anyOf(List<Figure<Q>> cases) {
        Figure<Q> first = cases.get(0);
        Q least = Collections.min(cases.stream().map(Figure::least).toList());
        Q most = Collections.max(cases.stream().map(Figure::most).toList());
        return new Figure<>(first.name, least, most, first.source, first.values, first.parts);
    }

    /** @param formula must not fall as this figure rises */
    public <R extends Quantity<R>> Figure<R> map(String result, String how, Function<Q, R> formula) {
        return new Figure<>(
                result,
                zeroIfUndefined(formula.apply(least)),
                zeroIfUndefined(formula.apply(most)),
                how,
                List.of(),
                List.of(this));
    }

    /** @param formula must not fall as either figure rises */
    public <P extends Quantity<P>, R extends Quantity<R>> Figure<R> with(
            Figure<P> other, String result, String how, BiFunction<Q, P, R> formula) {
        R low = zeroIfUndefined(formula.apply(least, other.least));
        R high = zeroIfUndefined(formula.apply(most, other.most));
        return new Figure<>(result, low, high, how, List.of(), List.of(this, other));
    }

    /** @param formula must not fall as this figure rises, nor rise as the other does: a difference, or a quotient */
    public <P extends Quantity<P>, R extends Quantity<R>> Figure<R> against(
            Figure<P> other, String result, String how, BiFunction<Q, P, R> formula) {
        R low = zeroIfUndefined(formula.apply(least, other.most));
        R high = formula.apply(most, other.least);
        R zero = low.dimension().ofBase(0);
        R top = Double.isNaN(high.base()) ? low.dimension().ofBase(Double.POSITIVE_INFINITY) : high;
        return new Figure<>(result, low.max(zero), top.max(zero), how, List.of(), List.of(this, other));
    }

    /** The same figure, carrying this value's assumptions, and its needs while the figure is a range. */
    public Figure<Q> given(Value<?> value) {
        return given(List.of(value));
    }

    public Figure<Q> given(List<? extends Value<?>> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<Value<?>> all = new ArrayList<>(values);
        all.addAll(more);
        return new Figure<>(name, least, most, source, all, parts);
    }

    public Figure<Q> assuming(String assumption) {
        return given(Value.assumed(true, assumption));
    }

    public Criterion<Q> atMost(Figure<Q> limit) {
        return new Criterion<>(this, Criterion.Relation.AT_MOST, limit);
    }

    public Criterion<Q> atLeast(Figure<Q> limit) {
        return new Criterion<>(this, Criterion.Relation.AT_LEAST, limit);
    }

    /** For a code under which a value equal to the limit fails. */
    public Criterion<Q> below(Figure<Q> limit) {
        return new Criterion<>(this, Criterion.Relation.BELOW, limit);
    }

    /** For a code under which a value equal to the limit fails. */
    public Criterion<Q> above(Figure<Q> limit) {
        return new Criterion<>(this, Criterion.Relation.ABOVE, limit);
    }

    /** The same figure under a name that tells it from its like in a long calculation. */
    public Figure<Q> named(String other) {
        return new Figure<>(other, least, most, source, values, parts);
    }

    /** The same figure as one step, where another finding shows how it follows. */
    public Figure<Q> inBrief(String where) {
        return new Figure<>(name, least, most, where, List.of(assumed(), new Value.Unknown<>(needs())), List.of());
    }

    public String name() {
        return name;
    }

    /** Where it came from, or how it was calculated; empty where nothing is known of it. */
    public String source() {
        return source;
    }

    public Q least() {
        return least;
    }

    /** Infinite where nothing bounds it. */
    public Q most() {
        return most;
    }

    public boolean isExact() {
        return isBounded() && most.isAtMost(least);
    }

    public boolean isBounded() {
        return Double.isFinite(most.base());
    }

    /** What would make it exact. */
    public List<Need> needs() {
        Set<Need> needs = new LinkedHashSet<>();
        addNeeds(needs);
        return List.copyOf(needs);
    }

    void addNeeds(Set<Need> needs) {
        if (!isExact()) {
            for (Value<?> value : values) {
                needs.addAll(value.needs());
            }
            for (Figure<?> part : parts) {
                part.addNeeds(needs);
            }
        }
    }

    public List<String> assumptions() {
        List<String> known = assumptions;
        if (known == null) {
            Set<String> all = new LinkedHashSet<>();
            for (Value<?> value : values) {
                all.addAll(value.assumptions());
            }
            for (Figure<?> part : parts) {
                all.addAll(part.assumptions());
            }
            known = List.copyOf(all);
            assumptions = known;
        }
        return known;
    }

    /** Its assumptions alone, for a figure that rests on this one without showing its steps. */
    public Value<Boolean> assumed() {
        return new Value.Known<>(true, Source.calculation(name), assumptions());
    }

    /** What is known of it for certain: its amount, or the known part of a sum that is open above. */
    Optional<Q> established() {
        return isExact() || !isBounded() && least.base() > 0 ? Optional.of(least) : Optional.empty();
    }

    /** Its parts and then itself, a line each. */
    List<String> steps(UnitSystem units) {
        Steps known = steps;
        if (known == null || known.units != units) {
            List<String> lines = new ArrayList<>();
            for (Figure<?> part : parts) {
                lines.addAll(part.steps(units));
            }
            lines.add(Wording.capitalised(name) + ": " + Wording.range(this, units)
                    + (source.isEmpty() || Wording.isBlank(this) ? "" : " (" + source + ")"));
            known = new Steps(units, List.copyOf(lines));
            steps = known;
        }
        return known.lines;
    }

    /** Zero times an unbounded amount is zero. */
    private static <R extends Quantity<R>> R zeroIfUndefined(R amount) {
        return Double.isNaN(amount.base()) ? amount.dimension().ofBase(0) : amount;
    }
}
