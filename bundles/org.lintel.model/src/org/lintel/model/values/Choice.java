package org.lintel.model.values;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lintel.units.UnitSystem;

/** One of a fixed list of words. Case, and spaces or underscores for hyphens, do not matter. */
public record Choice<T>(Class<T> valueClass, List<T> options, Function<T, String> wording) implements ValueType<T> {
    private static final Pattern GAPS = Pattern.compile("[\\s_]+");
    private static final Map<Enum<?>, String> WORDS = new ConcurrentHashMap<>();

    public static final Choice<Boolean> YES_OR_NO =
            new Choice<>(Boolean.class, List.of(true, false), yes -> yes ? "yes" : "no");

    public static <E extends Enum<E>> Choice<E> of(Class<E> type) {
        return new Choice<>(type, List.of(type.getEnumConstants()), Choice::word);
    }

    /** A constant as users write it: {@code WOOD_FRAME} is {@code wood-frame}. */
    public static String word(Enum<?> constant) {
        return WORDS.computeIfAbsent(constant, key -> hyphenated(key.name()));
    }

    public static String hyphenated(String text) {
        return text.strip()
                .toLowerCase(Locale.ROOT)
                .transform(lower -> GAPS.matcher(lower).replaceAll("-"));
    }

    @Override
    public T parse(String text, String unit) throws InputException {
        for (T option : options) {
            if (hyphenated(wording.apply(option)).equals(hyphenated(text))) {
                return option;
            }
        }
        throw new InputException("'" + text + "' is not one of " + String.join(", ", choices()));
    }

    @Override
    public String format(T value, UnitSystem system) {
        return wording.apply(value);
    }

    @Override
    public List<String> choices() {
        return options.stream().map(wording).toList();
    }
}
