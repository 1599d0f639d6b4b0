package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lintel.codes.california.ventilation.AirSupply;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Input;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Work;
import org.lintel.units.HeatFlow;

/** The air systems that the mechanical rules test, and what they heat and cool with. */
final class Systems {
    private Systems() {}

    /** Those that the permit installs. It writes a finding that asks for them while none is defined. */
    static List<AirSystem> toCheck(Inspection check) {
        return check.each(HvacAir.AIR_SYSTEM).stream()
                .filter(item -> isNew(check.design(), item))
                .map(AirSupply.of(check)::system)
                .toList();
    }

    static void test(Inspection check, Function<AirSystem, Proviso> test) {
        toCheck(check).forEach(system -> conclude(check, system, test.apply(system)));
    }

    /** The finding lists no rooms: a fault of the plant is in none of them, and marking them all would hide their own. */
    static Draft conclude(Inspection check, AirSystem system, Proviso proviso) {
        return proviso.conclude(check.finding(system.item()), check.units());
    }

    /** The new units that heat or cool and are part of no air system. */
    static List<Equipment> loose(Design design) {
        return Equipment.defined(design).stream()
                .filter(unit -> unit.isNew() && (unit.cools() || unit.heats()))
                .filter(unit -> design.items()
                        .referredTo(unit.item(), HvacPlant.EQUIPMENT_SYSTEM)
                        .optional()
                        .flatMap(Function.identity())
                        .isEmpty())
                .toList();
    }

    static boolean isNew(Design design, Item system) {
        return Work.of(design) == Work.NEW_BUILDING
                || !design.value(system, MechanicalInputs.EXISTING_SYSTEM)
                        .optional()
                        .orElse(false);
    }

    static List<Equipment> equipment(Design design, AirSystem system) {
        return design
                .items()
                .referringTo(
                        system.item(),
                        HvacPlant.EQUIPMENT_SYSTEM,
                        design.items().of(HvacPlant.EQUIPMENT))
                .stream()
                .map(item -> new Equipment(design, item))
                .toList();
    }

    static Figure<HeatFlow> cooling(Design design, AirSystem system) {
        return capacity(
                design,
                system,
                "cooling capacity",
                HvacAir.COOLING_CAPACITY,
                HvacPlant.COOLING_CAPACITY,
                Equipment::cools);
    }

    static Figure<HeatFlow> heating(Design design, AirSystem system) {
        return capacity(
                design,
                system,
                "heating output",
                HvacAir.HEATING_CAPACITY,
                HvacPlant.HEATING_CAPACITY,
                Equipment::heats);
    }

    /** As entered for the system, or else the sum of the units that name it. */
    private static Figure<HeatFlow> capacity(
            Design design,
            AirSystem system,
            String name,
            Input<HeatFlow> ofSystem,
            Input<HeatFlow> ofUnit,
            Predicate<Equipment> serves) {
        Value<HeatFlow> entered = design.value(system.item(), ofSystem);
        List<Figure<HeatFlow>> units = equipment(design, system).stream()
                .filter(serves)
                .map(unit -> unit.heat(name + " of each " + unit.item().getName(), ofUnit)
                        .map(name + " of " + unit.item().getName(), "× count", each -> each.times(unit.count())))
                .toList();
        return entered.isKnown() || units.isEmpty()
                ? Figure.of(name, entered, HeatFlow.DIMENSION)
                : Figure.sum(name, units, HeatFlow.DIMENSION);
    }
}
