package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Subject;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Settings;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Work;

/** MECH-1: the features that an inspector checks. */
record CertificateSheet(Design design, List<AirSystem> systems, Optional<String> path) {
    Stream<Section> sections() {
        return Stream.of(general(), features(), pipes(), ducts());
    }

    private Section general() {
        Subject building = design.building();
        return new Section("General information")
                .line("Building use", cells().of(building, Settings.BUILDING_USE))
                .line("Phase of construction", Cell.of(Choice.word(Work.of(design))))
                .line("Method of compliance", Cell.of(path().orElse("")))
                .note(
                        "The documentation author and the principal mechanical designer sign the Energy Commission's own form.");
    }

    private Section features() {
        Section section = new Section(
                "System features",
                "System",
                "Air volume",
                "Time control",
                "Setback",
                "Setup",
                "Isolation areas needed",
                "Reheat",
                "Supply reset to",
                "Economizer",
                "Required outdoor air",
                "Design outdoor air",
                "Equipment");
        for (AirSystem system : systems) {
            Item item = system.item();
            section.row(
                    Cell.of(item.getName()),
                    cells().of(item, HvacAir.AIR_VOLUME),
                    cells().ifEntered(item, MechanicalInputs.SHUTOFF),
                    cells().ifEntered(item, MechanicalInputs.SETBACK),
                    cells().ifEntered(item, MechanicalInputs.SETUP),
                    system.floorArea().isExact()
                            ? Cell.of(ControlRules.isolationAreas(
                                    system.floorArea().least()))
                            : new Cell.Unknown(),
                    cells().ifEntered(item, MechanicalInputs.REHEAT),
                    cells().ifEntered(item, HvacAir.RESET_TEMPERATURE),
                    cells().ifEntered(item, MechanicalInputs.ECONOMIZER),
                    Cell.of(system.required()),
                    Cell.of(system.outdoorAir()),
                    Cell.of(Systems.equipment(design, system).stream()
                            .map(unit -> unit.item().getName())
                            .collect(Collectors.joining(", "))));
        }
        return section;
    }

    private Section pipes() {
        Section section = new Section("Pipe insulation", "Pipe", "Service", "Fluid", "Size", "Insulation", "Result");
        design.items()
                .of(HvacPlant.PIPE)
                .forEach(pipe -> section.row(
                        Cell.of(pipe.getName()),
                        cells().of(pipe, HvacPlant.PIPE_SERVICE),
                        cells().of(pipe, HvacPlant.FLUID_TEMPERATURE),
                        cells().of(pipe, HvacPlant.PIPE_SIZE),
                        cells().of(pipe, HvacPlant.INSULATION_THICKNESS),
                        Cell.of(InsulationRules.PIPES.test(design, pipe).verdict())));
        return section;
    }

    private Section ducts() {
        Section section = new Section("Ducts", "Duct", "Location", "R-value");
        design.items()
                .of(HvacPlant.DUCT)
                .forEach(duct -> section.row(
                        Cell.of(duct.getName()),
                        cells().of(duct, HvacPlant.DUCT_LOCATION),
                        cells().ifEntered(duct, HvacPlant.DUCT_R)));
        return section;
    }

    private InputCells cells() {
        return new InputCells(design);
    }
}
