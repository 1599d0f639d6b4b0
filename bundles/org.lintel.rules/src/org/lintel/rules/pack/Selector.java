package org.lintel.rules.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.design.Naming;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.Orientation;
import org.lintel.units.UnitSystem;

/** The {@code where} of a pack's rule. A subject is selected when every condition holds. */
record Selector(List<BiFunction<Design, Subject, Value<Boolean>>> conditions, List<String> words) {
    static final Selector ALL = new Selector(List.of(), List.of());

    static Selector read(Field where, Kind kind, Catalogue catalogue) throws InputException {
        List<BiFunction<Design, Subject, Value<Boolean>>> conditions = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Map.Entry<String, Field> member : where.members().entrySet()) {
            Field field = member.getValue();
            words.add(member.getKey() + " " + String.join(" or ", field.each(text -> "'" + text + "'")));
            conditions.add(
                    switch (member.getKey()) {
                        case "orientation" -> orientation(field, kind);
                        case "type", "name" -> named(member.getKey(), field);
                        case "use" -> among(Inputs.SPACE_USE, field, kind);
                        default -> among(input(member.getKey(), field, catalogue), field, kind);
                    });
        }
        return new Selector(conditions, words);
    }

    /** Quotes the conditions, since a misspelt name selects nothing and is no mistake of form. */
    String selectsNo(String subject) {
        return "There is no " + subject + (words.isEmpty() ? "" : " with " + String.join(" and ", words)) + ".";
    }

    /** False as soon as one condition is, whatever is not known of the others. */
    Value<Boolean> selects(Design design, Subject subject) {
        Value<Boolean> all = Value.of(true, Source.geometry());
        for (BiFunction<Design, Subject, Value<Boolean>> condition : conditions) {
            Value<Boolean> holds = condition.apply(design, subject);
            if (!holds.optional().orElse(true)) {
                return holds;
            }
            all = all.with(holds, Source.geometry(), Boolean::logicalAnd);
        }
        return all;
    }

    private static Input<?> input(String key, Field field, Catalogue catalogue) throws InputException {
        List<Input<?>> words = Stream.concat(catalogue.settings().stream(), catalogue.inputs().stream())
                .filter(input -> input.type().valueClass() == String.class || input.type() instanceof Choice)
                .filter(input -> !input.scopes().contains(Scope.RULE))
                .toList();
        return words.stream()
                .filter(input -> input.key().equals(key))
                .findFirst()
                .orElseThrow(() ->
                        field.fault("unknown condition '" + key + "'; the conditions are orientation, use, type, name, "
                                + words.stream().map(Input::key).collect(Collectors.joining(", "))));
    }

    private static BiFunction<Design, Subject, Value<Boolean>> orientation(Field field, Kind kind)
            throws InputException {
        if (kind != Kind.WALL && kind != Kind.WINDOW && kind != Kind.DOOR) {
            throw field.fault("only walls, windows and doors have an orientation");
        }
        List<Orientation> wanted =
                field.each(text -> Choice.of(Orientation.class).parse(text, ""));
        return (design, subject) -> design.setting(Settings.TRUE_NORTH)
                .map(north -> wanted.contains(Orientation.of(((Surface) subject).getAzimuth())));
    }

    /** Matched as the targets of an inputs file are. */
    private static BiFunction<Design, Subject, Value<Boolean>> named(String level, Field field) throws InputException {
        List<Target> targets = field.each(text -> Target.parse(level + ":" + text));
        return (design, subject) -> {
            List<Element> elements = subject instanceof Surface surface
                    ? Stream.concat(
                                    Stream.of(surface.getBoundary().getElement()),
                                    surface.getBoundary().getLayers().stream())
                            .toList()
                    : List.of((Element) subject);
            return Value.of(
                    targets.stream()
                            .anyMatch(target -> elements.stream().anyMatch(element -> Naming.names(target, element))),
                    Source.geometry());
        };
    }

    private static <T> BiFunction<Design, Subject, Value<Boolean>> among(Input<T> input, Field field, Kind kind)
            throws InputException {
        List<String> wanted = field.each(text -> word(input, input.type().parse(text, "")));
        boolean own = input.scopes().contains(kind.scope());
        if (!own && !input.isSetting() && !input.scopes().contains(Scope.SPACE)) {
            throw field.fault(input.key() + " does not describe a " + Choice.word(kind));
        }
        return (design, subject) -> {
            Subject holder = own
                    ? subject
                    : input.isSetting() || Kind.room(subject) == null ? design.building() : Kind.room(subject);
            if (input.equals(Inputs.CONDITIONING) && holder instanceof Space room) {
                return design.conditioning(room).map(known -> wanted.contains(Choice.word(known)));
            }
            return design.value(holder, input).map(known -> isAmong(wanted, input, word(input, known)));
        };
    }

    /** A climate zone's number stands for all of its letters. */
    private static boolean isAmong(List<String> wanted, Input<?> input, String word) {
        return wanted.contains(word)
                || input.key().equals(Settings.CLIMATE_ZONE.key())
                        && wanted.contains(word.replaceFirst("(?<=\\d)[a-c]$", ""));
    }

    private static <T> String word(Input<T> input, T value) {
        return input.type().format(value, UnitSystem.SI).toLowerCase(Locale.ROOT);
    }
}
