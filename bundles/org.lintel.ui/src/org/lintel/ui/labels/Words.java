package org.lintel.ui.labels;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Need;
import org.lintel.units.Angle;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** Text for people. */
public final class Words {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern LINE_BREAKS = Pattern.compile("\\s*[\\p{Cntrl}]+\\s*");
    private static final List<String> COMPASS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

    private Words() {}

    /** Never blank, and on one line. */
    public static String name(Subject subject) {
        Stream<String> parts = subject instanceof Space space
                ? Stream.of(space.getName(), space.getLongName())
                : Stream.of(subject.getName());
        String name =
                parts.filter(part -> part != null && !part.isBlank()).distinct().collect(Collectors.joining(" "));
        return name.isEmpty() ? unnamed(subject) : oneLine(name);
    }

    private static String unnamed(Subject subject) {
        if (subject instanceof Element element) {
            return Kind.of(element).singular() + " " + element.getGuid();
        }
        return subject instanceof Building ? "Building" : "(unnamed)";
    }

    /** The name of the element's type, or its kind where it has none. */
    public static String type(Element element) {
        return element.getType() == null ? Kind.of(element).plural() : name(element.getType());
    }

    /** What a finding is about: one element by name, several by number. */
    public static String subject(Finding finding) {
        List<Element> elements = finding.getElements();
        if (elements.isEmpty()) {
            return finding.isGone() && !finding.getBefore().elements().isEmpty()
                    ? "No longer in the model"
                    : "Whole building";
        }
        return elements.size() == 1 ? name(elements.get(0)) : count(elements);
    }

    /** Such as {@code 12 windows}. */
    public static String count(List<Element> elements) {
        Set<Kind> kinds = elements.stream().map(Kind::of).collect(Collectors.toSet());
        Kind kind = kinds.size() == 1 ? kinds.iterator().next() : Kind.OTHER;
        return count(
                elements.size(),
                kind == Kind.TERRAIN ? "element" : kind.singular().toLowerCase(Locale.ROOT));
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String verdict(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> "Fails";
            case PASS -> "Passes";
            case UNDETERMINED -> "Undetermined";
            case NOT_APPLICABLE -> "Not applicable";
        };
    }

    /** A waiver changes no verdict, so both are given. */
    public static String standing(Finding finding) {
        return verdict(finding.getVerdict()) + (finding.getWaiver() == null ? "" : ", waived");
    }

    /** {@code WATER_HEATING} is {@code Water heating}. */
    public static String title(Enum<?> constant) {
        String words = Choice.word(constant).replace('-', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Empty for null. */
    public static String quantity(Quantity<?> quantity, UnitSystem units) {
        return quantity == null ? "" : quantity.format(units);
    }

    /** Such as {@code S 180°}, with the tilt where the surface slopes. */
    public static String orientation(Surface surface) {
        long tilt = Math.round(surface.getTilt().in(Angle.DEGREES));
        if (tilt == 0 || tilt == 180) {
            return tilt == 0 ? "facing up" : "facing down";
        }
        long azimuth = Math.round(surface.getAzimuth().in(Angle.DEGREES)) % 360;
        String bearing = COMPASS.get((int) Math.round(azimuth / 45.0) % COMPASS.size()) + " " + azimuth + "°";
        return tilt == 90 ? bearing : bearing + ", tilt " + tilt + "°";
    }

    /** Each missing input once, with the name under which it is entered. */
    public static List<String> missing(List<Finding> findings) {
        return findings.stream()
                .flatMap(finding -> finding.getMissing().stream())
                .<Input<?>>map(Need::input)
                .distinct()
                .map(input -> input.label() + (input.isSetting() ? " (setting " : " (input ") + input.key() + ")")
                .toList();
    }

    public static String fileNames(List<Path> files) {
        return files.stream()
                .map(file -> Objects.toString(file.getFileName(), file.toString()))
                .collect(Collectors.joining(", "));
    }

    public static String blocks(Problem problem) {
        return problem.getBlocks().stream().map(Choice::word).collect(Collectors.joining(", "));
    }

    public static String oneLine(String text) {
        return text == null ? "" : LINE_BREAKS.matcher(text.strip()).replaceAll(" ");
    }

    /** For labels, buttons and tool tips, where {@code &} would otherwise mark a mnemonic and vanish. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    /** Sorts {@code Room 9} before {@code Room 10}, whatever their case. */
    public static String sortKey(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(Math.max(0, 12 - number.group().length())) + number.group());
    }
}
