package org.lintel.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Target;

/** The settings, inputs and kinds of item that can be entered under one code. */
public final class Catalogue {

    private final Map<String, Input<?>> byId = new LinkedHashMap<>();
    private final Map<String, ItemKind> kinds = new LinkedHashMap<>();

    private final Supplier<List<NamedValue>> namedValues;

    /** @param declared a code's own settings and inputs; one with a common key takes that one's place */
    public Catalogue(List<Input<?>> declared) {
        this(declared, List::of);
    }

    /** @param namedValues asked for only when a file has a value that is no amount */
    public Catalogue(List<Input<?>> declared, Supplier<List<NamedValue>> namedValues) {
        this.namedValues = namedValues;
        Stream.of(Settings.ALL, Inputs.ALL, declared).flatMap(List::stream).forEach(input -> {
            byId.put(input.id(), input);
            input.item().ifPresent(kind -> kinds.put(kind.key(), kind));
        });
        kinds.values().forEach(kind -> kind.listing().ifPresent(listing -> byId.put(listing.id(), listing)));
    }

    public static Catalogue common() {
        return new Catalogue(List.of());
    }

    public List<Input<?>> settings() {
        return byId.values().stream().filter(Input::isSetting).toList();
    }

    /** Those of the model's elements, and of rules. */
    public List<Input<?>> inputs() {
        return byId.values().stream()
                .filter(input -> !input.isSetting() && input.item().isEmpty())
                .toList();
    }

    public List<ItemKind> itemKinds() {
        return List.copyOf(kinds.values());
    }

    public List<Input<?>> inputs(ItemKind kind) {
        return byId.values().stream()
                .filter(input -> input.item().filter(kind::equals).isPresent())
                .toList();
    }

    public List<NamedValue> namedValues(Input<?> input) {
        return namedValues.get().stream()
                .filter(value -> value.input().id().equals(input.id()))
                .toList();
    }

    /** A target as written, which is an item only if this code has its kind. */
    public Target target(String text) throws InputException {
        Target target = Target.parse(text);
        requireKind(target);
        return target;
    }

    /** The input that a key means for this target. */
    public Input<?> get(String key, Target target) throws InputException {
        requireKind(target);
        ItemKind kind = kinds.get(target.itemKind());
        String word = spelt(key);
        Input<?> input = byId.get(kind == null ? word : kind.key() + ":" + word);
        if (input == null) {
            boolean setting = target.equals(Target.BUILDING);
            String noun = setting ? "setting" : "input";
            String keys = (kind != null ? inputs(kind) : setting ? settings() : inputs())
                    .stream().map(Input::key).collect(Collectors.joining(", "));
            throw new InputException("unknown " + noun + " '" + key + "'; the " + noun + "s"
                    + (kind == null ? "" : " of " + kind.key()) + " are " + keys);
        }
        return input;
    }

    /** A key as the code spells it. */
    public static String spelt(String key) {
        return Choice.hyphenated(key);
    }

    private void requireKind(Target target) throws InputException {
        if (target.level() == Target.Level.ITEM && !kinds.containsKey(target.itemKind())) {
            throw new InputException(Target.refusal(target.toString())
                    + (kinds.isEmpty() ? "" : ", or one of " + String.join(":..., ", kinds.keySet()) + ":..."));
        }
    }
}
