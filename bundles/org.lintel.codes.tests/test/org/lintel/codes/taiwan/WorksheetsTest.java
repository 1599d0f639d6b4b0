package org.lintel.codes.taiwan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet;

class WorksheetsTest {
    private static Site site(String use) {
        return new Site(use)
                .room("Room", "office", 100)
                .wall("Wall", 60, 3.0)
                .window("Window", 20, 180)
                .glass("Window", 6.0, 0.8);
    }

    private static List<Cell> row(Site site, String label) throws InputException {
        return site.plan.worksheets().stream()
                .flatMap(sheet -> sheet.sections().stream())
                .flatMap(section -> section.rows().stream())
                .map(Worksheet.Row::cells)
                .filter(cells ->
                        cells.get(0) instanceof Cell.Text first && first.text().startsWith(label))
                .findFirst()
                .orElseThrow();
    }

    private static double number(Cell cell) {
        return ((Cell.Amount) cell).amount().base();
    }

    @ParameterizedTest(name = "{0} by {1}")
    @CsvSource({
        "office, mountain, B-1 B-2",
        "office, itemised, B-1 B-2 B-3",
        "residential, itemised, B-1 B-2 B-3 B-4",
        "office, whole-envelope, C",
        "residential, whole-envelope, D",
        "school, whole-envelope, E",
        "assembly, whole-envelope, F"
    })
    void givesTheSheetsOfThePathAndTheCategory(String use, String path, String ids) throws InputException {
        List<Worksheet> sheets = site(use).set("envelope-path", path).plan.worksheets();
        assertEquals("Header A-1 A-2 " + ids, sheets.stream().map(Worksheet::id).collect(Collectors.joining(" ")));
        sheets.stream()
                .flatMap(sheet -> sheet.sections().stream())
                .forEach(section -> section.rows()
                        .forEach(row -> assertEquals(
                                Math.max(2, section.columns().size()),
                                row.cells().size(),
                                section.heading())));
    }

    @Test
    void sheetCShowsEachStepOfEnvload() throws InputException {
        Site site = site("office").set("envelope-path", "whole-envelope");
        assertEquals(3.0, number(row(site, "L ").get(1)), 1e-6);
        assertEquals(0.214, number(row(site, "S 南").get(1)), 1e-6);
        assertEquals(322.1, number(row(site, "S 南").get(2)), 1e-6);
        List<Cell> result = row(site, "envelope load");
        assertEquals(146.81, number(result.get(1)), 0.005);
        assertEquals(Cell.of(Verdict.PASS), result.get(3));
    }
}
