package org.lintel.codes.california.assemblies;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Surface;
import org.lintel.model.values.Input;
import org.lintel.rules.Cell;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** Form ENV-3 in its three versions, with a section for each assembly that was calculated. */
final class AssemblyForms {
    private AssemblyForms() {}

    static List<Worksheet> filled(Inspection check) {
        return Stream.of(
                        form(check, Assembly.Method.METAL, "ENV-3 Metal", "Proposed metal framed assembly"),
                        form(check, Assembly.Method.MASONRY, "ENV-3 Masonry", "Proposed masonry wall assembly"),
                        form(check, Assembly.Method.WOOD, "ENV-3 Wood", "Proposed wood frame or unframed assembly"),
                        form(check, Assembly.Method.LAY_IN_CEILING, "ENV-3 Ceiling", "Proposed lay-in ceiling"))
                .filter(sheet -> !sheet.sections().isEmpty())
                .toList();
    }

    private static Worksheet form(Inspection check, Assembly.Method method, String id, String title) {
        ThermalValues thermal = ThermalValues.of(check);
        return new Worksheet(
                id,
                title,
                BuildingSystem.ENVELOPE,
                Assemblies1998.calculated(check, method).stream()
                        .map(line -> section(check.design(), thermal, line))
                        .toList());
    }

    private static Worksheet.Section section(Design design, ThermalValues thermal, Schedule.Line line) {
        Surface surface = line.first();
        Assembly assembly = thermal.assembly(surface).orElseThrow();
        Worksheet.Section section = new Worksheet.Section("The " + line.name(), "Item", "Value", "Heat capacity");
        for (Input<?> input : AssemblyInputs.ALL) {
            describe(section, Description.of(design, surface), input);
        }
        for (Course course : assembly.courses()) {
            section.row(
                    Cell.of(course.resistance().name()),
                    Cell.of(course.resistance()),
                    course.heatCapacity()
                            .filter(stored -> stored.base() > 0)
                            .map(Cell::of)
                            .orElse(Cell.BLANK));
        }
        assembly.working().forEach(figure -> section.row(Cell.of(figure.name()), Cell.of(figure), Cell.BLANK));
        section.total(
                Cell.of("Assembly U-value and heat capacity"),
                Cell.of(assembly.u()),
                Cell.of(thermal.heatCapacity(surface)));
        assembly.u().assumptions().forEach(section::note);
        return section;
    }

    private static <T> void describe(Worksheet.Section section, Description built, Input<T> input) {
        built.value(input)
                .optional()
                .ifPresent(value -> section.row(
                        Cell.of(input.label()),
                        value instanceof Quantity<?> amount
                                ? Cell.of(amount)
                                : Cell.of(input.type().format(value, UnitSystem.INCH_POUND)),
                        Cell.BLANK));
    }
}
