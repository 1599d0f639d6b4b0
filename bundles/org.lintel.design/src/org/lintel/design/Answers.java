package org.lintel.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;

/** A reviewer's entries, validated and typed. The strongest target wins, and among equals the later entry. */
public final class Answers {
    public static final Answers NONE = new Answers(Map.of(), List.of());

    private final Map<String, List<Answer>> strongestFirst;

    private final List<Answer> asEntered;

    private Answers(Map<String, List<Answer>> strongestFirst, List<Answer> asEntered) {
        this.asEntered = asEntered;
        this.strongestFirst = strongestFirst;
    }

    /** @throws InputException for the first entry that cannot be used, naming where it was entered */
    public static Answers read(List<Entry> entries, Catalogue catalogue) throws InputException {
        Map<String, List<Answer>> byKey = new LinkedHashMap<>();
        List<Answer> asEntered = new ArrayList<>();
        for (Entry entry : entries) {
            try {
                Input<?> input = catalogue.get(entry.input(), entry.target());
                Answer answer = Answer.read(entry, input);
                asEntered.add(answer);
                byKey.computeIfAbsent(input.id(), key -> new ArrayList<>()).add(0, answer);
            } catch (InputException refusal) {
                throw new InputException(entry.origin() + ": " + refusal.getMessage(), refusal);
            }
        }
        byKey.values()
                .forEach(answers ->
                        answers.sort(Comparator.comparing(Answer::level).reversed()));
        return new Answers(byKey, asEntered);
    }

    public static boolean accepts(Entry entry, Catalogue catalogue) {
        try {
            read(List.of(entry), catalogue);
            return true;
        } catch (InputException unusable) {
            return false;
        }
    }

    /** These and then more, which win among equals. */
    public Answers with(List<Entry> more, Catalogue catalogue) throws InputException {
        return read(Stream.concat(entries().stream(), more.stream()).toList(), catalogue);
    }

    /** What was entered for the building as a whole. */
    public <T> Optional<Value<T>> setting(Input<T> input) {
        return first(input, answer -> answer.covers(Scope.BUILDING));
    }

    /** What was entered for a rule, by its id. */
    public <T> Optional<Value<T>> forRule(String ruleId, Input<T> input) {
        return first(input, answer -> answer.pattern().matches(ruleId));
    }

    <T> Optional<Value<T>> first(Input<T> input, Predicate<Answer> applies) {
        for (Answer answer : of(input)) {
            if (applies.test(answer)) {
                return Optional.of(answer.as(input));
            }
        }
        return Optional.empty();
    }

    /** The strongest first. */
    List<Answer> of(Input<?> input) {
        return strongestFirst.getOrDefault(input.id(), List.of());
    }

    /** In the order in which they were given. */
    public List<Entry> entries() {
        return asEntered.stream().map(Answer::entry).toList();
    }

    List<Answer> all() {
        return asEntered;
    }
}
