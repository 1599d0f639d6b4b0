package org.lintel.importer.values;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** Settles values that disagree: the one less likely to pass, or none where that depends on the rule. */
final class Conflicts {
    private static final Set<Input<?>> MORE_IS_SAFER = Set.of(
            Inputs.U_VALUE,
            Inputs.SHGC,
            Inputs.SC,
            Inputs.WATTS,
            Inputs.LIGHTING_WATTS,
            Inputs.OCCUPANTS,
            Inputs.ABSORPTANCE);
    private static final Set<Input<?>> LESS_IS_SAFER = Set.of(
            Inputs.INSULATION_R, Inputs.HEAT_CAPACITY, Inputs.OPENABLE_FRACTION, Inputs.OUTDOOR_AIR, Inputs.AIRFLOW);
    /** Two figures this close are one, rounded differently. */
    private static final double ROUNDING = 0.01;

    private Conflicts() {}

    /** Joins what an earlier file said of the element with what this one says. A statement beats a guess. */
    static <T> void merge(Exported subject, Fact<T> earlier) {
        Optional<Value.Known<T>> later = subject.fact(earlier.input());
        if (later.isEmpty() || isGuess(later.get())) {
            subject.state(earlier.input(), earlier.value());
        } else if (!isGuess(earlier.value())) {
            choose(subject, earlier.input(), List.of(earlier.value(), later.get()));
        }
    }

    static <T> void choose(Exported subject, Input<T> input, List<Value.Known<T>> rivals) {
        boolean more = MORE_IS_SAFER.contains(input);
        boolean ordered = more || LESS_IS_SAFER.contains(input);
        Comparator<Value.Known<T>> size = Comparator.comparingDouble(each -> ((Quantity<?>) each.value()).base());
        Value.Known<T> chosen =
                ordered ? rivals.stream().max(more ? size : size.reversed()).orElseThrow() : rivals.get(0);
        subject.state(input, chosen);
        if (rivals.stream().allMatch(other -> agree(chosen.value(), other.value()))) {
            return;
        }
        String conflict = rivals.stream()
                .map(each -> input.type().format(each.value(), UnitSystem.SI) + " in " + each.source())
                .distinct()
                .collect(Collectors.joining(" and ", input.label() + " is ", "."));
        if (ordered) {
            subject.doubt(input, conflict + " The " + (more ? "higher" : "lower") + " is used.");
        } else {
            subject.withhold(input, conflict);
        }
    }

    private static boolean isGuess(Value.Known<?> value) {
        return value.source().kind() == Source.Kind.ASSUMPTION;
    }

    private static boolean agree(Object first, Object second) {
        return first instanceof Quantity<?> one && second instanceof Quantity<?> other
                ? Math.abs(one.base() - other.base()) <= ROUNDING * one.base()
                : first.equals(second);
    }
}
