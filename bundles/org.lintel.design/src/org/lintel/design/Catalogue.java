package org.lintel.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;

/** The settings and inputs that can be entered under one code. */
public final class Catalogue {
    private final Map<String, Input<?>> byKey = new LinkedHashMap<>();

    /** @param declared a code's own settings and inputs; one with a common key takes that one's place */
    public Catalogue(List<Input<?>> declared) {
        Stream.of(Settings.ALL, Inputs.ALL, declared)
                .flatMap(List::stream)
                .forEach(input -> byKey.put(input.key(), input));
    }

    public static Catalogue common() {
        return new Catalogue(List.of());
    }

    public List<Input<?>> settings() {
        return byKey.values().stream().filter(Input::isSetting).toList();
    }

    public List<Input<?>> inputs() {
        return byKey.values().stream().filter(input -> !input.isSetting()).toList();
    }

    /** @param expectSetting decides which keys the message lists when there is no such key */
    public Input<?> get(String key, boolean expectSetting) throws InputException {
        Input<?> input = byKey.get(key.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "-"));
        if (input == null) {
            String noun = expectSetting ? "setting" : "input";
            String keys = (expectSetting ? settings() : inputs())
                    .stream().map(Input::key).collect(Collectors.joining(", "));
            throw new InputException("unknown " + noun + " '" + key + "'; the " + noun + "s are " + keys);
        }
        return input;
    }
}
