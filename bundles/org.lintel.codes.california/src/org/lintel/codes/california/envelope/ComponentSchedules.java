package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.codes.california.envelope.SurfaceTables.Column;
import org.lintel.model.Verdict;
import org.lintel.model.values.Inputs;
import org.lintel.rules.Cell;
import org.lintel.rules.Verdicts;
import org.lintel.rules.Worksheet;

/** The tables of the component method. */
record ComponentSchedules(Proposal proposal) {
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
        return SurfaceTables.sections(
                tables().section("Opaque surfaces", exterior.opaque(), opaque),
                tables().section(
                                "Windows",
                                exterior.windows(),
                                glazing(
                                        "RSHG",
                                        tables().orientation(),
                                        new Column("SHGC", window -> Cell.of(proposal.shgc(window))),
                                        tables().overhangFactor())),
                tables().section("Skylights", exterior.skylights(), glazing("SHGC")),
                proposal.coolRoofs().flatMap(this::coolRoofs));
    }

    private Optional<Worksheet.Section> coolRoofs(CoolRoofs cool) {
        return tables().section(
                        "Cool roofs",
                        cool.limited(),
                        List.of(
                                new Column(
                                        "Rated",
                                        roof -> Cell.of(
                                                cool.isRated(roof).optional().orElseThrow() ? "yes" : "no")),
                                new Column(
                                        "Emittance",
                                        roof -> Cell.of(proposal.design().value(roof, Inputs.EMITTANCE))),
                                new Column(
                                        "Reflectance",
                                        roof -> Cell.of(cool.criterion(roof).actual())),
                                new Column(
                                        "Least reflectance",
                                        roof -> Cell.of(cool.criterion(roof).limit())),
                                new Column(
                                        "Verdict",
                                        roof -> Cell.of(cool.criterion(roof).verdict()))));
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

    private Column greatestU() {
        return new Column("Greatest U", surface -> Cell.of(proposal.byU(surface).limit()));
    }

    private SurfaceTables tables() {
        return new SurfaceTables(proposal);
    }
}
