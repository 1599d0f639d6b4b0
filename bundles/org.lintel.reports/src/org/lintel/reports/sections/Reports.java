package org.lintel.reports.sections;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lintel.reports.Result;
import org.lintel.reports.content.Report;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;

/** Makes the report of a result. A take-off has no verdict, so its report lacks the sections on findings. */
public final class Reports {

    private Reports() {}

    public static Report of(Result result, LocalDate date) throws IOException {
        Dossier dossier = new Dossier(result);
        List<Section> sections = List.of(
                new Cover(dossier).section(date),
                new Failures(dossier).section(),
                new Suggestions(dossier).section(),
                new Differences(dossier).section(),
                new OpenPoints(dossier).section(),
                new RuleResults(dossier).section(),
                new Forms(dossier).section(),
                new Drawings(dossier).section(),
                new Comments(dossier).section(),
                new Quantities(dossier).section(),
                new Entries(dossier).section(),
                new Reservations(dossier).section(),
                new Models(dossier).section());
        return new Report(
                result.code().isPresent() ? "Energy code compliance report" : "Take-off report",
                Words.clipped(dossier.project(), 60)
                        + result.code().map(code -> "  ·  " + code.title()).orElse(""),
                "Lintel  ·  " + date,
                dossier.paper(),
                sections);
    }

    /** Every finding, surface and space, a row each. */
    public static List<Table> schedules(Result result) {
        return new Schedules(new Dossier(result)).tables();
    }

    /** The schedules, and then those tables of the report that a reader may want to calculate with. */
    public static List<Table> workbook(Result result) {
        Dossier dossier = new Dossier(result);
        List<Table> tables = new ArrayList<>(new Schedules(dossier).tables());
        Stream.of(
                        new Cover(dossier).summary(),
                        new Differences(dossier).section().blocks(),
                        new Entries(dossier).section().blocks(),
                        new Reservations(dossier).section().blocks(),
                        new Models(dossier).section().blocks(),
                        new Forms(dossier).section().blocks())
                .flatMap(List::stream)
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .forEach(tables::add);
        return tables;
    }
}
