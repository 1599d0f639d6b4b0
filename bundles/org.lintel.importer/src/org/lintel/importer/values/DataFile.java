package org.lintel.importer.values;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.lintel.model.values.InputException;

/** A CSV file of mappings, built in or a user's. Lines that start with # are comments. */
record DataFile(String name, List<String> required, List<String> optional) {
    private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}\\p{Cf}\\x1a]+|[\\s\\p{Z}\\p{Cf}\\x1a]+$");

    /** @param origin the file and the line, for messages */
    record Line(String origin, boolean users, List<String> header, List<String> cells) {
        String cell(String column) {
            int index = header.indexOf(column);
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        InputException mistake(String what) {
            return new InputException(origin + ": " + what + ".");
        }
    }

    List<Line> builtIn() throws InputException {
        try (InputStream in = DataFile.class.getResourceAsStream(name)) {
            return lines(name, false, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** None if the folder has no such file. */
    List<Line> users(Path folder) throws InputException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            return List.of();
        }
        try {
            return lines(file.toString(), true, decoded(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + e.getMessage() + ").", e);
        }
    }

    private List<Line> lines(String file, boolean users, String text) throws InputException {
        List<String> texts = text.lines().toList();
        for (int i = 0; i < texts.size(); i++) {
            for (char delimiter : ",;\t|".toCharArray()) {
                List<String> header =
                        Objects.requireNonNullElse(cells(texts.get(i).toLowerCase(Locale.ROOT), delimiter), List.of());
                if (header.containsAll(required)) {
                    checkColumns(new Line(file + " line " + (i + 1), users, header, header));
                    return below(file, users, texts, i, header, delimiter);
                }
            }
        }
        if (texts.stream().allMatch(line -> line.isBlank() || line.startsWith("#"))) {
            return List.of();
        }
        throw new InputException(file + ": no line names the columns " + String.join(", ", required) + ".");
    }

    private void checkColumns(Line header) throws InputException {
        for (String column : header.cells()) {
            if (!column.isEmpty() && !required.contains(column) && !optional.contains(column)) {
                throw header.mistake("'" + column + "' is not one of the columns " + String.join(", ", required) + ", "
                        + String.join(", ", optional));
            }
        }
    }

    private List<Line> below(
            String file, boolean users, List<String> texts, int top, List<String> header, char delimiter)
            throws InputException {
        List<Line> lines = new ArrayList<>();
        for (int i = top + 1; i < texts.size(); i++) {
            List<String> cells = texts.get(i).startsWith("#") ? List.of() : cells(texts.get(i), delimiter);
            Line line = new Line(file + " line " + (i + 1), users, header, cells);
            if (cells == null) {
                throw line.mistake("a quotation mark is not closed");
            }
            if (cells.stream().allMatch(String::isEmpty)
                    || cells.get(0).startsWith("#")
                    || texts.get(i).equals(texts.get(top))) {
                continue;
            }
            if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw line.mistake("there are more cells than columns; put quotation marks round a cell that holds '"
                        + delimiter + "'");
            }
            for (String column : required) {
                if (line.cell(column).isEmpty()) {
                    throw line.mistake("the column '" + column + "' is empty");
                }
            }
            lines.add(line);
        }
        return lines;
    }

    /** Null if the line is malformed. */
    private static List<String> cells(String line, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .map(cell -> PADDING.matcher(cell).replaceAll(""))
                    .toList();
        } catch (IOException | UncheckedIOException unclosedQuote) {
            return null;
        }
    }

    /** By its byte-order mark; else UTF-8 if it is valid as that, else what Excel saves on a western Windows. */
    private static String decoded(byte[] bytes) throws IOException {
        try (BOMInputStream in = BOMInputStream.builder()
                .setInputStream(new ByteArrayInputStream(bytes))
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : StandardCharsets.UTF_8;
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(in.readAllBytes()))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
