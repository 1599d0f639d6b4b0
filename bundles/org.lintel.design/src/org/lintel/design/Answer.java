package org.lintel.design;

import java.util.stream.Collectors;
import org.lintel.model.Element;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;

/** An entry whose value has been read by its input's type. */
record Answer(Entry entry, Fact<?> fact, Wildcard pattern) {
    static <T> Answer read(Entry entry, Input<T> input) throws InputException {
        requireFit(entry.target(), input);
        try {
            T value = input.type().parse(entry.value(), entry.unit());
            String note = entry.note().isBlank() ? "" : " (" + entry.note() + ")";
            Fact<T> fact = new Fact<>(input, Value.of(value, Source.input(entry.origin() + note)));
            return new Answer(entry, fact, new Wildcard(entry.target().name()));
        } catch (InputException refusal) {
            throw new InputException(input.key() + ": " + refusal.getMessage(), refusal);
        }
    }

    private static void requireFit(Target target, Input<?> input) throws InputException {
        boolean ofRules = input.scopes().contains(Scope.RULE);
        boolean fits =
                switch (target.level()) {
                    case BUILDING -> !ofRules && input.item().isEmpty();
                    case KIND -> input.scopes().stream().map(Choice::word).anyMatch(target.pattern()::equals);
                    case TYPE, NAME, GUID ->
                        !ofRules && !input.isSetting() && input.item().isEmpty();
                    case RULE -> ofRules;
                    case ITEM -> input.item().isPresent();
                };
        if (!fits) {
            String scopes = input.scopes().stream().map(Choice::word).collect(Collectors.joining(", "));
            throw new InputException(input.key() + " does not apply to " + target + "; it is for: " + scopes);
        }
    }

    Target.Level level() {
        return entry.target().level();
    }

    <T> Value<T> as(Input<T> input) {
        return fact.value().map(input.type().valueClass()::cast);
    }

    <T> Value.Known<T> known(Input<T> input) {
        return as(input).known().orElseThrow();
    }

    boolean isOf(Input<?> input) {
        return fact.input().equals(input);
    }

    /** Whether the target covers everything of this scope. */
    boolean covers(Scope scope) {
        return level() == Target.Level.BUILDING
                || level() == Target.Level.KIND && entry.target().pattern().equals(Choice.word(scope));
    }

    boolean names(Element element) {
        return Naming.names(entry.target(), pattern, element);
    }
}
