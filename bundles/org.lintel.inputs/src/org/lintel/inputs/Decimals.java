package org.lintel.inputs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lintel.model.values.InputException;

/** How one sheet writes its numbers. {@code 1,200} alone is doubtful; beside {@code 0,35} it is not. */
final class Decimals {
    private static final Pattern LEADING_NUMBER = Pattern.compile("(?s)([-+]?\\d(?:[\\d.,'’\\p{Z}]*\\d)?)(.*)");
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([.,'’\\p{Z}])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,](\\d+))?");

    private final boolean usesComma;
    private final boolean usesPoint;

    Decimals(List<String> values) {
        List<String> plain = values.stream()
                .map(LEADING_NUMBER::matcher)
                .filter(Matcher::matches)
                .map(parts -> parts.group(1))
                .filter(number -> !DOUBTFUL.matcher(number).matches())
                .toList();
        usesComma = plain.stream().anyMatch(number -> number.matches("[-+]?\\d+,\\d+"));
        usesPoint = plain.stream().anyMatch(number -> number.matches("[-+]?\\d+\\.\\d+"));
    }

    /** The value without thousands separators, and with a point for a comma that the sheet shows to be decimal. */
    String plain(String value) throws InputException {
        Matcher parts = LEADING_NUMBER.matcher(value);
        if (!parts.matches()) {
            return value;
        }
        String number = parts.group(1);
        if (DOUBTFUL.matcher(number).matches()) {
            if (usesComma && number.contains(".")) {
                throw new InputException("this file has decimal commas, so '" + number + "' could be "
                        + number.replace(".", "") + " or " + number.replace('.', ',') + "0; write one of these");
            }
            return usesComma && !usesPoint ? number.replace(',', '.') + parts.group(2) : value;
        }
        Matcher grouped = GROUPED.matcher(number);
        if (!grouped.matches()) {
            return value;
        }
        String fraction = grouped.group(3) == null ? "" : "." + grouped.group(3);
        return grouped.group(1).replace(grouped.group(2), "") + fraction + parts.group(2);
    }
}
