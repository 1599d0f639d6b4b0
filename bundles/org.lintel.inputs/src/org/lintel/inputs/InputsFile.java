package org.lintel.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lintel.design.Catalogue;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;

/** Reads an inputs file. Its content decides between CSV and XLSX, not its name. */
public final class InputsFile {
    private static final long LARGEST = 20_000_000;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private InputsFile() {}

    /**
     * An entry for each row that has a value.
     *
     * @throws InputException naming the file, and the row and column of a cell that cannot be used
     */
    public static List<Entry> read(Path file, Catalogue catalogue) throws InputException {
        List<Sheet> sheets;
        try {
            sheets = sheets(bytes(file));
        } catch (InputException refusal) {
            throw new InputException(file + ": " + refusal.getMessage(), refusal);
        }
        List<Entry> entries = new ArrayList<>();
        for (Sheet sheet : sheets) {
            entries.addAll(new SheetEntries(file, sheet, catalogue).read());
        }
        return List.copyOf(entries);
    }

    /** Whether this is an inputs file in which someone has filled in a value, usable or not. */
    public static boolean hasValues(Path file) {
        try {
            return sheets(bytes(file)).stream()
                    .anyMatch(sheet -> sheet.rows().stream()
                            .anyMatch(row -> !sheet.cell(row, Column.VALUE).isEmpty()));
        } catch (InputException noInputsFile) {
            return false;
        }
    }

    private static byte[] bytes(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException("it is a folder, not an inputs file");
        }
        if (Files.notExists(file)) {
            throw new InputException("no such file");
        }
        try {
            if (Files.size(file) > LARGEST) {
                throw new InputException("an inputs file may have at most " + LARGEST / 1_000_000 + " MB");
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new InputException("it cannot be read; check its permissions", failure);
        }
    }

    private static List<Sheet> sheets(byte[] bytes) throws InputException {
        if (bytes.length == 0) {
            throw new InputException("the file is empty");
        }
        if (Encodings.startsWith(bytes, OLD_OFFICE)) {
            throw new InputException("it is an .xls workbook or has a password; save it as .xlsx or .csv without one");
        }
        List<Sheet> sheets = Encodings.startsWith(bytes, ZIP) ? XlsxSheets.read(bytes) : CsvSheets.read(bytes);
        if (sheets.isEmpty()) {
            throw new InputException("no row has the column headings target, input and value");
        }
        return sheets;
    }
}
