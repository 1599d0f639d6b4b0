package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.TypeNames;
import org.lintel.units.Area;
import org.lintel.units.UnitSystem;

/** Lays out the tables of the forms that list surfaces. Those of one type with the same values share a row. */
record SurfaceTables(Proposal proposal) {
    /** @param row what surfaces must agree in to share a row; the cell is that of the largest of them */
    record Column(String heading, Function<Surface, Cell> cell, Function<Surface, String> row) {
        Column(String heading, Function<Surface, Cell> cell) {
            this(heading, cell, cell.andThen(SurfaceTables::printed));
        }
    }

    Column orientation() {
        return new Column("Orientation", surface -> word(proposal.facing(surface)));
    }

    Column overhangFactor() {
        return new Column(
                "Overhang factor",
                window -> Cell.of(proposal.overhangFactor(window, proposal.leastShadedFacing(window))));
    }

    Optional<Worksheet.Section> section(String heading, List<Surface> surfaces, List<Column> columns) {
        Map<List<String>, List<Surface>> rows = new LinkedHashMap<>();
        for (Surface surface : surfaces) {
            List<String> key = new ArrayList<>(List.of(TypeNames.of(surface)));
            columns.forEach(column -> key.add(column.row().apply(surface)));
            rows.computeIfAbsent(key, any -> new ArrayList<>()).add(surface);
        }
        Worksheet.Section section = new Worksheet.Section(
                heading,
                Stream.concat(Stream.of("Assembly", "Area"), columns.stream().map(Column::heading))
                        .toArray(String[]::new));
        for (List<Surface> alike : rows.values()) {
            Surface largest = Collections.max(alike, Comparator.comparing(Surface::getArea));
            Area area = alike.stream().map(proposal.whole()::area).reduce(Area.ZERO, Area::plus);
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(TypeNames.of(largest)), Cell.of(area)));
            columns.forEach(column -> cells.add(column.cell().apply(largest)));
            section.row(cells.toArray(Cell[]::new));
        }
        return surfaces.isEmpty() ? Optional.empty() : Optional.of(section);
    }

    /** Measured lengths differ in their last digits, which must not split a row. */
    private static String printed(Cell cell) {
        return cell instanceof Cell.Amount amount ? amount.amount().format(UnitSystem.INCH_POUND) : cell.toString();
    }

    @SafeVarargs
    static List<Worksheet.Section> sections(Optional<Worksheet.Section>... candidates) {
        List<Worksheet.Section> sections = new ArrayList<>();
        for (Optional<Worksheet.Section> candidate : candidates) {
            candidate.ifPresent(sections::add);
        }
        return sections;
    }

    static Cell word(OneOf<? extends Enum<?>> cases) {
        return cases.cases().size() == 1 ? Cell.of(Choice.word(cases.cases().get(0))) : new Cell.Unknown();
    }
}
