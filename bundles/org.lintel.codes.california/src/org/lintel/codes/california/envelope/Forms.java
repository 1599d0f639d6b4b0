package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lintel.model.BuildingSystem;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.TypeNames;
import org.lintel.units.Area;

/**
 * The envelope's forms, under the names that an edition gives them.
 *
 * @param traded the same envelope in the one zone that the overall method is shown for
 */
record Forms(String scheduleId, String componentId, String overallId, Proposal proposal, Proposal traded) {
    List<Worksheet> filled(Set<String> pathsTried) {
        List<Worksheet> sheets = new ArrayList<>();
        sheets.add(sheet(scheduleId + " part 2", "Envelope: surfaces", new SurfaceSchedules(proposal).surfaces()));
        if (pathsTried.contains(EnvelopeChapter.COMPONENT)) {
            List<Worksheet.Section> sections = new ArrayList<>(List.of(areaTests(proposal)));
            sections.addAll(new ComponentSchedules(proposal).components());
            sheets.add(sheet(name(componentId, "component"), "Envelope component method", sections));
        }
        if (pathsTried.contains(EnvelopeChapter.OVERALL)) {
            List<Worksheet.Section> sections = new ArrayList<>(List.of(areaTests(traded), adjustments()));
            sections.addAll(new BalanceSheet(traded.balance()).sections());
            sheets.add(sheet(name(overallId, "overall"), "Overall envelope method", sections));
        }
        if (pathsTried.contains(Alteration.NO_INCREASE)) {
            sheets.add(sheet(
                    overallId + " alteration",
                    "Heat loss and gain of the altered parts, after and before",
                    new BalanceSheet(proposal.alteration().balance()).sections()));
        }
        return sheets;
    }

    /** In 1998 one number serves both methods. */
    private String name(String id, String method) {
        return componentId.equals(overallId) ? id + " " + method : id;
    }

    private static Worksheet.Section areaTests(Proposal proposal) {
        Worksheet.Section section = new Worksheet.Section(
                "Glazing areas",
                "Glazing",
                "Gross area",
                "Display perimeter or atrium height",
                "Allowed area",
                "Proposed area",
                "Share of gross area");
        for (AreaLimit limit : StandardAreas.tests(proposal)) {
            section.row(
                    Cell.of(limit.glazed().name()),
                    Cell.of(limit.gross()),
                    Cell.of(limit.length()),
                    Cell.of(limit.allowed()),
                    Cell.of(limit.glazed()),
                    Cell.of(limit.ratio()));
        }
        return proposal.isAlteration()
                ? section.note(
                        "These are for the whole building. An alteration meets a limit only where it adds glazing.")
                : section;
    }

    private Worksheet.Section adjustments() {
        record Row(SurfaceKind role, String side, String type) {}
        StandardAreas areas = traded.standardAreas();
        Map<Row, List<StandardAreas.Share>> rows = new LinkedHashMap<>();
        for (StandardAreas.Share share : areas.shares()) {
            boolean upright = share.role() == SurfaceKind.WALL || share.role() == SurfaceKind.WINDOW;
            String side = upright ? Choice.word(traded.site().quarter(share.surface())) : "";
            rows.computeIfAbsent(new Row(share.role(), side, TypeNames.of(share.surface())), row -> new ArrayList<>())
                    .add(share);
        }
        Worksheet.Section section = new Worksheet.Section(
                "Area adjustments",
                "Assembly",
                "Surface",
                "Orientation",
                "Proposed area",
                "Adjustment factor",
                "Standard area");
        rows.forEach((row, shares) -> {
            Area proposed = shares.stream().map(StandardAreas.Share::proposed).reduce(Area.ZERO, Area::plus);
            Area standard = shares.stream().map(StandardAreas.Share::standard).reduce(Area.ZERO, Area::plus);
            if (!standard.isAtMost(proposed) || !standard.isAtLeast(proposed)) {
                boolean scaled = SurfaceKinds.isGlazed(row.role()) && proposed.base() > 0;
                section.row(
                        Cell.of(row.type()),
                        Cell.of(Choice.word(row.role())),
                        Cell.of(row.side()),
                        Cell.of(proposed),
                        scaled ? Cell.of(standard.over(proposed)) : Cell.BLANK,
                        Cell.of(standard));
            }
        });
        return section.rows().isEmpty()
                ? section.note("Not applicable: the standard building has the proposed areas.")
                : section;
    }

    private static Worksheet sheet(String id, String title, List<Worksheet.Section> sections) {
        return new Worksheet(id, title, BuildingSystem.ENVELOPE, sections);
    }
}
