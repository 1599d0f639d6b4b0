package org.lintel.inputs;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.NamedValue;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;

/** Turns the rows of one sheet into entries, and names the cell that keeps a row from being one. */
final class SheetEntries {
    private final Path file;
    private final Sheet sheet;
    private final Catalogue catalogue;
    private final Decimals decimals;

    SheetEntries(Path file, Sheet sheet, Catalogue catalogue) {
        this.file = file;
        this.sheet = sheet;
        this.catalogue = catalogue;
        decimals = new Decimals(
                sheet.rows().stream().map(row -> sheet.cell(row, Column.VALUE)).toList());
    }

    List<Entry> read() throws InputException {
        Header header = sheet.header();
        for (Column column : Column.values()) {
            if (column != Column.NOTE && header.indices(column).size() > 1) {
                throw new InputException(place(header.row(), column) + ": another column has the same heading");
            }
        }
        List<Entry> entries = new ArrayList<>();
        for (Row row : sheet.rows()) {
            if (!sheet.cell(row, Column.VALUE).isEmpty()
                    && !sheet.cell(row, Column.TARGET).startsWith("#")) {
                entries.add(entry(row));
            }
        }
        return entries;
    }

    private Entry entry(Row row) throws InputException {
        requireWholeNumber(row);
        Target target = read(row, Column.TARGET, catalogue::target);
        Input<?> input = read(row, Column.INPUT, key -> catalogue.get(key, target));
        Entry entry = typedOrPicked(row, target, input);
        // Only the fit of input and target is left to refuse.
        Answers.read(List.of(from(entry, place(row, Column.TARGET))), catalogue);
        return entry;
    }

    private Entry typedOrPicked(Row row, Target target, Input<?> input) throws InputException {
        try {
            return typed(row, target, input);
        } catch (InputException refusal) {
            Optional<NamedValue> named =
                    read(row, Column.VALUE, text -> TableRows.find(text, catalogue.namedValues(input)));
            return picked(row, target, named.orElseThrow(() -> refusal));
        }
    }

    /** As the workbench enters a row that is picked: its amount, with the table and the row as the note. */
    private Entry picked(Row row, Target target, NamedValue named) {
        String note = sheet.cell(row, Column.NOTE);
        return new Entry(
                target,
                named.input().key(),
                BigDecimal.valueOf(named.amount().base()).stripTrailingZeros().toPlainString(),
                named.amount().dimension().baseUnit().symbol(),
                named.table() + ": " + named.row() + (note.isEmpty() ? "" : "; " + note),
                origin(row));
    }

    private Entry typed(Row row, Target target, Input<?> input) throws InputException {
        String unit = sheet.cell(row, Column.UNIT);
        boolean unknownUnit = !unit.isEmpty()
                && input.type()
                        .dimension()
                        .filter(kind -> kind.unit(unit).isEmpty())
                        .isPresent();
        String value =
                read(row, Column.VALUE, text -> input.type().dimension().isPresent() ? decimals.plain(text) : text);
        read(row, unknownUnit ? Column.UNIT : Column.VALUE, text -> input.type().parse(value, unit));
        return new Entry(target, input.key(), value, unit, sheet.cell(row, Column.NOTE), origin(row));
    }

    private static Entry from(Entry entry, String origin) {
        return new Entry(entry.target(), entry.input(), entry.value(), entry.unit(), entry.note(), origin);
    }

    private String origin(Row row) {
        return file.getFileName() + " " + sheet.describe(row);
    }

    /** Between commas, an unquoted {@code 0,4} is the value 0 and a 4 in the next column. */
    private void requireWholeNumber(Row row) throws InputException {
        Header header = sheet.header();
        int next = header.index(Column.VALUE) + 1;
        String value = sheet.cell(row, Column.VALUE);
        boolean suspect = row.cells().size() > header.width() || next == header.index(Column.UNIT) || "0".equals(value);
        if (sheet.commaSeparated()
                && suspect
                && value.matches("-?\\d+")
                && row.cell(next).matches("\\d+")) {
            throw new InputException(place(row, Column.VALUE) + ": the comma in '" + value + "," + row.cell(next)
                    + "' splits it into two cells; write the number with a decimal point and no comma");
        }
    }

    private <T> T read(Row row, Column column, CellReader<T> reader) throws InputException {
        try {
            return reader.read(sheet.cell(row, column));
        } catch (InputException refusal) {
            throw new InputException(place(row, column) + ": " + refusal.getMessage(), refusal);
        }
    }

    private String place(Row row, Column column) {
        return file + " " + sheet.describe(row) + ", " + sheet.header().describe(column);
    }

    private interface CellReader<T> {
        T read(String text) throws InputException;
    }
}
