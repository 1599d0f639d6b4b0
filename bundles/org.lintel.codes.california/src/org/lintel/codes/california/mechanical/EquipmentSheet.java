package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.rules.Cell;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacFan;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.units.Count;
import org.lintel.units.UnitSystem;

/** MECH-2: the equipment, fans and VAV boxes. */
record EquipmentSheet(Design design, List<AirSystem> systems) {
    Stream<Section> sections() {
        return Stream.of(chillers(), heaters(), centralUnits(), fans(), boxes());
    }

    private Section chillers() {
        Section section = new Section("Chillers", "Name", "Type", "Quantity", "Efficiency", "Capacity");
        units(unit -> unit.is(Family.CHILLER))
                .forEach(unit -> section.row(
                        name(unit),
                        type(unit),
                        count(unit),
                        ratings(unit),
                        cells().of(unit.item(), HvacPlant.COOLING_CAPACITY)));
        return section;
    }

    private Section heaters() {
        Section section = new Section(
                "Water heaters and boilers", "Name", "Type", "Quantity", "Efficiency", "Rated input", "Volume");
        units(EquipmentSheet::heatsWater)
                .forEach(unit -> section.row(
                        name(unit),
                        type(unit),
                        count(unit),
                        ratings(unit),
                        cells().of(unit.item(), HvacPlant.RATED_INPUT),
                        cells().ifEntered(unit.item(), HvacPlant.TANK_VOLUME)));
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
                        unit.heats() ? cells().of(unit.item(), HvacPlant.HEATING_CAPACITY) : Cell.BLANK,
                        Cell.of(ElectricHeat.resistance(unit)),
                        unit.cools() ? cells().of(unit.item(), HvacPlant.COOLING_CAPACITY) : Cell.BLANK));
        return section;
    }

    private Section fans() {
        Section section = new Section(
                "Fans", "Name", "System", "Control", "Quantity", "Brake power", "Motor efficiency", "Drive efficiency");
        for (Item item : design.items().of(HvacAir.FAN)) {
            HvacFan fan = FanRules.fan(design, item);
            section.row(
                    Cell.of(item.getName()),
                    cells().of(item, HvacAir.FAN_SYSTEM),
                    cells().ifEntered(item, HvacAir.FAN_CONTROL),
                    Cell.of(fan.count()),
                    cells().ifEntered(item, HvacAir.BRAKE_POWER),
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

    private InputCells cells() {
        return new InputCells(design);
    }
}
