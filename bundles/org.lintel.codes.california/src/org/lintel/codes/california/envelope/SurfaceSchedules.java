package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lintel.codes.california.envelope.SurfaceTables.Column;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Projection;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Work;
import org.lintel.units.Angle;
import org.lintel.units.Length;

/** The schedule of all surfaces. */
record SurfaceSchedules(Proposal proposal) {
    private static final Angle SLOPE_STEP = Angle.DEGREES.of(30);

    /** Part 2 of the certificate, for the inspector on site. */
    List<Worksheet.Section> surfaces() {
        Exterior whole = proposal.whole();
        List<Column> opaque = new ArrayList<>(List.of(
                kind(),
                new Column(
                        "Construction",
                        surface -> SurfaceTables.word(proposal.classes().framing(surface))),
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
                tables().orientation(),
                overhang("Window height", Projection::windowSpan),
                overhang("Projection H", Projection::depth),
                overhang("Height V", Overhangs::height),
                overhang("Least extension", Projection::runOn),
                tables().overhangFactor());
        return SurfaceTables.sections(
                tables().section("Opaque surfaces", Exterior.joined(whole.opaque(), whole.demisingWalls()), opaque),
                tables().section("Fenestration", Exterior.joined(whole.glazing(), whole.demisingGlazing()), glazing),
                tables().section("Exterior shading", shaded, shading));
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

    private static Column overhang(String heading, Function<Projection, Length> size) {
        return new Column(
                heading, window -> Cell.of(size.apply(window.getBoundary().getOverhang())));
    }

    private static Cell degrees(Angle angle) {
        return Cell.of(Angle.DEGREES.of(Math.round(angle.in(Angle.DEGREES)) % 360));
    }

    private SurfaceTables tables() {
        return new SurfaceTables(proposal);
    }
}
