package org.lintel.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.lintel.model.values.InputException;

/** Reads and writes delimited text. */
public final class CsvSheets {
    private static final Pattern DECLARED_DELIMITER = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])");
    private static final Pattern FORMULA_START = Pattern.compile("^(?=[-=+@\\t\\r])");

    private CsvSheets() {}

    /** The delimiter is the one that gives a header. */
    static List<Sheet> read(byte[] bytes) throws InputException {
        String text = Encodings.decode(bytes);
        Matcher declared = DECLARED_DELIMITER.matcher(text);
        for (char delimiter : ((declared.lookingAt() ? declared.group(1) : "") + ",;\t|").toCharArray()) {
            List<Row> rows = new ArrayList<>();
            boolean whole = parse(text, delimiter, rows);
            Optional<Sheet> sheet = Sheet.among("", rows, delimiter == ',');
            if (sheet.isPresent()) {
                if (!whole) {
                    throw new InputException("a quotation mark in row " + (rows.size() + 1) + " is never closed");
                }
                return List.of(sheet.get());
            }
        }
        return List.of();
    }

    /** Adds as many rows as can be read, and says whether those are all. */
    private static boolean parse(String text, char delimiter, List<Row> rows) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            parser.forEach(line -> rows.add(new Row(line.getRecordNumber(), line.toList())));
            return true;
        } catch (IOException | UncheckedIOException unclosedQuote) {
            return false;
        }
    }

    /** A text that a spreadsheet would take for a formula is marked as text; a number is left as it is. */
    public static byte[] write(List<? extends List<?>> rows) throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (List<?> row : rows) {
                printer.printRecord(row.stream()
                        .map(cell -> cell instanceof String words
                                ? FORMULA_START.matcher(words).replaceFirst("'")
                                : cell));
            }
        }
        // Excel takes UTF-8 for the local code page unless it is marked; scripts are better off without the mark.
        String mark = text.chars().allMatch(character -> character < 128) ? "" : "\uFEFF";
        return (mark + text).getBytes(StandardCharsets.UTF_8);
    }
}
