package org.lintel.codes.california;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Source;

/** A table of the code, from a CSV file whose first comment line names it and whose first column names the rows. */
final class Table {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();

    private final String name;
    private final List<String> columns;
    private final Map<String, CSVRecord> rows = new LinkedHashMap<>();

    Table(String resource) {
        try (InputStream stream = Table.class.getResourceAsStream(resource);
                CSVParser parser = CSVParser.parse(stream, StandardCharsets.UTF_8, FORMAT)) {
            name = parser.getHeaderComment().lines().findFirst().orElseThrow();
            columns = parser.getHeaderNames().stream().skip(1).toList();
            parser.forEach(row -> rows.put(row.get(0), row));
        } catch (IOException unreadable) {
            throw new UncheckedIOException("The table " + resource + " cannot be read", unreadable);
        }
    }

    String name() {
        return name;
    }

    List<String> columns() {
        return columns;
    }

    List<String> rows() {
        return List.copyOf(rows.keySet());
    }

    boolean has(String row) {
        return rows.containsKey(row);
    }

    double number(String row, String column) {
        return Double.parseDouble(rows.get(row).get(column));
    }

    List<String> words(String row, String column) {
        return List.of(rows.get(row).get(column).split(" "));
    }

    /** The type of an input that picks one of the rows. */
    Choice<String> rowChoice() {
        return new Choice<>(String.class, rows(), Function.identity());
    }

    Source source(List<String> picked) {
        return Source.code(name + ", " + (picked.size() > 5 ? "any row" : String.join(" or ", picked)));
    }
}
