package org.lintel.importer.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** Chooses among the properties that state one input: the instance's before the type's, then by mapping. */
final class StatedValues {
    private static final Set<Input<?>> MAY_BE_PERCENT = Set.of(Inputs.SHGC, Inputs.SC, Inputs.VT, Inputs.REFLECTANCE);
    private static final double LEAST_PERCENTAGE = 5;

    private record Reading<T>(Statement statement, Value.Known<T> value) {}

    private StatedValues() {}

    static void settle(Exported subject) {
        for (Input<?> input : Mapping.INPUTS) {
            // Exporters' own properties for these two need more care than a plain reading.
            List<Statement> statements = subject.statements(input).stream()
                    .filter(each ->
                            input != Inputs.GLAZED_FRACTION || each.mapping().deliberate())
                    .toList();
            if (input != Inputs.SPACE_USE) {
                settle(subject, input, statements);
            }
        }
    }

    private static <T> void settle(Exported subject, Input<T> input, List<Statement> statements) {
        List<Reading<T>> rivals = new ArrayList<>();
        for (Statement statement : statements) {
            if (!rivals.isEmpty() && !isRival(statement, rivals, input)) {
                continue;
            }
            try {
                read(subject, input, statement).ifPresent(value -> rivals.add(new Reading<>(statement, value)));
            } catch (InputException e) {
                if (rivals.isEmpty() && !hasPeer(statement, statements)) {
                    subject.withhold(input, unusable(statement, e));
                    return;
                }
                subject.remark(unusable(statement, e) + " It is passed over.");
            }
        }
        if (!rivals.isEmpty()) {
            Conflicts.choose(subject, input, rivals.stream().map(Reading::value).toList());
        }
    }

    /** Whether a weaker mapping still reads something from the same instance or type. */
    private static boolean hasPeer(Statement statement, List<Statement> statements) {
        return !statement.mapping().deliberate()
                && statements.stream()
                        .anyMatch(other -> other.ofType() == statement.ofType() && other.rank() > statement.rank());
    }

    private static String unusable(Statement statement, InputException cause) {
        return statement.where() + " is '" + statement.text() + "': " + cause.getMessage() + ".";
    }

    /**
     * A repeat of the winning property is its rival. So is every other wattage, since exporters keep lamp and circuit
     * watts under many names, unless it is a type's figure that the instance overrides.
     */
    private static <T> boolean isRival(Statement statement, List<Reading<T>> rivals, Input<T> input) {
        Statement first = rivals.get(0).statement();
        if (input == Inputs.WATTS && !first.mapping().deliberate()) {
            return !statement.ofType()
                    || rivals.stream()
                            .map(Reading::statement)
                            .noneMatch(own -> !own.ofType() && own.rank() <= statement.rank());
        }
        return statement.rank() == first.rank() && statement.ofType() == first.ofType();
    }

    private static <T> Optional<Value.Known<T>> read(Exported subject, Input<T> input, Statement statement)
            throws InputException {
        Class<T> type = input.type().valueClass();
        if (input.type() instanceof Amount<?> range) {
            return amount(subject, input, range, statement)
                    .flatMap(value -> value.map(type::cast).known());
        }
        try {
            return Optional.of(statement.known(input.type().parse(statement.text(), "")));
        } catch (InputException otherWord) {
            if (statement.mapping().deliberate() && statement.mapping().values().isEmpty()
                    || Mapping.isOwnSet(statement.set())) {
                throw otherWord;
            }
            return Optional.empty();
        }
    }

    private static <Q extends Quantity<Q>> Optional<Value.Known<Q>> amount(
            Exported subject, Input<?> input, Amount<Q> range, Statement statement) throws InputException {
        Optional<Value.Known<Q>> read = Amounts.read(statement, range.least().dimension(), subject.isInFeet());
        if (read.isEmpty() || range.contains(read.get().value())) {
            return read;
        }
        Q amount = read.get().value();
        if (MAY_BE_PERCENT.contains(input) && amount.base() >= LEAST_PERCENTAGE && range.contains(amount.times(0.01))) {
            return Optional.of(
                    statement.known(amount.times(0.01)).assuming(statement.where() + " is taken as a percentage."));
        }
        throw new InputException("it is not between " + range.least().format(UnitSystem.SI) + " and "
                + range.most().format(UnitSystem.SI));
    }
}
