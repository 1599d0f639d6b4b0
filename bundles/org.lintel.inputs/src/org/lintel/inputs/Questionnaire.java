package org.lintel.inputs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Spandrels;
import org.lintel.model.Element;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Target;
import org.lintel.units.UnitSystem;

/** An inputs file with its values left blank. Two more columns guide the reviewer and are ignored when it is read. */
public final class Questionnaire {
    private final List<List<String>> rows = new ArrayList<>();

    public Questionnaire(List<Question> questions, UnitSystem units) {
        rows.add(
                Stream.concat(Stream.of(Column.values()).map(Column::heading), Stream.of("what to enter", "needed for"))
                        .toList());
        for (Question question : questions) {
            Input<?> input = question.input();
            rows.add(List.of(
                    String.valueOf(question.target().toString()),
                    input.key(),
                    "",
                    unit(input, units),
                    "",
                    guidance(question),
                    String.join("; ", question.reasons())));
        }
    }

    /** Adds rows that are already answered, so that the file can serve again. */
    public Questionnaire with(List<Entry> answers) {
        for (Entry entry : answers) {
            rows.add(List.of(
                    entry.target().toString(), entry.input(), entry.value(), entry.unit(), entry.note(), "", ""));
        }
        return this;
    }

    public byte[] asCsv() throws IOException {
        return CsvSheets.write(rows);
    }

    public byte[] asXlsx() throws IOException {
        return XlsxSheets.write(rows);
    }

    /** In ASCII, which survives any encoding that a spreadsheet saves in. */
    private static String unit(Input<?> input, UnitSystem units) {
        String symbol =
                input.type().dimension().map(kind -> kind.unit(units).symbol()).orElse("");
        return "°".equals(symbol)
                ? "deg"
                : symbol.replace('²', '2').replace('³', '3').replace('·', '.').replace("°", "");
    }

    private static String guidance(Question question) {
        List<Element> elements = question.subjects().stream()
                .flatMap(subject -> Targets.elements(subject).stream().limit(1))
                .distinct()
                .toList();
        String subjects =
                switch (elements.size()) {
                    case 0 -> "";
                    case 1 ->
                        ", for one " + noun(question.subjects().get(0)) + named(question.target(), elements.get(0));
                    default ->
                        ", for each of " + elements.size() + " "
                                + noun(question.subjects().get(0)) + "s";
                };
        String hint = question.input().type().hint();
        boolean ofGlass = question.input().equals(Inputs.U_VALUE)
                && question.subjects().stream().anyMatch(Spandrels::isPart);
        return question.input().label()
                + subjects
                + (ofGlass ? " (the glazing with its frames, not the spandrel)" : "")
                + (hint.isEmpty() ? "" : ": " + hint);
    }

    /** A GlobalId alone does not tell a reviewer which element is meant. */
    private static String named(Target target, Element element) {
        String name = Stream.of(element.getName(), element instanceof Space room ? room.getLongName() : null)
                .filter(word -> word != null && !word.isBlank())
                .collect(Collectors.joining(" "));
        return target.level() == Target.Level.GUID && !name.isEmpty() ? " ('" + name + "')" : "";
    }

    private static String noun(Subject subject) {
        if (subject instanceof Surface surface) {
            return surface.getKind().getLiteral();
        }
        return subject instanceof Space ? "room" : subject instanceof Luminaire ? "luminaire" : "element";
    }
}
