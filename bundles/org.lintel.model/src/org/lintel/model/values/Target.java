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
        RULE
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
            default ->
                throw new InputException("'" + text
                        + "' is not a target; use building, kind:..., type:..., name:..., rule:... or a GlobalId");
        };
    }

    @Override
    public String toString() {
        return switch (level) {
            case BUILDING -> "building";
            case GUID -> pattern;
            case KIND, TYPE, NAME, RULE -> Choice.word(level) + ":" + pattern;
        };
    }
}
