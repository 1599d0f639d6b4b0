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
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Projection;
import org.lintel.rules.Cell;
import org.lintel.rules.Verdicts;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Work;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.UnitSystem;

/** The tables of the forms that list surfaces. Those of one type with the same values share a row. */
record SurfaceSchedules(Proposal proposal) {
    /** @param row what surfaces must agree in to share a row; the cell is that of the largest of them */
    private record Column(String heading, Function<Surface, Cell> cell, Function<Surface, String> row) {
        Column(String heading, Function<Surface, Cell> cell) {
            this(heading, cell, cell.andThen(SurfaceSchedules::printed));
        }
    }

    private static final Angle SLOPE_STEP = Angle.DEGREES.of(30);

    /** Part 2 of the certificate, for the inspector on site. */
    List<Worksheet.Section> surfaces() {
        Exterior whole = proposal.whole();
        List<Column> opaque = new ArrayList<>(List.of(
                kind(),
                new Column("Construction", surface -> word(proposal.classes().framing(surface))),
                new Column("U", surface -> Cell.of(proposal.uValue(surface))),
                new Column(
                        "Source of U",
                        surface -> Cell.of(proposal.uValue(surface).source())),
                azimuth(),
                tilt(),
                new Column("Faces", surface -> Cell.of(Choice.word(surface.getFacing()))),
                status()));
        if (proposal instanceof Proposal2005) {
            opaque.add(new Column(
                    "Joint Appendix IV",
                    surface -> Cell.of(proposal.design()
                            .value(surface, AppendixReferences.REFERENCE)
                            .map(AppendixReferences.Reference::toString)
                            .optional()
                            .orElse(""))));
        }
        List<Column> glazing = List.of(
                kind(),
                new Column("U", surface -> Cell.of(proposal.uValue(surface))),
                new Column(
                        "Source of U",
                        surface -> Cell.of(proposal.uValue(surface).source())),
                new Column("SHGC", surface -> Cell.of(proposal.shgc(surface))),
                new Column(
                        "Source of SHGC",
                        surface -> Cell.of(proposal.shgc(surface).source())),
                azimuth(),
                status());
        List<Surface> shaded = whole.windows().stream()
                .filter(window -> window.getBoundary().getOverhang() != null)
                .toList();
        List<Column> shading = List.of(
                orientation(),
                overhang("Window height", Projection::windowSpan),
                overhang("Projection H", Projection::depth),
                overhang("Height V", Overhangs::height),
                overhang("Least extension", Projection::runOn),
                overhangFactor());
        return sections(
                section("Opaque surfaces", Exterior.joined(whole.opaque(), whole.demisingWalls()), opaque),
                section("Fenestration", Exterior.joined(whole.glazing(), whole.demisingGlazing()), glazing),
                section("Exterior shading", shaded, shading));
    }

    /** Each component beside its limits. */
    List<Worksheet.Section> components() {
        Exterior exterior = proposal.exterior();
        List<Column> opaque = List.of(
                new Column(
                        "Class",
                        surface -> Cell.of(String.join(
                                        " or ",
                                        proposal.uRow(surface, surface.getKind())
                                                .cases())
                                .replace(" U", ""))),
                new Column(
                        "Heat capacity", surface -> Cell.of(proposal.classes().heatCapacity(surface))),
                new Column(
                        "Insulation R",
                        surface -> Cell.of(proposal.byInsulation(surface).actual())),
                new Column(
                        "Least R",
                        surface -> Cell.of(proposal.byInsulation(surface).limit())),
                new Column("U", surface -> Cell.of(proposal.uValue(surface))),
                greatestU(),
                new Column(
                        "Verdict",
                        surface -> Cell.of(OpaqueRules.demand(proposal, surface).verdict())));
        return sections(
                section("Opaque surfaces", exterior.opaque(), opaque),
                section(
                        "Windows",
                        exterior.windows(),
                        glazing(
                                "RSHG",
                                orientation(),
                                new Column("SHGC", window -> Cell.of(proposal.shgc(window))),
                                overhangFactor())),
                section("Skylights", exterior.skylights(), glazing("SHGC")),
                proposal.coolRoofs().flatMap(this::coolRoofs));
    }

    private Optional<Worksheet.Section> coolRoofs(CoolRoofs cool) {
        return section(
                "Cool roofs",
                cool.limited(),
                List.of(
                        new Column(
                                "Rated",
                                roof -> Cell.of(cool.isRated(roof).optional().orElseThrow() ? "yes" : "no")),
                        new Column(
                                "Emittance", roof -> Cell.of(proposal.design().value(roof, Inputs.EMITTANCE))),
                        new Column(
                                "Reflectance",
                                roof -> Cell.of(cool.criterion(roof).actual())),
                        new Column(
                                "Least reflectance",
                                roof -> Cell.of(cool.criterion(roof).limit())),
                        new Column(
                                "Verdict", roof -> Cell.of(cool.criterion(roof).verdict()))));
    }

    private List<Column> glazing(String gain, Column... first) {
        List<Column> columns = new ArrayList<>(List.of(first));
        columns.addAll(List.of(
                new Column(
                        gain,
                        glazing -> Cell.of(
                                GlazingRules.bySolarGain(proposal, glazing).actual())),
                new Column(
                        "Greatest " + gain,
                        glazing -> GlazingRules.isSpared(proposal, glazing)
                                ? Cell.of("waived")
                                : Cell.of(GlazingRules.bySolarGain(proposal, glazing)
                                        .limit())),
                new Column("U", glazing -> Cell.of(proposal.uValue(glazing))),
                greatestU(),
                new Column(
                        "Verdict",
                        glazing -> Cell.of(Verdicts.all(List.of(
                                proposal.byU(glazing).verdict(),
                                GlazingRules.isSpared(proposal, glazing)
                                        ? Verdict.NOT_APPLICABLE
                                        : GlazingRules.bySolarGain(proposal, glazing)
                                                .verdict()))))));
        return columns;
    }

    private Column kind() {
        return new Column(
                "Surface", surface -> Cell.of(Choice.word(proposal.whole().role(surface))));
    }

    /** The many facets of a curved wall make one row for each side of the building. */
    private Column azimuth() {
        return new Column(
                "Azimuth",
                surface -> degrees(surface.getAzimuth()),
                surface -> proposal.site().quarter(surface).name());
    }

    private static Column tilt() {
        return new Column(
                "Tilt",
                surface -> degrees(surface.getTilt()),
                surface -> Long.toString(
                        Math.round(surface.getTilt().over(SLOPE_STEP).base())));
    }

    private Column status() {
        return new Column(
                "Status",
                surface -> Cell.of(Choice.word(
                        Work.status(proposal.design(), surface).optional().orElse(Work.Status.NEW))));
    }

    private Column orientation() {
        return new Column("Orientation", surface -> word(proposal.facing(surface)));
    }

    private Column greatestU() {
        return new Column("Greatest U", surface -> Cell.of(proposal.byU(surface).limit()));
    }

    private Column overhangFactor() {
        return new Column(
                "Overhang factor",
                window -> Cell.of(proposal.overhangFactor(window, proposal.leastShadedFacing(window))));
    }

    private static Column overhang(String heading, Function<Projection, Length> size) {
        return new Column(
                heading, window -> Cell.of(size.apply(window.getBoundary().getOverhang())));
    }

    private Optional<Worksheet.Section> section(String heading, List<Surface> surfaces, List<Column> columns) {
        Map<List<String>, List<Surface>> rows = new LinkedHashMap<>();
        for (Surface surface : surfaces) {
            List<String> key = new ArrayList<>(List.of(Part.typeName(surface)));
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
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(Part.typeName(largest)), Cell.of(area)));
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
    private static List<Worksheet.Section> sections(Optional<Worksheet.Section>... candidates) {
        List<Worksheet.Section> sections = new ArrayList<>();
        for (Optional<Worksheet.Section> candidate : candidates) {
            candidate.ifPresent(sections::add);
        }
        return sections;
    }

    private static Cell word(OneOf<? extends Enum<?>> cases) {
        return cases.cases().size() == 1 ? Cell.of(Choice.word(cases.cases().get(0))) : new Cell.Unknown();
    }

    private static Cell degrees(Angle angle) {
        return Cell.of(Angle.DEGREES.of(Math.round(angle.in(Angle.DEGREES)) % 360));
    }
}
