package org.lintel.codes.hawaii.envelope;

import static org.lintel.model.BuildingSystem.ENVELOPE;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Figures;
import org.lintel.codes.hawaii.Sheets;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Factor;

/** What the program ENV1 asks for and what it prints, as far as the manual shows how to calculate it. */
final class EnvelopeSheet {
    private EnvelopeSheet() {}

    static Worksheet of(Inspection check, Assessment assessment) {
        return new Worksheet(
                "ENV1",
                "Envelope",
                ENVELOPE,
                Stream.of(
                                project(check),
                                walls(check),
                                windows(check),
                                facades(check, assessment),
                                coolingLoads(check.design()),
                                roofs(check),
                                roofResults(check, assessment))
                        .filter(section -> !section.rows().isEmpty())
                        .toList());
    }

    private static Section project(Inspection check) {
        Coverage coverage = Coverage.of(check);
        return new Section("Project")
                .line("Climate", Sheets.text(check.design().setting(Settings.LOCATION)))
                .line("Building class", Sheets.word(coverage.buildingClass()))
                .line("Air conditioned", Sheets.yesOrNo(coverage.hasCooling()))
                .line("Heating climate", Sheets.yesOrNo(GlazingScope.of(check).isHeatingClimate()));
    }

    private static Section walls(Inspection check) {
        Section section = new Section(
                "Opaque walls of air-conditioned rooms",
                "Area",
                "Faces",
                "Type",
                "Framing",
                "U",
                "Heat capacity",
                "Overhang PF",
                "Exempt");
        Sheets.summed(
                section,
                Walls.of(check).all(),
                wall -> wall.surface().getArea(),
                wall -> List.of(
                        Sheets.word(Quarters.of(check.design(), wall.surface())),
                        Cell.of(Fabric.typeName(wall.surface())),
                        wall.metal().cases().size() > 1
                                ? new Cell.Unknown()
                                : Cell.of(wall.metal().is(true) ? "metal" : "other"),
                        Cell.of(wall.u()),
                        Cell.of(wall.mass().actual()),
                        wall.fullyShaded()
                                ? Cell.of("fully shaded")
                                : Cell.of(wall.overhang().actual()),
                        Sheets.yesOrNo(wall.isExempt())));
        return section.note(
                "ENV1 also asks where the insulation lies, and gives no credit for a heat capacity above 21 Btu/ft²·°F.");
    }

    private static Section windows(Inspection check) {
        Design design = check.design();
        Section section = new Section(
                "Windows", "Area", "Faces", "Type", "SC with shades", "Visible transmittance", "Shade", "PF", "RSHG");
        Sheets.summed(
                section,
                Windows.of(check).panes(),
                Glass.Pane::area,
                pane -> List.of(
                        Sheets.word(Quarters.of(design, pane.surface())),
                        Cell.of(Fabric.typeName(pane.surface())),
                        Cell.of(pane.shadedSc()),
                        Cell.of(design.value(pane.surface(), Inputs.VT)),
                        Cell.of(
                                pane.projectionFactor().most().base() == 0
                                        ? "none"
                                        : pane.byFins() ? "fins" : "overhang"),
                        Cell.of(pane.projectionFactor()),
                        Cell.of(pane.rshg())));
        return section;
    }

    private static Section facades(Inspection check, Assessment assessment) {
        Section section = new Section(
                "Wall results",
                "Faces",
                "Wall area",
                "Window area",
                "WWR",
                "RSHG",
                "Mean SC",
                "Mean U",
                "Greatest RSHG");
        for (Facade facade : Windows.of(check).facades()) {
            Cell limit = facade.panes().isEmpty()
                    ? Cell.BLANK
                    : Cell.of(
                            RshgLimits.limit(check.design(), Coverage.of(check).buildingClass(), facade));
            for (Orientation quarter : facade.north()
                    ? List.<Orientation>of()
                    : List.of(Orientation.EAST, Orientation.SOUTH, Orientation.WEST)) {
                List<Surface> wall = facade.grossWall().stream()
                        .filter(surface -> Quarters.of(surface) == quarter)
                        .toList();
                if (!wall.isEmpty()) {
                    section.row(results(
                            check,
                            quarter.name().charAt(0) + Choice.word(quarter).substring(1),
                            wall,
                            Cell.BLANK));
                }
            }
            section.total(results(check, facade.title(), facade.grossWall(), limit));
        }
        return section.note("Windows: "
                + Sheets.verdict(assessment, "env.window-limit").getLiteral() + ". Walls: "
                + Sheets.verdict(assessment, "env.wall-u").getLiteral() + ". The mean U here includes exempt walls.");
    }

    private static Cell[] results(Inspection check, String faces, List<Surface> surfaces, Cell limit) {
        Set<Surface> wall = Set.copyOf(surfaces);
        List<Glass.Pane> panes = Windows.of(check).panes().stream()
                .filter(pane -> wall.contains(pane.surface()))
                .toList();
        List<OpaqueWall> opaque = Walls.of(check).all().stream()
                .filter(piece -> wall.contains(piece.surface()))
                .toList();
        return new Cell[] {
            Cell.of(faces),
            Cell.of(Surfaces.area(surfaces)),
            Cell.of(Facade.area(panes)),
            Cell.of(Facade.area(panes).over(Surfaces.area(surfaces))),
            panes.isEmpty() ? Cell.BLANK : Cell.of(Facade.meanRshg(panes)),
            panes.isEmpty()
                    ? Cell.BLANK
                    : Cell.of(Figures.mean(
                            "SC",
                            panes.stream()
                                    .map(pane -> new Figures.Weighted<>(pane.area(), pane.shadedSc()))
                                    .toList())),
            opaque.isEmpty() ? Cell.BLANK : Cell.of(Walls.mean("U", opaque, OpaqueWall::u)),
            limit
        };
    }

    private static Section coolingLoads(Design design) {
        Criterion<Factor> loads = EnvelopeChapter.coolingLoads(design);
        Section section = new Section("Cooling load, as entered from ENV1");
        return loads.actual().isExact() || loads.limit().isExact()
                ? section.line("Proposed", Cell.of(loads.actual()))
                        .line("Reference", Cell.of(loads.limit()))
                        .line("Result", Cell.of(loads.verdict()))
                : section;
    }

    private static Section roofs(Inspection check) {
        Section section =
                new Section("Roofs that are not exempt", "Area in plan", "Type", "U", "Absorptivity", "RB", "RHGF");
        Sheets.summed(
                section,
                Roofs.of(check).portions(),
                part -> Fabric.inPlan(part.surface()),
                part -> List.of(
                        Cell.of(Fabric.typeName(part.surface())),
                        Cell.of(part.u()),
                        Cell.of(part.absorptivity()),
                        Cell.of(part.barrier()),
                        Cell.of(part.rhgf())));
        return section;
    }

    private static Section roofResults(Inspection check, Assessment assessment) {
        Area opaque = Fabric.inPlan(Fabric.of(check).opaqueRoofs());
        Area gross = Fabric.inPlan(Fabric.of(check).grossRoof());
        Roofs roofs = Roofs.of(check);
        Skylights skylights = Skylights.of(check);
        return new Section("Roof results")
                .line("Opaque roof area", Cell.of(opaque))
                .line("Skylight area", Cell.of(gross.minus(opaque)))
                .line("Total roof area", Cell.of(gross))
                .line(
                        "Roof heat gain factor",
                        roofs.portions().isEmpty()
                                ? Cell.BLANK
                                : Cell.of(roofs.criterion().actual()))
                .line("Roof, at most 0.05", Cell.of(Sheets.verdict(assessment, "env.roof-rhgf")))
                .line(
                        "Skylight effective aperture",
                        skylights.skylights().isEmpty()
                                ? Cell.BLANK
                                : Cell.of(skylights.criterion().actual()))
                .line("Skylights, at most 0.025", Cell.of(Sheets.verdict(assessment, "env.skylight-ea")));
    }
}
