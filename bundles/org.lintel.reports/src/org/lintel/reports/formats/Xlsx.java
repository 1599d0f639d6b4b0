package org.lintel.reports.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Table;

/** Tables as the sheets of a workbook. Numbers are numbers, and all else is text, so no cell is a formula. */
public final class Xlsx {

    /** Excel's own limits. */
    private static final int LONGEST_TEXT = 32_767;

    private static final int LONGEST_NAME = 31;
    private static final int WIDEST_COLUMN = 60;

    private Xlsx() {}

    public static byte[] of(List<Table> tables) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try (Workbook workbook = new Workbook(bytes, "Lintel", null)) {
            for (Table table : tables) {
                try (Worksheet sheet = workbook.newWorksheet(name(table.title(), names))) {
                    fill(sheet, withUnits(table));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static String name(String title, Set<String> taken) {
        String plain = Templates.printable(title)
                .replaceAll("[\\s/\\\\?*\\[\\]:']+", " ")
                .strip();
        String name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).strip();
        for (int n = 2; name.isEmpty() || !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME - 4)) + " " + n;
        }
        return name;
    }

    /** A number's cell cannot hold its unit, so units that differ from row to row get a column beside it. */
    private static Table withUnits(Table table) {
        List<Table.Column> columns = new ArrayList<>();
        List<List<Cell>> rows =
                table.rows().stream().<List<Cell>>map(row -> new ArrayList<>()).toList();
        for (int column = 0; column < table.columns().size(); column++) {
            int index = column;
            List<Cell> cells =
                    table.rows().stream().map(row -> row.cells().get(index)).toList();
            columns.add(table.columns().get(column));
            IntStream.range(0, rows.size()).forEach(row -> rows.get(row).add(cells.get(row)));
            if (cells.stream().anyMatch(cell -> !unit(cell).isEmpty())) {
                columns.add(new Table.Column("Unit", ""));
                IntStream.range(0, rows.size()).forEach(row -> rows.get(row).add(Cell.of(unit(cells.get(row)))));
            }
        }
        return new Table(
                table.title(), columns, rows.stream().map(Table.Row::of).toList(), table.notes());
    }

    private static String unit(Cell cell) {
        return cell instanceof Cell.Numeral numeral ? numeral.unit() : "";
    }

    private static void fill(Worksheet sheet, Table table) {
        int last = table.columns().size() - 1;
        for (int column = 0; column <= last; column++) {
            String heading = Csv.heading(table.columns().get(column));
            sheet.value(0, column, text(heading));
            int widest = heading.length() + 2;
            for (int row = 0; row < table.rows().size(); row++) {
                Cell cell = table.rows().get(row).cells().get(column);
                if (cell instanceof Cell.Numeral numeral) {
                    sheet.value(row + 1, column, numeral.value());
                } else if (!cell.equals(Cell.EMPTY)) {
                    sheet.value(row + 1, column, text(Csv.words(cell)));
                }
                widest = Math.max(widest, cell.text().length());
            }
            sheet.width(column, Math.min(Math.max(widest + 2, 10), WIDEST_COLUMN));
        }
        for (int note = 0; note < table.notes().size(); note++) {
            sheet.value(table.rows().size() + 2 + note, 0, text(table.notes().get(note)));
        }
        sheet.range(0, 0, 0, last).style().bold().fillColor("E9EDF3").set();
        sheet.setAutoFilter(0, 0, table.rows().size(), last);
        sheet.freezePane(0, 1);
    }

    private static String text(String text) {
        return Templates.printable(text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT - 1) + "…");
    }
}
