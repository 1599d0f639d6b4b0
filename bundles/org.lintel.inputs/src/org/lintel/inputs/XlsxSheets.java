package org.lintel.inputs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.lintel.model.values.InputException;

/** Reads and writes Excel workbooks. */
final class XlsxSheets {
    /** The digits that Excel shows; the rest are noise from binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int WIDEST_COLUMN = 70;
    private static final int MOST_MEGABYTES = 100;
    private static final int MOST_FILES = 10_000;
    /** Beyond this a number is none that Excel can hold, and writing out its zeros could fill the memory. */
    private static final int LARGEST_EXPONENT = 400;

    private static final String DAMAGED = "it is damaged or is not an Excel workbook; save it as .xlsx or .csv";

    private XlsxSheets() {}

    /** Every sheet that has a header. */
    static List<Sheet> read(byte[] bytes) throws InputException {
        requireWithinLimits(bytes);
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            var tabs = workbook.getSheets().toList();
            for (var tab : tabs) {
                List<Row> rows = tab.read().stream()
                        .map(row -> new Row(
                                row.getRowNum(),
                                row.stream().map(XlsxSheets::text).toList()))
                        .toList();
                Sheet.among(tabs.size() == 1 ? "" : tab.getName(), rows, false).ifPresent(sheets::add);
            }
        } catch (IOException | RuntimeException damage) {
            throw new InputException(DAMAGED, damage);
        }
        return sheets;
    }

    /** The sizes that an archive states can be false, so this unpacks it and counts. */
    private static void requireWithinLimits(byte[] bytes) throws InputException {
        long room = MOST_MEGABYTES * 1_000_000L;
        try (SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel(bytes);
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            List<ZipArchiveEntry> members = Collections.list(zip.getEntries());
            if (members.size() > MOST_FILES) {
                throw new InputException("it holds more than the limit of " + MOST_FILES + " files");
            }
            for (ZipArchiveEntry member : members) {
                try (InputStream content = zip.getInputStream(member)) {
                    room -= IOUtils.skip(content, room + 1);
                }
                if (room < 0) {
                    throw new InputException("it unpacks to more than the limit of " + MOST_MEGABYTES + " MB");
                }
            }
        } catch (IOException | RuntimeException damage) {
            throw new InputException(DAMAGED, damage);
        }
    }

    /** What a cell holds. One that holds no usable number gives a text that is refused wherever a value is read. */
    private static String text(Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getFormula() != null && (cell.getRawValue() == null || cell.getValue() == null)) {
            return "=" + cell.getFormula();
        }
        if (cell.getValue() instanceof BigDecimal number) {
            if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
                return cell.getRawValue();
            }
            String digits = number.round(SHOWN).stripTrailingZeros().toPlainString();
            return isDate(cell) ? "a date (day " + digits + ")" : digits;
        }
        if (cell.getValue() instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText();
    }

    /** Where the decimal mark is a comma, Excel turns a typed 1.5 into the first of May. */
    private static boolean isDate(Cell cell) {
        Integer builtIn = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return builtIn != null && builtIn >= 14 && builtIn <= 22
                || format != null && format.matches("(?i)[^0#\"]*(dd|mmm|yy)[^0#]*");
    }

    /** All cells are written as text, so none is a formula. */
    static byte[] write(List<List<String>> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Lintel", null);
                Worksheet sheet = workbook.newWorksheet("Inputs")) {
            int columns = rows.get(0).size();
            for (int column = 0; column < columns; column++) {
                int widest = 10;
                for (int row = 0; row < rows.size(); row++) {
                    String text = rows.get(row).get(column);
                    widest = Math.max(widest, text.length() + 2);
                    if (!text.isEmpty()) {
                        sheet.value(row, column, text);
                    }
                }
                sheet.width(column, Math.min(widest, WIDEST_COLUMN));
            }
            sheet.range(0, 0, 0, columns - 1).style().bold().set();
            for (int row = 1; row < rows.size(); row++) {
                sheet.style(row, Column.VALUE.ordinal()).fillColor("FFF2CC").set();
            }
            sheet.freezePane(0, 1);
        }
        return bytes.toByteArray();
    }
}
