package org.lintel.reports.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;

/** Numbers the sources of values, which are long and repeat. */
final class Footnotes {

    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** Such as {@code U-value 0.35 W/m²K [1]; Construction mass [2]}. */
    Cell cite(List<Stated> values) {
        return Cell.of(
                values.isEmpty()
                        ? "None known"
                        : values.stream().map(this::cite).collect(Collectors.joining("; ")));
    }

    private String cite(Stated stated) {
        int number = numbers.computeIfAbsent(stated.source().detail(), source -> numbers.size() + 1);
        return stated.input().label() + ": " + stated.text() + "\u00a0[" + number + "]";
    }

    Table table(String title) {
        return new Table(
                title,
                Table.headed("No.", "Source"),
                numbers.entrySet().stream()
                        .map(note -> Row.of(Cell.of("[" + note.getValue() + "]"), Cell.of(note.getKey())))
                        .toList());
    }
}
