package org.lintel.reports.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.model.Verdict;
import org.lintel.units.Dimension;
import org.lintel.units.UnitSystem;

/**
 * Rows of cells under headings. A format sets the widths, and turns or divides a table that is too wide.
 *
 * @param title may be empty
 * @param notes printed below
 */
public record Table(String title, List<Column> columns, List<Row> rows, List<String> notes) implements Block {

    /** @param unit empty where there is none */
    public record Column(String heading, String unit) {
        public static Column of(String heading, Dimension<?> dimension, UnitSystem units) {
            return new Column(heading, dimension.unit(units).symbol());
        }
    }

    /** @param verdict what a reader's filter takes it for; empty for a row that is always shown */
    public record Row(List<Cell> cells, Optional<Verdict> verdict, boolean total) {
        public static Row of(Cell... cells) {
            return of(List.of(cells));
        }

        public static Row of(List<Cell> cells) {
            return new Row(cells, Optional.empty(), false);
        }

        public static Row of(Verdict verdict, Cell... cells) {
            return new Row(List.of(cells), Optional.of(verdict), false);
        }

        public Row asTotal() {
            return new Row(cells, verdict, true);
        }
    }

    public Table {
        for (Row row : rows) {
            if (row.cells().size() != columns.size()) {
                throw new IllegalArgumentException("A row of '" + title + "' does not have a cell for each column");
            }
        }
    }

    public Table(String title, List<Column> columns, List<Row> rows) {
        this(title, columns, rows, List.of());
    }

    public static List<Column> headed(String... headings) {
        return Stream.of(headings).map(heading -> new Column(heading, "")).toList();
    }

    public Table noting(String note) {
        return new Table(
                title,
                columns,
                rows,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** Itself, or nothing if it has no rows. */
    public List<Block> unlessEmpty() {
        return rows.isEmpty() ? List.of() : List.of(this);
    }
}
