package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Column;
import org.lintel.reports.content.Table.Row;
import org.lintel.rules.Cell.Amount;
import org.lintel.rules.Cell.Outcome;
import org.lintel.rules.Cell.Range;
import org.lintel.rules.Cell.Text;
import org.lintel.rules.Worksheet;
import org.lintel.units.Quantity;

/** The code's own worksheets, whole. */
record Forms(Dossier dossier) {

    Section section() {
        List<Block> blocks = new ArrayList<>();
        for (Worksheet sheet : dossier.result()
                .code()
                .map(code -> Worksheet.filled(
                        code, dossier.design(), dossier.result().assessment()))
                .orElse(List.of())) {
            blocks.add(new Block.Heading(
                    sheet.id() + " · " + sheet.title(),
                    dossier.project() + ". Lintel's layout, not the authority's form."));
            sheet.sections().forEach(part -> blocks.add(table(sheet.id(), part)));
        }
        return new Section("Worksheets", blocks);
    }

    private Table table(String form, Worksheet.Section part) {
        int width = Math.max(
                Math.max(1, part.columns().size()),
                part.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        List<Column> columns = IntStream.range(0, width)
                .mapToObj(column -> column(part, column))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (Worksheet.Row row : part.rows()) {
            List<Cell> cells = IntStream.range(0, width)
                    .mapToObj(
                            column -> column < row.cells().size() ? cell(row, column, columns.get(column)) : Cell.EMPTY)
                    .toList();
            rows.add(new Row(cells, Optional.empty(), row.isTotal()));
        }
        List<String> notes = rows.isEmpty() && part.notes().isEmpty() ? List.of("No entries.") : part.notes();
        return new Table(form + (part.heading().isEmpty() ? "" : ": " + part.heading()), columns, rows, notes);
    }

    /** A unit that all of a column's amounts share goes in its heading. */
    private Column column(Worksheet.Section part, int column) {
        if (column >= part.columns().size()) {
            return new Column("", "");
        }
        List<String> symbols = part.rows().stream()
                .filter(row -> column < row.cells().size())
                .map(row -> row.cells().get(column))
                .map(cell ->
                        cell instanceof Amount one ? one.amount() : cell instanceof Range range ? range.least() : null)
                .filter(Objects::nonNull)
                .map(this::symbol)
                .distinct()
                .toList();
        return new Column(part.columns().get(column), symbols.size() == 1 ? symbols.get(0) : "");
    }

    private Cell cell(Worksheet.Row row, int index, Column column) {
        var cell = row.cells().get(index);
        if (cell instanceof Text words) {
            return Cell.of(words.text());
        } else if (cell instanceof Outcome outcome) {
            return Cell.of(outcome.verdict());
        } else if (cell instanceof Amount one) {
            return amount(one.amount(), column);
        } else if (cell instanceof Range range) {
            return Cell.of(
                    Double.isFinite(range.most().base())
                            ? dossier.cell(range.least()).text() + " to "
                                    + amount(range.most(), column).text()
                            : "at least " + amount(range.least(), column).text());
        }
        return Cell.of("not known");
    }

    private Cell amount(Quantity<?> amount, Column column) {
        if (dossier.cell(amount) instanceof Cell.Numeral numeral) {
            return new Cell.Numeral(numeral.value(), column.unit().isEmpty() ? symbol(amount) : "");
        }
        return amount != null && amount.base() == Double.POSITIVE_INFINITY ? Cell.of("no limit") : Cell.EMPTY;
    }

    private String symbol(Quantity<?> amount) {
        return amount.dimension().unit(dossier.units()).symbol();
    }
}
