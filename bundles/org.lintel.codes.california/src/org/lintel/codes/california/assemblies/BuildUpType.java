package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Source;
import org.lintel.model.values.ValueType;
import org.lintel.rules.Figure;
import org.lintel.units.RValue;
import org.lintel.units.Thickness;
import org.lintel.units.Unit;
import org.lintel.units.UnitSystem;

/** Reads a list of layers: {@code stucco 0.875 in + felt + air 1 in + backer board R-0.3 + gypsum-board 13 mm}. */
record BuildUpType() implements ValueType<BuildUp> {
    private static final Pattern RATED = Pattern.compile("(?i)(.*?)\\s*\\b(RSI|R)[- ]?(\\d{1,3}(?:\\.\\d+)?)");
    private static final Pattern SIZED = Pattern.compile("([^\\d.]+)(.*)");
    private static final Amount<Thickness> THICKNESS = Amount.between(0.01, 48, Thickness.INCHES);
    private static final int LONGEST = 2000;

    @Override
    public Class<BuildUp> valueClass() {
        return BuildUp.class;
    }

    @Override
    public BuildUp parse(String text, String unit) throws InputException {
        if (text.length() > LONGEST) {
            throw new InputException("the list of layers is longer than " + LONGEST + " characters");
        }
        List<Course> courses = new ArrayList<>();
        for (String layer : text.split("[+;]", -1)) {
            courses.add(course(layer.strip(), unit));
        }
        return new BuildUp(text.strip(), List.copyOf(courses));
    }

    @Override
    public String format(BuildUp value, UnitSystem system) {
        return value.text();
    }

    @Override
    public String hint() {
        return "such as 'stucco 0.875 in + felt + air 1 in + backer board R-0.3', of "
                + String.join(", ", Materials.names());
    }

    private static Course course(String layer, String unit) throws InputException {
        Matcher rated = RATED.matcher(layer);
        if (rated.matches()) {
            Unit<RValue> scale = "R".equalsIgnoreCase(rated.group(2)) ? RValue.INCH_POUND : RValue.SI;
            String name = rated.group(1).isEmpty() ? "a layer" : rated.group(1);
            return Course.light(Figure.exactly(
                    "R of " + name, scale.of(Double.parseDouble(rated.group(3))), Source.input("layers")));
        }
        Matcher sized = SIZED.matcher(layer);
        if (!sized.matches()) {
            throw new InputException(
                    "'" + layer
                            + "' is not a layer; write a material and its thickness, or a name and its R-value, as in 'plywood 0.5 in + backer board R-0.3'");
        }
        List<String> known =
                Stream.concat(Stream.of("air"), Materials.names().stream()).toList();
        String material = new Choice<>(String.class, known, Function.identity()).parse(sized.group(1), "");
        String size = sized.group(2);
        boolean air = "air".equals(material);
        if (!air && !Materials.needsThickness(material)) {
            if (!size.isEmpty()) {
                throw new InputException(
                        "'" + material + "' is listed in its usual thickness only; write it without one");
            }
            return Materials.of(material);
        }
        if (size.isEmpty() || unit.isBlank() && !Character.isLetter(size.charAt(size.length() - 1))) {
            throw new InputException("'" + layer + "' needs a thickness with its unit, such as 0.5 in or 13 mm");
        }
        Thickness thickness = THICKNESS.parse(size, unit);
        return air ? Air.spaceAtAnySlope(thickness) : Materials.of(material, thickness);
    }
}
