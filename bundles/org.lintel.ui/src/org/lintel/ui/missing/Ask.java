package org.lintel.ui.missing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.inputs.Question;
import org.lintel.model.Element;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Target;
import org.lintel.ui.entry.Entries;
import org.lintel.ui.entry.Typed;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.units.UnitSystem;

/**
 * A row of the table: one input of one target.
 *
 * @param question what asks or asked for it; empty for an entry that was made elsewhere
 * @param open whether findings still wait for it
 */
record Ask(Target target, Input<?> input, Optional<Question> question, boolean open, Optional<Entry> entry) {
    record Key(Target target, String input) {}

    Key key() {
        return new Key(Entries.folded(target), input.key());
    }

    boolean isWaiting() {
        return open && entry.isEmpty();
    }

    /** Whether it is the reviewer's own statement, which is ticked and given a note. */
    boolean isStatement() {
        return input.equals(Inputs.ATTESTED) || input.equals(Inputs.PROBLEM_ACCEPTED);
    }

    boolean isTicked() {
        return entry.filter(given -> "yes".equalsIgnoreCase(given.value().strip()))
                .isPresent();
    }

    String note() {
        return entry.map(Entry::note).orElse("");
    }

    String reasons() {
        return Words.oneLine(String.join("; ", question.map(Question::reasons).orElse(List.of())));
    }

    String shown(UnitSystem units) {
        return worded(input, (type, value) -> type.type().format(value, units));
    }

    String editable(UnitSystem units) {
        return worded(input, (type, value) -> Typed.text(type, value, units));
    }

    private <T> String worded(Input<T> typed, BiFunction<Input<T>, T, String> wording) {
        try {
            return entry.isEmpty()
                    ? ""
                    : wording.apply(
                            typed,
                            typed.type().parse(entry.get().value(), entry.get().unit()));
        } catch (InputException otherCodes) {
            // The code has just been changed, and its check is under way.
            return entry.get().value();
        }
    }

    /** The elements that wait for it, or that its entry reaches. */
    List<Element> elements(Outcome outcome) {
        if (input.isSetting() || target.level() == Target.Level.RULE || target.level() == Target.Level.ITEM) {
            return List.of();
        }
        return subjects(outcome).stream()
                .flatMap(subject -> subject instanceof Surface surface ? owner(surface) : Stream.of(subject))
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .distinct()
                .toList();
    }

    /** The kinds of surface that it describes. */
    Set<Scope> scopes(Outcome outcome) {
        return subjects(outcome).stream()
                .filter(Surface.class::isInstance)
                .map(Surface.class::cast)
                .map(surface -> Scope.of(surface.getKind()))
                .collect(Collectors.toSet());
    }

    private List<Subject> subjects(Outcome outcome) {
        return question.map(Question::subjects)
                .orElseGet(() -> Stream.<Subject>concat(
                                outcome.design().surfaces().stream(), outcome.building().getElements().stream())
                        .filter(entry.map(given ->
                                        new Entries(Session.get().setup(), input).reach(given, outcome.building()))
                                .orElse(subject -> false))
                        .toList());
    }

    /** A strip takes its values from the wall or roof that it continues. */
    private static Stream<Element> owner(Surface surface) {
        List<Element> layers = surface.getBoundary().getLayers();
        return Stream.of(layers.isEmpty() ? surface.getBoundary().getElement() : layers.get(0));
    }
}
