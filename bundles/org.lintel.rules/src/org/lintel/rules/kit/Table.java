package org.lintel.rules.kit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.rules.DefaultTable;
import org.lintel.units.Quantity;
import org.lintel.units.Unit;

/** A table of the code, from a CSV file whose first comment line names it and whose first column names the rows. */
public final class Table {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();

    private final String name;
    private final List<String> columns;
    private final Map<String, CSVRecord> rows = new LinkedHashMap<>();

    /** @param owner the class from whose package the resource is found */
    public Table(Class<?> owner, String resource) {
        try (InputStream stream = owner.getResourceAsStream(resource);
                CSVParser parser = CSVParser.parse(stream, StandardCharsets.UTF_8, FORMAT)) {
            name = parser.getHeaderComment().lines().findFirst().orElseThrow();
            columns = parser.getHeaderNames().stream().skip(1).toList();
            parser.forEach(row -> rows.put(row.get(0), row));
        } catch (IOException unreadable) {
            throw new UncheckedIOException("The table " + resource + " cannot be read", unreadable);
        }
    }

    public String name() {
        return name;
    }

    public List<String> columns() {
        return columns;
    }

    public List<String> rows() {
        return List.copyOf(rows.keySet());
    }

    public boolean has(String row) {
        return rows.containsKey(row);
    }

    public double number(String row, String column) {
        return Double.parseDouble(rows.get(row).get(column));
    }

    /** Empty for a cell with a dash, where the table has no value. */
    public Optional<Double> optional(String row, String column) {
        return "-".equals(text(row, column)) ? Optional.empty() : Optional.of(number(row, column));
    }

    public String text(String row, String column) {
        return rows.get(row).get(column);
    }

    public List<String> words(String row, String column) {
        return List.of(rows.get(row).get(column).split(" "));
    }

    /** The type of an input that picks one of the rows. */
    public Choice<String> rowChoice() {
        return new Choice<>(String.class, rows(), Function.identity());
    }

    /** One column as typical values for a reviewer to pick from. */
    public <Q extends Quantity<Q>> DefaultTable<Q> asDefaults(
            String column, Input<Q> input, Unit<Q> unit, Set<Scope> scopes) {
        return new DefaultTable<>(
                name(),
                input,
                rows().stream()
                        .map(row -> new DefaultTable.Product<>(row, unit.of(number(row, column)), scopes, List.of()))
                        .toList());
    }

    public Source source(List<String> picked) {
        return Source.code(name + ", " + (picked.size() > 5 ? "any row" : String.join(" or ", picked)));
    }
}
