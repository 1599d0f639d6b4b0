package org.lintel.codes.california.mechanical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.SystemResult;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;

/** The forms of the mechanical system. MECH-4 is for the prescriptive path alone. */
record MechanicalSheets(Design design, List<AirSystem> systems, Assessment assessment) {
    List<Worksheet> all() {
        List<Worksheet> sheets = new ArrayList<>(List.of(
                sheet("MECH-1", "Certificate of compliance", new CertificateSheet(design, systems, path()).sections()),
                sheet("MECH-2", "Mechanical equipment summary", new EquipmentSheet(design, systems).sections())));
        if (path().equals(Optional.of(Mechanical1998.PRESCRIPTIVE.id()))) {
            sheets.add(sheet("MECH-4", "Mechanical sizing and fan power", new SizingSheet(design, systems).sections()));
        }
        return sheets;
    }

    private Optional<String> path() {
        return assessment.getSystems().stream()
                .filter(result -> result.getSystem() == BuildingSystem.MECHANICAL)
                .findFirst()
                .map(SystemResult::getPath);
    }

    private static Worksheet sheet(String id, String title, Stream<Section> sections) {
        List<Section> filled =
                sections.filter(section -> !section.rows().isEmpty()).toList();
        return new Worksheet(
                id,
                title,
                BuildingSystem.MECHANICAL,
                filled.isEmpty() ? List.of(new Section("Equipment").note("No equipment is defined.")) : filled);
    }
}
