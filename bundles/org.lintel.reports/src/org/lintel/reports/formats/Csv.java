package org.lintel.reports.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lintel.inputs.CsvSheets;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Table;

/** Tables as one, with the columns of them all and a first column that says which a row is from. */
public final class Csv {

    private Csv() {}

    public static byte[] of(List<Table> tables) throws IOException {
        List<Table.Column> columns = tables.stream()
                .flatMap(table -> table.columns().stream())
                .distinct()
                .toList();
        List<List<?>> lines = new ArrayList<>();
        lines.add(Stream.concat(Stream.of("table"), columns.stream().map(Csv::heading))
                .toList());
        for (Table table : tables) {
            List<Integer> places =
                    columns.stream().map(table.columns()::indexOf).toList();
            for (Table.Row row : table.rows()) {
                List<Object> line = new ArrayList<>(List.of(table.title().toLowerCase(Locale.ROOT)));
                places.forEach(
                        place -> line.add(place < 0 ? "" : field(row.cells().get(place))));
                lines.add(line);
            }
        }
        return CsvSheets.write(lines);
    }

    static String heading(Table.Column column) {
        return column.heading() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")");
    }

    static String words(Cell cell) {
        if (cell instanceof Cell.Mark mark) {
            return mark.verdict().getLiteral();
        }
        return cell instanceof Cell.Words words && !words.note().isEmpty()
                ? words.text() + " (" + words.note() + ")"
                : cell.text();
    }

    private static Object field(Cell cell) {
        return cell instanceof Cell.Numeral numeral
                ? new BigDecimal(
                        BigDecimal.valueOf(numeral.value()).stripTrailingZeros().toPlainString())
                : Templates.printable(words(cell));
    }
}
