package org.lintel.inputs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row that names the columns. */
record Header(Row row) {
    static Optional<Header> of(Row row) {
        Header header = new Header(row);
        boolean complete =
                Stream.of(Column.TARGET, Column.INPUT, Column.VALUE).allMatch(column -> header.index(column) >= 0);
        return complete ? Optional.of(header) : Optional.empty();
    }

    /** From 0; negative for a column that the sheet lacks. */
    int index(Column column) {
        return indices(column).stream().findFirst().orElse(-1);
    }

    List<Integer> indices(Column column) {
        return IntStream.range(0, width())
                .filter(index -> column.isHeadedBy(row.cell(index)))
                .boxed()
                .toList();
    }

    int width() {
        return row.cells().size();
    }

    /** For example {@code column C (value)}. */
    String describe(Column column) {
        return "column " + letters(index(column)) + " (" + column.heading() + ")";
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
