package org.lintel.codes.hawaii;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.model.Assessment;
import org.lintel.model.Finding;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Verdicts;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;

/** Cells and rows that several of the worksheets have. */
public final class Sheets {
    private Sheets() {}

    public static Cell yesOrNo(boolean yes) {
        return Cell.of(yes ? "yes" : "no");
    }

    public static Cell name(Space room) {
        String quoted = Rooms.name(room);
        return Cell.of(quoted.substring(1, quoted.length() - 1));
    }

    public static Cell text(Value<String> value) {
        return value.optional().map(Cell::of).orElseGet(Cell.Unknown::new);
    }

    public static Cell word(OneOf<? extends Enum<?>> choice) {
        return only(choice.map(Choice::word));
    }

    public static Cell only(OneOf<String> choice) {
        return choice.cases().size() == 1 ? Cell.of(choice.cases().get(0)) : new Cell.Unknown();
    }

    /** One row for all that are described alike, with their area in front. */
    public static <T> void summed(
            Section section, List<T> things, Function<T, Area> area, Function<T, List<Cell>> description) {
        Map<List<Cell>, Area> rows = new LinkedHashMap<>();
        things.forEach(thing -> rows.merge(description.apply(thing), area.apply(thing), Area::plus));
        rows.forEach((cells, sum) -> section.row(
                Stream.concat(Stream.of(Cell.of(sum)), cells.stream()).toArray(Cell[]::new)));
    }

    /** What a rule's findings come to. Where some count towards the verdict, the others have no say. */
    public static Verdict verdict(Assessment assessment, String rule) {
        List<Finding> findings = assessment.getFindings().stream()
                .filter(finding -> finding.getRule().equals(Article.PREFIX + rule))
                .toList();
        boolean anyGoverns = findings.stream().anyMatch(Finding::isGoverning);
        return Verdicts.all(findings.stream()
                .filter(finding -> finding.isGoverning() || !anyGoverns)
                .map(Finding::getVerdict)
                .toList());
    }
}
