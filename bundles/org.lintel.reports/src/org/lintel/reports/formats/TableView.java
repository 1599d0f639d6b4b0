package org.lintel.reports.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Paper;
import org.lintel.reports.content.Table;

/**
 * A table, or some of its columns, as its template needs it.
 *
 * @param wide whether it needs the sheet on its side
 * @param verdict that of all its rows, if they have the same; else empty
 * @param leastWidth in ems
 */
record TableView(
        String title,
        boolean wide,
        String style,
        String verdict,
        long leastWidth,
        boolean headed,
        List<Heading> headings,
        List<Line> lines,
        List<String> notes) {

    record Heading(String text, String unit, String style, String width) {}

    record Line(String style, List<Box> boxes) {}

    record Box(String style, String text, String note) {}

    /** The sizes of type in report.css, in points. */
    private static final double NORMAL = 7.5;

    private static final double SMALL = 6.5;
    /** A table of no more rows stays on one page. */
    private static final int SHORT = 10;

    /** On paper, a table too wide for a turned sheet is divided, and each part repeats the first column. */
    static List<TableView> of(Table table, ColumnWidths widths, Paper paper, boolean paged) {
        List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (int column = 0; column < table.columns().size(); column++) {
            List<Integer> part = parts.get(parts.size() - 1);
            part.add(column);
            if (paged && part.size() > 2 && widths.least(part) * SMALL > paper.wideMeasure()) {
                part.remove(part.size() - 1);
                parts.add(new ArrayList<>(List.of(0, column)));
            }
        }
        List<TableView> views = new ArrayList<>();
        for (List<Integer> part : parts) {
            double least = widths.least(part);
            boolean wide = parts.size() > 1 || least * SMALL > paper.measure();
            int measure = wide ? paper.wideMeasure() : paper.measure();
            boolean small = parts.size() > 1 || least * NORMAL > measure;
            int number = views.size() + 1;
            List<Heading> headings = headings(table, part, widths.shares(part, measure / (small ? SMALL : NORMAL)));
            views.add(new TableView(
                    table.title()
                            + (parts.size() == 1 ? "" : " (columns, part " + number + " of " + parts.size() + ")"),
                    wide,
                    (small ? "small" : "") + (table.rows().size() <= SHORT ? " short" : ""),
                    verdict(table),
                    Math.round(least),
                    table.columns().stream()
                            .anyMatch(column -> !column.heading().isEmpty()),
                    headings,
                    table.rows().stream().map(row -> line(row, part, headings)).toList(),
                    number == parts.size() ? table.notes() : List.of()));
        }
        return views;
    }

    private static String verdict(Table table) {
        List<String> verdicts =
                table.rows().stream().map(TableView::verdict).distinct().toList();
        return verdicts.size() == 1 ? verdicts.get(0) : "";
    }

    private static String verdict(Table.Row row) {
        return row.verdict().map(verdict -> "is-" + verdict.getLiteral()).orElse("");
    }

    private static List<Heading> headings(Table table, List<Integer> columns, List<Double> shares) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    Table.Column column = table.columns().get(columns.get(i));

                    String width = String.format(Locale.ROOT, "%.2f%%", 100 * shares.get(i));
                    return new Heading(column.heading(), column.unit(), alignment(table, columns.get(i)), width);
                })
                .toList();
    }

    private static Line line(Table.Row row, List<Integer> columns, List<Heading> headings) {
        return new Line(
                (verdict(row) + (row.total() ? " total" : "")).strip(),
                IntStream.range(0, columns.size())
                        .mapToObj(i -> box(
                                row.cells().get(columns.get(i)), headings.get(i).style()))
                        .toList());
    }

    /** A headed column with numbers is set to the right, its ranges and blanks too. */
    private static String alignment(Table table, int column) {
        Table.Column head = table.columns().get(column);
        boolean numbers = !head.unit().isEmpty()
                || table.rows().stream().anyMatch(row -> row.cells().get(column) instanceof Cell.Numeral);
        return numbers && !head.heading().isEmpty() ? "number" : "";
    }

    private static Box box(Cell cell, String alignment) {
        String style = cell instanceof Cell.Mark mark
                ? alignment + " mark " + mark.verdict().getLiteral()
                : alignment;
        return new Box(style.strip(), cell.text(), cell instanceof Cell.Words words ? words.note() : "");
    }
}
