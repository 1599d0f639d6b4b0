package org.lintel.inputs;

import java.util.List;
import java.util.Optional;

/**
 * A table of inputs.
 *
 * @param name empty where the file has only this table
 * @param rows those below the header
 * @param commaSeparated whether an unquoted decimal comma would have split a number in two
 */
record Sheet(String name, Header header, List<Row> rows, boolean commaSeparated) {
    /** The table among these rows, if one of them is a header. Titles above it and repeats of it are dropped. */
    static Optional<Sheet> among(String name, List<Row> rows, boolean commaSeparated) {
        return rows.stream().flatMap(row -> Header.of(row).stream()).findFirst().map(header -> {
            List<Row> below = rows.stream()
                    .filter(row -> row.number() > header.row().number())
                    .filter(row -> !row.cells().equals(header.row().cells()))
                    .toList();
            return new Sheet(name, header, below, commaSeparated);
        });
    }

    String cell(Row row, Column column) {
        return row.cell(header.index(column));
    }

    /** For example {@code row 4} or {@code sheet Walls row 4}. */
    String describe(Row row) {
        return (name.isEmpty() ? "" : "sheet " + name + " ") + "row " + row.number();
    }
}
