package org.lintel.inputs;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A row of a sheet, with the spaces around its cells taken off.
 *
 * @param number as a spreadsheet shows it, from 1
 */
record Row(long number, List<String> cells) {
    /** Includes no-break spaces, zero-width marks and the end-of-file character of DOS. */
    private static final String SPACE = "[\\s\\p{Z}\\p{Cf}\\x1a]++";

    private static final Pattern PADDING = Pattern.compile("^" + SPACE + "|" + SPACE + "$");

    Row {
        cells = cells.stream().map(cell -> PADDING.matcher(cell).replaceAll("")).toList();
    }

    /** Empty where the row has no such cell. */
    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }
}
