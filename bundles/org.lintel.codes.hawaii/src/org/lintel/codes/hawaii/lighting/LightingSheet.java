package org.lintel.codes.hawaii.lighting;

import static org.lintel.model.BuildingSystem.LIGHTING;

import java.util.stream.Stream;
import org.lintel.codes.hawaii.CostBudget;
import org.lintel.codes.hawaii.Sheets;
import org.lintel.model.Assessment;
import org.lintel.rules.Cell;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Area;
import org.lintel.units.Power;

/** The lighting report, after the screens of the program LTGSTD. Unlike that program's, its result includes the controls. */
final class LightingSheet {
    private LightingSheet() {}

    static Worksheet of(Inspection check, Assessment assessment) {
        return new Worksheet(
                "LTG",
                "Lighting",
                LIGHTING,
                Stream.of(
                                summary(check, assessment),
                                uses(check),
                                budgets(check),
                                credits(check),
                                controls(check),
                                exterior(check))
                        .filter(section -> !section.rows().isEmpty())
                        .toList());
    }

    private static Section summary(Inspection check, Assessment assessment) {
        ExteriorLighting site = new ExteriorLighting(check.design());
        PrescriptiveAllowance prescriptive = PrescriptiveAllowance.of(check);
        boolean listed = prescriptive.eligibility().allowed().optional().orElse(true);
        Figure<Area> gross = GrossLightedArea.of(check).total();
        Figure<Power> adjusted = ControlCredits.of(check).adjusted();
        Section section = new Section("Summary")
                .line("Level", Cell.of(LightingInputs.level(check.design()).value()))
                .line("Gross lighted area", Cell.of(gross))
                .line(
                        "Connected lighting power",
                        Cell.of(ConnectedLighting.of(check).total()))
                .line("Adjusted lighting power", Cell.of(adjusted))
                .line(
                        "Adjusted power over the gross area",
                        Cell.of(adjusted.against(gross, "density", "quotient", Power::per)))
                .line(
                        "Prescriptive allowance",
                        listed ? Cell.of(prescriptive.allowance()) : Cell.of("not for this building"))
                .line(
                        "System performance allowance",
                        Cell.of(SystemAllowance.of(check).allowance()))
                .line("Exterior lighting power", Cell.of(site.connected()))
                .line(
                        "Exterior allowance",
                        ExteriorLighting.none(check).isPresent() ? Cell.BLANK : Cell.of(site.allowance()));
        if (CostBudget.isChosen(check.design())
                && listed
                && adjusted.isExact()
                && prescriptive.allowance().isExact()) {
            section.line(
                            "Lighting adjustment for later tenants",
                            Cell.of(adjusted.least()
                                    .minus(prescriptive.allowance().least())
                                    .per(gross.least())))
                    .note(
                            "In a speculative building, the adjusted power and the lighting adjustment bind later tenants.");
        }
        assessment.getSystems().stream()
                .filter(result -> result.getSystem() == LIGHTING)
                .forEach(result -> section.line("Result, with the controls", Cell.of(result.getVerdict())));
        return section;
    }

    private static Section uses(Inspection check) {
        Section section =
                new Section("Prescriptive allowance", "Building type", "Gross lighted area", "ULPA", "Allowance");
        PrescriptiveAllowance prescriptive = PrescriptiveAllowance.of(check);
        if (prescriptive.eligibility().allowed().optional().orElse(true)) {
            prescriptive
                    .uses()
                    .forEach(use -> section.row(
                            Sheets.only(use.type()),
                            Cell.of(use.area()),
                            Cell.of(use.density()),
                            Cell.of(use.allowance())));
        }
        return section;
    }

    private static Section budgets(Inspection check) {
        SystemAllowance system = SystemAllowance.of(check);
        ConnectedLighting lighting = ConnectedLighting.of(check);
        Section section = new Section(
                "System performance allowance",
                "Room",
                "Activity",
                "Area",
                "Ceiling",
                "AF",
                "UPD",
                "Budget",
                "Connected");
        for (RoomBudget room : system.budgets()) {
            section.row(
                    name(room.room()),
                    Sheets.only(room.activity()),
                    Cell.of(room.area()),
                    Cell.of(room.ceiling()),
                    Cell.of(room.areaFactor()),
                    Cell.of(room.density()),
                    Cell.of(room.budget()),
                    Cell.of(lighting.in(room.room())));
        }
        return section.row(
                        Cell.of("Partitions and the like"),
                        Cell.of("unlisted"),
                        Cell.of(system.unlistedArea()),
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.of(SystemAllowance.UNLISTED),
                        Cell.of(system.unlisted()),
                        Cell.BLANK)
                .total(
                        Cell.of("Total"),
                        Cell.BLANK,
                        Cell.of(GrossLightedArea.of(check).total()),
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.of(system.allowance()),
                        Cell.of(lighting.total()));
    }

    private static Section credits(Inspection check) {
        Section section = new Section("Control credits", "Room", "Controls", "Controlled power", "PAF", "Credit");
        ControlCredits.of(check)
                .circuits()
                .forEach(circuit -> section.row(
                        name(circuit.room()),
                        Cell.of(circuit.controls()),
                        Cell.of(circuit.watts()),
                        Cell.of(circuit.factor()),
                        Cell.of(circuit.credit())));
        return section;
    }

    private static Section controls(Inspection check) {
        Section section = new Section(
                "Control points",
                "Room",
                "Tasks",
                "Points",
                "Points required",
                "Controls",
                "Controls required",
                "Result");
        for (RoomControls room : RoomControls.of(check)) {
            section.row(
                    name(room.room()),
                    Cell.of(room.tasks()),
                    Cell.of(room.points().actual()),
                    Cell.of(room.points().limit()),
                    Cell.of(room.controls().actual()),
                    Cell.of(room.controls().limit()),
                    Cell.of(Proviso.all(room.shutOff(), room.enoughPoints(), room.enoughControls())
                            .verdict()));
        }
        return section;
    }

    private static Section exterior(Inspection check) {
        Section section = new Section("Exterior allowance", "Area", "Kind", "Area or width", "Allowance");
        new ExteriorLighting(check.design())
                .allowances()
                .forEach(area -> section.row(
                        Cell.of(area.name()),
                        Sheets.text(area.type()),
                        area.size().map(Cell::of).orElseGet(Cell.Unknown::new),
                        Cell.of(area.watts())));
        return section;
    }

    private static Cell name(InstalledLighting.Room room) {
        return Sheets.name(room.space());
    }
}
