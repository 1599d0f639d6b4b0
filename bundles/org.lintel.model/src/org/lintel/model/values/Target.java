package org.lintel.model.values;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What an entry is about. In the pattern of a type, a name or a rule, {@code *} stands for any text. */
public record Target(Level level, String pattern) {
    /** From the weakest to the strongest. */
    public enum Level {
        BUILDING,
        KIND,
        TYPE,
        NAME,
        GUID,
        RULE,
        /** Its pattern is the key of a kind, a colon and a name. */
        ITEM
    }

    public static final Target BUILDING = new Target(Level.BUILDING, "");

    private static final Pattern GLOBAL_ID = Pattern.compile("[0-9A-Za-z_$]{22}");
    private static final Choice<Scope> KINDS = new Choice<>(
            Scope.class, List.of(Scope.values()).subList(Scope.WALL.ordinal(), Scope.RULE.ordinal()), Choice::word);

    public static Target parse(String text) throws InputException {
        String stripped = text.strip();
        if ("building".equalsIgnoreCase(stripped)) {
            return BUILDING;
        }
        if (GLOBAL_ID.matcher(stripped).matches()) {
            return new Target(Level.GUID, stripped);
        }
        String[] parts = stripped.split(":", 2);
        String pattern = parts.length == 2 ? parts[1].strip() : "";
        return switch (pattern.isEmpty() ? "" : parts[0].strip().toLowerCase(Locale.ROOT)) {
            case "kind" -> new Target(Level.KIND, Choice.word(KINDS.parse(pattern, "")));
            case "type" -> new Target(Level.TYPE, pattern);
            case "name" -> new Target(Level.NAME, pattern);
            case "rule" -> new Target(Level.RULE, pattern);
            default -> item(text, Choice.hyphenated(parts[0]), pattern);
        };
    }

    /** Whether there is such a kind of item depends on the code, and is checked when the entry is read. */
    private static Target item(String text, String kind, String name) throws InputException {
        if (name.isEmpty() || !kind.matches("[a-z][a-z0-9.-]*")) {
            throw new InputException(refusal(text));
        }
        return new Target(Level.ITEM, kind + ":" + name);
    }

    public static String refusal(String text) {
        return "'" + text + "' is not a target; use building, kind:..., type:..., name:..., rule:... or a GlobalId";
    }

    /** The key of an item's kind; empty for any other target. */
    public String itemKind() {
        return level == Level.ITEM ? pattern.substring(0, pattern.indexOf(':')) : "";
    }

    /** The pattern, less the kind of an item. */
    public String name() {
        return level == Level.ITEM ? pattern.substring(pattern.indexOf(':') + 1) : pattern;
    }

    @Override
    public String toString() {
        return switch (level) {
            case BUILDING -> "building";
            case GUID, ITEM -> pattern;
            case KIND, TYPE, NAME, RULE -> Choice.word(level) + ":" + pattern;
        };
    }
}
