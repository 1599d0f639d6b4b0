package org.lintel.ui.properties;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Opening;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.ui.entry.Entries;
import org.lintel.ui.entry.Field;
import org.lintel.ui.entry.Typed;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;

/**
 * One input of what is selected, and the edits that can be made to it.
 *
 * @param elements empty for a setting
 * @param subjects the elements, surfaces or building from which the rules read it
 */
record EditableValue<T>(Outcome outcome, Input<T> input, List<Element> elements, List<Subject> subjects) {
    List<Value<T>> values() {
        return subjects.stream().map(this::value).toList();
    }

    boolean isNeeded() {
        return subjects.stream().anyMatch(subject -> outcome.marks().isNeeded(input, subject));
    }

    boolean isEntered() {
        return values().stream().anyMatch(Value::isEntered);
    }

    Field field() {
        List<String> texts = values().stream()
                .map(value -> value.optional()
                        .map(known -> Typed.text(input, known, outcome.units()))
                        .orElse(""))
                .distinct()
                .toList();
        Set<Scope> scopes = subjects.stream()
                .map(ValueRows::scope)
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
        return new Field(input, scopes, texts.size() == 1 ? texts.get(0) : "", this::enter);
    }

    /** Takes back every entry that reaches the selection; one that also reaches other elements only after asking. */
    void revert() {
        Entries entries = new Entries(Session.get().setup(), input);
        Building building = outcome.building();
        List<Entry> reaching = entries.reaching(
                Stream.concat(subjects.stream(), elements.stream()).toList(), building);
        Set<Element> own = new HashSet<>(elements);
        List<String> shared = reaching.stream()
                .filter(entry -> !input.isSetting()
                        && building.getElements().stream()
                                .filter(element -> !own.contains(element)
                                        && !own.contains(element.getParent())
                                        && !(element instanceof Opening))
                                .anyMatch(entries.reach(entry, building)))
                .map(entry -> entry.target().toString())
                .distinct()
                .toList();
        if (shared.isEmpty()
                || MessageDialog.openConfirm(
                        Display.getCurrent().getActiveShell(),
                        "Revert to Model",
                        Words.literal(input.label() + " was entered for " + String.join(", ", shared)
                                + ", which covers other elements too. Revert them all?"))) {
            Session.get().apply("Revert " + input.label(), entries.without(reaching));
        }
    }

    private void enter(Typed typed) {
        Entries entries = new Entries(Session.get().setup(), input);
        if (typed.value().isEmpty()) {
            revert();
        } else if (elements.isEmpty()) {
            Session.get().apply("Set " + input.label(), entries.with(List.of(Target.BUILDING), typed));
        } else {
            String several = elements.size() == 1 ? "" : " of " + Words.count(elements);
            Session.get()
                    .apply("Set " + input.label() + several, entries.withElements(elements, outcome.building(), typed));
        }
    }

    private Value<T> value(Subject subject) {
        if (subject instanceof Space space && input.equals(Inputs.CONDITIONING)) {
            return outcome.design().conditioning(space).map(input.type().valueClass()::cast);
        }
        return outcome.design().value(subject, input);
    }
}
