package org.lintel.codes.ashrae;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.TypeNames;
import org.lintel.units.Area;

/** A worksheet's table of surfaces against one limit, with like ones on one line. */
final class Schedule {
    private record Line(String type, String category, Cell actual, Cell limit, Verdict verdict) {}

    private Schedule() {}

    static Worksheet.Section of(String heading, Map<Surface, Components.Single> demands) {
        Map<Line, Area> areas = new LinkedHashMap<>();
        demands.forEach((surface, demand) -> areas.merge(
                new Line(
                        TypeNames.of(surface),
                        demand.limitName(),
                        Cell.of(demand.criterion().actual()),
                        Cell.of(demand.criterion().limit()),
                        demand.verdict()),
                surface.getArea(),
                Area::plus));
        Worksheet.Section section =
                new Worksheet.Section(heading, "Type", "Category", "Area", "Proposed", "Limit", "Result");
        areas.forEach((line, area) -> section.row(
                Cell.of(line.type()),
                Cell.of(line.category()),
                Cell.of(area),
                line.actual(),
                line.limit(),
                Cell.of(line.verdict())));
        return section;
    }
}
