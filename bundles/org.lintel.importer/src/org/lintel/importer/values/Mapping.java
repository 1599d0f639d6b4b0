package org.lintel.importer.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.ifc.IfcProperty;
import org.lintel.ifc.IfcPropertySet;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.units.Dimension;

/**
 * One line of properties.csv: a property that gives an input.
 *
 * @param input empty for a line that hides its properties from the lines below
 * @param unit that of a bare number, {@link #REVIT}, or empty
 * @param deliberate whether the property was written for Lintel, so that 0 is a value and a bad value is a mistake
 */
record Mapping(
        Optional<Input<?>> input,
        Pattern set,
        Pattern property,
        String unit,
        List<Pair> values,
        List<Pair> unless,
        String assumption,
        boolean deliberate) {
    static final String REVIT = "revit";
    /** A model can neither attest to a rule nor accept its own problems. */
    static final List<Input<?>> INPUTS = Inputs.ALL.stream()
            .filter(input -> input != Inputs.ATTESTED && input != Inputs.PROBLEM_ACCEPTED)
            .toList();

    private static final Pattern LINTEL_SET = pattern("Lintel|Lintel(Type)|Pset_Lintel");

    /** {@code key=value}, with the key as {@link Words#key} leaves it. */
    record Pair(String key, String value) {}

    /** The property of the Lintel set that is named after this input. */
    static Mapping ownSet(Input<?> input) {
        String unit =
                input.type().dimension().map(each -> each.baseUnit().symbol()).orElse("");
        List<Pair> flags = List.of(new Pair("true", "yes"), new Pair("false", "no"));
        return new Mapping(Optional.of(input), LINTEL_SET, pattern(input.key()), unit, flags, List.of(), "", true);
    }

    static boolean isOwnSet(String setName) {
        return LINTEL_SET.matcher(Words.key(setName)).matches();
    }

    static Mapping of(DataFile.Line line) throws InputException {
        String key = Words.key(line.cell("input"));
        Optional<Input<?>> input = INPUTS.stream()
                .filter(each -> Words.key(each.key()).equals(key))
                .findFirst();
        if (input.isEmpty() && !"ignore".equals(key)) {
            String keys = INPUTS.stream().map(Input::key).collect(Collectors.joining(", "));
            throw line.mistake("'" + line.cell("input") + "' is not one of " + keys + ", ignore");
        }
        Mapping mapping = new Mapping(
                input,
                pattern(line.cell("set").isEmpty() ? "*" : line.cell("set")),
                pattern(line.cell("property")),
                line.cell("unit"),
                pairs(line, "values"),
                pairs(line, "unless"),
                line.cell("assumption"),
                line.users());
        if (input.isPresent()) {
            mapping.check(line, input.get());
        }
        return mapping;
    }

    boolean matches(String setKey, String propertyKey) {
        return property.matcher(propertyKey).matches() && set.matcher(setKey).matches();
    }

    /** The text in Lintel's words, where this line translates it. */
    Optional<String> translated(String text) {
        String key = Words.key(text);
        return values.stream()
                .filter(pair -> pair.key().equals(key))
                .map(Pair::value)
                .findFirst();
    }

    /** Whether another property of the set shows that the value is a template's. */
    boolean isVoidIn(IfcPropertySet properties) {
        return unless.stream()
                .anyMatch(pair -> properties.properties().stream()
                        .anyMatch(other -> Words.key(other.name()).equals(pair.key()) && has(other, pair.value())));
    }

    private static boolean has(IfcProperty property, String value) {
        if (property.number().isPresent() && value.matches("\\d+(\\.\\d+)?")) {
            double wanted = Double.parseDouble(value);
            return Math.abs(property.si().getAsDouble() - wanted) <= 1e-3 * wanted;
        }
        return Words.key(property.text()).equals(Words.key(value));
    }

    private void check(DataFile.Line line, Input<?> mapped) throws InputException {
        Optional<Dimension<?>> dimension = mapped.type().dimension();
        boolean known = dimension
                .filter(each -> REVIT.equals(unit)
                        ? RevitUnits.covers(each)
                        : each.unit(unit).isPresent())
                .isPresent();
        if (!unit.isEmpty() && !known) {
            throw line.mistake("'" + unit + "' is not a unit of " + mapped.key());
        }
        for (Pair pair : values) {
            try {
                mapped.type().parse(pair.value(), "");
            } catch (InputException e) {
                throw line.mistake(e.getMessage());
            }
        }
    }

    private static List<Pair> pairs(DataFile.Line line, String column) throws InputException {
        List<Pair> pairs = new ArrayList<>();
        for (String pair :
                line.cell(column).isEmpty() ? new String[0] : line.cell(column).split("\\|")) {
            String[] sides = pair.split("=");
            if (sides.length != 2) {
                throw line.mistake("'" + pair + "' in the column '" + column + "' is not of the form a=b");
            }
            pairs.add(new Pair(Words.key(sides[0]), sides[1].strip()));
        }
        return pairs;
    }

    /** A key holds only letters, digits and wildcards, so nothing in it needs quoting. */
    private static Pattern pattern(String names) {
        return Pattern.compile(Stream.of(names.split("\\|"))
                .map(name -> Words.key(name).replaceAll("\\*+", ".*"))
                .collect(Collectors.joining("|")));
    }
}
