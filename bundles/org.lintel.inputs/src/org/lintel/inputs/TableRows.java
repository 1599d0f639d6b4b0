package org.lintel.inputs;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lintel.design.NamedValue;
import org.lintel.model.values.InputException;

/** Finds the row of a default table that a value names. Case, punctuation and an x for × do not matter. */
final class TableRows {
    private static final Pattern TIMES = Pattern.compile("^(\\d+)\\s*[x×]");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\d./]+");
    private static final int MOST_OFFERED = 5;

    private TableRows() {}

    /**
     * @return empty where the text is like no row
     * @throws InputException where it is like some, which the message lists
     */
    static Optional<NamedValue> find(String text, List<NamedValue> rows) throws InputException {
        List<String> words = words(text);
        Optional<NamedValue> named =
                rows.stream().filter(row -> words(row.row()).equals(words)).findFirst();
        List<String> telling = words.stream().filter(word -> word.length() > 3).toList();
        List<NamedValue> near = rows.stream()
                .filter(row -> shared(telling, row) > 0)
                .sorted(Comparator.comparingLong(row -> -shared(words, row)))
                .limit(MOST_OFFERED)
                .toList();
        if (named.isEmpty() && !near.isEmpty()) {
            throw new InputException("'" + text + "' is neither an amount nor a row of "
                    + near.get(0).table()
                    + "; the nearest rows are "
                    + near.stream().map(row -> "'" + row.row() + "'").collect(Collectors.joining("; ")));
        }
        return named;
    }

    /** Words at the same place count twice, since a row starts with a count that other places repeat. */
    private static long shared(List<String> words, NamedValue row) {
        List<String> own = words(row.row());
        return words.stream()
                .mapToLong(word -> !own.contains(word) ? 0 : own.indexOf(word) == words.indexOf(word) ? 2 : 1)
                .sum();
    }

    private static List<String> words(String text) {
        return GAP.splitAsStream(
                        TIMES.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceFirst("$1 "))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
