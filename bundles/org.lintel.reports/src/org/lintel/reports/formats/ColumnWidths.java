package org.lintel.reports.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.lintel.plan.TextWidth;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Table;

/** Shares out a page's width, so that no word or number is broken while prose can still wrap. All is in ems. */
final class ColumnWidths {

    private static final double PADDING = 1.15;
    private static final double BOLD = 1.08;
    /** Longer words, such as hashes and the names that exporters make up, are broken. */
    private static final double LONGEST_WORD = 13;
    /** Prose narrower than this is hard to read, and wider than the next gains nothing. */
    private static final double NARROWEST_PROSE = 10;

    private static final double WIDEST_PROSE = 42;
    private static final Pattern SPACES = Pattern.compile("[ \\n]+|(?<=\\p{IsHan})");

    private final double[] least;
    private final double[] wanted;

    /** @param alike tables with the same columns, which look best with the same widths */
    ColumnWidths(List<Table> alike) {
        Table table = alike.get(0);
        List<Table.Row> rows =
                alike.stream().flatMap(other -> other.rows().stream()).toList();
        least = new double[table.columns().size()];
        wanted = new double[least.length];
        for (int i = 0; i < least.length; i++) {
            Table.Column column = table.columns().get(i);
            least[i] = Math.max(BOLD * longestWord(column.heading()), longestWord(column.unit()));
            wanted[i] = Math.min(BOLD * TextWidth.of(column.heading()), NARROWEST_PROSE);
            for (Table.Row row : rows) {
                admit(i, row.cells().get(i), row.total());
            }
            wanted[i] = Math.max(wanted[i], least[i]) + PADDING;
            least[i] += PADDING;
        }
    }

    private void admit(int column, Cell cell, boolean bold) {
        for (String text :
                cell instanceof Cell.Words words ? List.of(words.text(), words.note()) : List.of(cell.text())) {
            double weight = bold || cell instanceof Cell.Mark ? BOLD : 1;
            double whole =
                    weight * text.lines().mapToDouble(TextWidth::of).max().orElse(0);
            double unbroken = cell instanceof Cell.Words
                    ? Math.max(weight * longestWord(text), Math.min(whole / 3, NARROWEST_PROSE))
                    : whole;
            least[column] = Math.max(least[column], unbroken);
            wanted[column] = Math.max(wanted[column], Math.min(whole, WIDEST_PROSE));
        }
    }

    private static double longestWord(String text) {
        return Math.min(
                LONGEST_WORD,
                SPACES.splitAsStream(text).mapToDouble(TextWidth::of).max().orElse(0));
    }

    double least(List<Integer> columns) {
        return columns.stream().mapToDouble(column -> least[column]).sum();
    }

    /** The part of the measure that each of these columns gets. */
    List<Double> shares(List<Integer> columns, double measure) {
        double all = columns.stream().mapToDouble(column -> wanted[column]).sum();
        double slack = all - least(columns);
        double granted = slack == 0 ? 0 : Math.max(0, Math.min(1, (measure - least(columns)) / slack));
        double total = least(columns) + granted * slack;
        return columns.stream()
                .map(column -> (least[column] + granted * (wanted[column] - least[column])) / total)
                .toList();
    }
}
