package org.lintel.markups.bcf;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lintel.markups.Markups;

/** The simple types of BCF: as the schemas want them, and as files have them. */
final class Values {
    static final Pattern GUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    static final Pattern GLOBAL_ID = Pattern.compile("[0-9A-Za-z_$]{22}");
    static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** The year 1 is how some tools say "none". */
    private static final Pattern TIME = Pattern.compile(
            "([1-9]\\d{3}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?))? ?(Z|[+-]\\d\\d:?\\d\\d)?");

    private Values() {}

    /** What is no UUID gets one that is the same at every import. */
    static String guid(String written, String... otherwise) {
        String bare = written.replaceAll("^\\{|\\}$", "");
        if (GUID.matcher(bare).matches()) {
            return bare;
        }
        return written.isEmpty() ? Markups.guid(otherwise) : Markups.guid(written);
    }

    static Optional<Double> number(String text) {
        return Optional.of(text)
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(Double::isFinite);
    }

    static boolean isTrue(String text) {
        return text.equalsIgnoreCase("true") || text.equals("1");
    }

    static boolean isTime(String text) {
        return text.matches(".{10}T.{8}(\\.\\d+)?(Z|[+-](0\\d|1[0-3]):\\d\\d|[+-]14:00)?")
                && time(text).isPresent();
    }

    /** A time with no zone is UTC. */
    static Optional<Instant> instant(String text) {
        return time(text).map(OffsetDateTime::toInstant);
    }

    /** The day where it was written. */
    static Optional<LocalDate> date(String text) {
        return time(text).map(OffsetDateTime::toLocalDate);
    }

    private static Optional<OffsetDateTime> time(String text) {
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String clock = Optional.ofNullable(parts.group(2)).orElse("00:00");
        String zone = Optional.ofNullable(parts.group(3)).orElse("Z").replaceFirst("(\\d\\d)(\\d\\d)", "$1:$2");
        try {
            return Optional.of(OffsetDateTime.parse(parts.group(1) + "T" + clock + zone));
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }
}
