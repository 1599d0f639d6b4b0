package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.design.Design;
import org.lintel.model.Subject;
import org.lintel.model.values.Choice;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacFan;

/** MECH-4: sizing and fan power. */
record SizingSheet(Design design, List<AirSystem> systems) {
    Stream<Section> sections() {
        return Stream.concat(Stream.of(conditions(), sizing()), systems.stream().map(this::fanPower));
    }

    private Section conditions() {
        Subject building = design.building();
        return new Section("Design conditions", "Outdoor temperature", "Of the loads", "Appendix C")
                .row(
                        Cell.of("Cooling, dry bulb"),
                        cells().of(building, MechanicalInputs.COOLING_DRY_BULB),
                        cells().of(building, MechanicalInputs.SUMMER_DRY_BULB))
                .row(
                        Cell.of("Cooling, wet bulb"),
                        cells().of(building, MechanicalInputs.COOLING_WET_BULB),
                        cells().of(building, MechanicalInputs.SUMMER_WET_BULB))
                .row(
                        Cell.of("Heating, dry bulb"),
                        cells().of(building, MechanicalInputs.HEATING_DRY_BULB),
                        cells().of(building, MechanicalInputs.WINTER_EXTREME));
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
            Equipment.defined(design).stream()
                    .filter(unit -> unit.isNew() && duty.covers(unit))
                    .forEach(unit -> section.row(
                            Cell.of(unit.item().getName()),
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

    private InputCells cells() {
        return new InputCells(design);
    }
}
