package org.lintel.reports;

import java.util.List;
import java.util.regex.Pattern;

/** Lines of text for a terminal. */
public final class Page {
    static final String INDENT = "  ";

    /** Control characters, line breaks, and the marks that reverse the direction of text. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]+");

    private static final Pattern NUMBER = Pattern.compile("-|-?[\\d,.]+( %)?");

    private final StringBuilder text = new StringBuilder();

    Page() {}

    /** One line that cannot steer a terminal, whatever a model or a file name holds. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** For example {@code 1 room} or {@code 3 rooms}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    void line(String line) {
        text.append(printable(line).stripTrailing()).append('\n');
    }

    void heading(String heading) {
        line("");
        line(heading);
    }

    /** At most so many lines, and then how many were left out. */
    void list(String indent, List<String> lines, int most) {
        int shown = lines.size() == most + 1 ? lines.size() : Math.min(most, lines.size());
        lines.subList(0, shown).forEach(line -> line(indent + line));
        if (shown < lines.size()) {
            omitted(indent, lines.size() - shown);
        }
    }

    void omitted(String indent, int count) {
        line(indent + "... and " + count + " more; --out FILE.json lists all.");
    }

    /** A headed list; nothing if it is empty. */
    void section(String heading, List<String> lines, int most) {
        if (!lines.isEmpty()) {
            heading(heading);
            list(INDENT, lines, most);
        }
    }

    /** Rows of equal length in columns. A column with numbers below its first row is set to the right. */
    void table(String indent, List<List<String>> rows) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder(indent)).toList();
        for (int column = 0; !rows.isEmpty() && column < rows.get(0).size(); column++) {
            int index = column;
            List<String> cells =
                    rows.stream().map(row -> printable(row.get(index))).toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean numbers = cells.size() > 1 && cells.stream().skip(1).allMatch(NUMBER.asMatchPredicate());
            for (int row = 0; row < rows.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row)
                        .append(numbers ? padding + cells.get(row) : cells.get(row) + padding)
                        .append(INDENT);
            }
        }
        lines.forEach(line -> line(line.toString()));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
