package org.lintel.codes.california.mechanical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Item;
import org.lintel.model.Subject;
import org.lintel.model.SystemResult;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Settings;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacFan;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Work;
import org.lintel.units.Count;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** MECH-1, MECH-2 and MECH-4. */
record MechanicalSheets(Design design, List<AirSystem> systems, Assessment assessment) {
    List<Worksheet> all() {
        List<Worksheet> sheets = new ArrayList<>(List.of(
                sheet("MECH-1", "Certificate of compliance", Stream.of(general(), features(), pipes(), ducts())),
                sheet(
                        "MECH-2",
                        "Mechanical equipment summary",
                        Stream.of(chillers(), heaters(), centralUnits(), fans(), boxes()))));
        if (path().equals(Optional.of(Mechanical1998.PRESCRIPTIVE.id()))) {
            sheets.add(sheet(
                    "MECH-4",
                    "Mechanical sizing and fan power",
                    Stream.concat(
                            Stream.of(conditions(), sizing()), systems.stream().map(this::fanPower))));
        }
        return sheets;
    }

    private Optional<String> path() {
        return assessment.getSystems().stream()
                .filter(result -> result.getSystem() == BuildingSystem.MECHANICAL)
                .findFirst()
                .map(SystemResult::getPath);
    }

    private Section general() {
        Subject building = design.building();
        return new Section("General information")
                .line("Building use", cell(building, Settings.BUILDING_USE))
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
                    cell(item, HvacAir.AIR_VOLUME),
                    ifEntered(item, MechanicalInputs.SHUTOFF),
                    ifEntered(item, MechanicalInputs.SETBACK),
                    ifEntered(item, MechanicalInputs.SETUP),
                    system.floorArea().isExact()
                            ? Cell.of(ControlRules.isolationAreas(
                                    system.floorArea().least()))
                            : new Cell.Unknown(),
                    ifEntered(item, MechanicalInputs.REHEAT),
                    ifEntered(item, HvacAir.RESET_TEMPERATURE),
                    ifEntered(item, MechanicalInputs.ECONOMIZER),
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
                        cell(pipe, HvacPlant.PIPE_SERVICE),
                        cell(pipe, HvacPlant.FLUID_TEMPERATURE),
                        cell(pipe, HvacPlant.PIPE_SIZE),
                        cell(pipe, HvacPlant.INSULATION_THICKNESS),
                        Cell.of(InsulationRules.PIPES.test(design, pipe).verdict())));
        return section;
    }

    private Section ducts() {
        Section section = new Section("Ducts", "Duct", "Location", "R-value");
        design.items()
                .of(HvacPlant.DUCT)
                .forEach(duct -> section.row(
                        Cell.of(duct.getName()),
                        cell(duct, HvacPlant.DUCT_LOCATION),
                        ifEntered(duct, HvacPlant.DUCT_R)));
        return section;
    }

    private Section chillers() {
        Section section = new Section("Chillers", "Name", "Type", "Quantity", "Efficiency", "Capacity");
        units(unit -> unit.is(Family.CHILLER))
                .forEach(unit -> section.row(
                        name(unit),
                        type(unit),
                        count(unit),
                        ratings(unit),
                        cell(unit.item(), HvacPlant.COOLING_CAPACITY)));
        return section;
    }

    private Section heaters() {
        Section section = new Section(
                "Water heaters and boilers", "Name", "Type", "Quantity", "Efficiency", "Rated input", "Volume");
        units(MechanicalSheets::heatsWater)
                .forEach(unit -> section.row(
                        name(unit),
                        type(unit),
                        count(unit),
                        ratings(unit),
                        cell(unit.item(), HvacPlant.RATED_INPUT),
                        ifEntered(unit.item(), HvacPlant.TANK_VOLUME)));
        return section;
    }

    private Section centralUnits() {
        Section section = new Section(
                "Central system ratings",
                "Name",
                "Type",
                "Quantity",
                "Efficiency",
                "Heating output",
                "Resistance heat",
                "Cooling output");
        units(unit -> !unit.is(Family.CHILLER) && !heatsWater(unit))
                .forEach(unit -> section.row(
                        name(unit),
                        type(unit),
                        count(unit),
                        ratings(unit),
                        unit.heats() ? cell(unit.item(), HvacPlant.HEATING_CAPACITY) : Cell.BLANK,
                        Cell.of(ElectricHeat.resistance(unit)),
                        unit.cools() ? cell(unit.item(), HvacPlant.COOLING_CAPACITY) : Cell.BLANK));
        return section;
    }

    private Section fans() {
        Section section = new Section(
                "Fans", "Name", "System", "Control", "Quantity", "Brake power", "Motor efficiency", "Drive efficiency");
        for (Item item : design.items().of(HvacAir.FAN)) {
            HvacFan fan = FanRules.fan(design, item);
            section.row(
                    Cell.of(item.getName()),
                    cell(item, HvacAir.FAN_SYSTEM),
                    ifEntered(item, HvacAir.FAN_CONTROL),
                    Cell.of(fan.count()),
                    ifEntered(item, HvacAir.BRAKE_POWER),
                    Cell.of(fan.motorEfficiency()),
                    Cell.of(fan.driveEfficiency()));
        }
        return section;
    }

    private Section boxes() {
        Section section =
                new Section("VAV zones", "Zone", "System", "Peak", "Minimum", "Greatest minimum before reheat");
        systems.stream()
                .filter(system -> system.hasVavZones().holds())
                .flatMap(system -> Zone.of(design, system).stream())
                .forEach(zone -> section.row(
                        Cell.of(zone.name()),
                        Cell.of(zone.system().item().getName()),
                        Cell.of(zone.peak()),
                        Cell.of(zone.minimum()),
                        zone.reheats().mayHold() ? Cell.of(zone.greatestMinimum()) : Cell.BLANK));
        return section;
    }

    private Section conditions() {
        Subject building = design.building();
        return new Section("Design conditions", "Outdoor temperature", "Of the loads", "Appendix C")
                .row(
                        Cell.of("Cooling, dry bulb"),
                        cell(building, MechanicalInputs.COOLING_DRY_BULB),
                        cell(building, MechanicalInputs.SUMMER_DRY_BULB))
                .row(
                        Cell.of("Cooling, wet bulb"),
                        cell(building, MechanicalInputs.COOLING_WET_BULB),
                        cell(building, MechanicalInputs.SUMMER_WET_BULB))
                .row(
                        Cell.of("Heating, dry bulb"),
                        cell(building, MechanicalInputs.HEATING_DRY_BULB),
                        cell(building, MechanicalInputs.WINTER_EXTREME));
    }

    private Section sizing() {
        Section section = new Section(
                "Sizing and equipment selection",
                "Equipment",
                "Duty",
                "Load",
                "Factor",
                "Greatest adjusted load",
                "Installed capacity",
                "Result");
        for (Sizing duty : Sizing.values()) {
            units(unit -> unit.isNew() && duty.covers(unit))
                    .forEach(unit -> section.row(
                            name(unit),
                            Cell.of(Choice.word(duty)),
                            Cell.of(duty.load(unit)),
                            Cell.of(duty.factor()),
                            Cell.of(duty.adjustedLoad(unit)),
                            Cell.of(duty.capacity(unit)),
                            Cell.of(duty.test(unit).verdict())));
        }
        return section.note("The loads are the designer's; Lintel does not calculate them.");
    }

    private Section fanPower(AirSystem system) {
        Section section = new Section(
                "Fan power of " + system.item().getName(),
                "A Fan",
                "B Brake power",
                "C Motor efficiency",
                "D Drive efficiency",
                "E Number",
                "F Peak power",
                "G Supply air",
                "Power for the air",
                "Allowed above 25 hp");
        List<HvacFan> fans = FanRules.atPeak(design, system);
        for (HvacFan fan : fans) {
            boolean listed = design.value(fan.item(), HvacAir.INPUT_POWER).isKnown();
            section.row(
                    Cell.of(fan.item().getName()),
                    listed ? Cell.BLANK : Cell.of(fan.brakePower()),
                    listed ? Cell.BLANK : Cell.of(fan.motorEfficiency()),
                    listed ? Cell.BLANK : Cell.of(fan.driveEfficiency()),
                    Cell.of(fan.count()),
                    Cell.of(fan.electricPower()),
                    fan.addedAir().map(Cell::of).orElse(Cell.BLANK),
                    Cell.BLANK,
                    Cell.BLANK);
        }
        return fans.isEmpty()
                ? section
                : section.total(
                        Cell.of("Total"),
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.of(FanRules.peakPower(design, system)),
                        Cell.of(FanRules.air(design, system)),
                        Cell.of(FanRules.specificPower(design, system)),
                        Cell.of(FanRules.limit(design, system)));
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

    private Stream<Equipment> units(Predicate<Equipment> among) {
        return Equipment.defined(design).stream().filter(among);
    }

    private static boolean heatsWater(Equipment unit) {
        return unit.is(Family.BOILER) || unit.is(Family.WATER_HEATER);
    }

    private static Cell name(Equipment unit) {
        return Cell.of(unit.item().getName());
    }

    private static Cell type(Equipment unit) {
        return unit.types().isEmpty() ? new Cell.Unknown() : Cell.of(String.join(", ", unit.types()));
    }

    private static Cell count(Equipment unit) {
        return Cell.of(Count.EACH.of(unit.count()));
    }

    private static Cell ratings(Equipment unit) {
        return Cell.of(unit.types().stream()
                .flatMap(type -> new EfficiencyTable(unit, type).lines().stream())
                .map(line -> line.name() + " "
                        + (line.criterion().actual().isExact()
                                ? line.criterion().actual().least().format(UnitSystem.INCH_POUND)
                                : "not known"))
                .collect(Collectors.joining(", ")));
    }

    private <T> Cell cell(Subject subject, Input<T> input) {
        return design.value(subject, input)
                .optional()
                .map(value -> value instanceof Quantity<?> amount
                        ? Cell.of(amount)
                        : Cell.of(input.type().format(value, UnitSystem.INCH_POUND)))
                .orElse(new Cell.Unknown());
    }

    private Cell ifEntered(Subject subject, Input<?> input) {
        return design.value(subject, input).isKnown() ? cell(subject, input) : Cell.BLANK;
    }
}
