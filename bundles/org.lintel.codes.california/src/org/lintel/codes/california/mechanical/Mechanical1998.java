package org.lintel.codes.california.mechanical;

import static org.lintel.model.BuildingSystem.MECHANICAL;
import static org.lintel.model.BuildingSystem.WATER_HEATING;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lintel.codes.california.ventilation.AirSupply;
import org.lintel.codes.california.ventilation.RoomAir;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;

/** The mechanical and water-heating rules of 1998. */
public final class Mechanical1998 implements Chapter {
    static final CompliancePath PRESCRIPTIVE = CompliancePath.of("prescriptive", MECHANICAL);

    static final String ID = "ca1998.mech.";

    @Override
    public List<Input<?>> declared() {
        return MechanicalInputs.ALL;
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(PRESCRIPTIVE);
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                efficiency(check -> Equipment.toCheck(check).stream()
                        .filter(unit -> !ServiceWater.takes(unit))
                        .forEach(unit -> EfficiencyTable.check(check, unit))),
                efficiency(ServiceWater::heaters).repeatedFor(WATER_HEATING),
                attested("controls-certified", "§119(d), §121(c)", "Occupancy and demand sensors are certified")
                        .unless(reason("No occupancy sensor or demand control is used.", Mechanical1998::hasNoSensors)),
                attested("pilot-light", "§115", "Fan furnaces, pool heaters and cookers have no pilot light"),
                attested(
                        "thermostat",
                        "§122(a) to (c)",
                        "Each zone has a thermostat with the range and dead band required"),
                attested(
                                "heat-pump-control",
                                "§112",
                                "Supplementary heat stays off while a heat pump can carry the load")
                        .unless(reason(
                                "No heat pump with supplementary heat is installed.",
                                Mechanical1998::hasNoSupplementedHeatPump)),
                computed("shutoff-setback", "§122(e)", "Shut-off and setback", ControlRules::shutoffAndSetback),
                computed("isolation", "§122(g)", "Isolation areas", ControlRules::isolation),
                pipes(InsulationRules::pipes),
                pipes(ServiceWater::pipes).repeatedFor(WATER_HEATING),
                computed("duct-insulation", "§124(a)", "Duct insulation", InsulationRules::ducts),
                attested("duct-sealing", "§124", "Ducts are built and sealed to the UMC and UL 181")
                        .unless(reason(
                                "There are no ducts.",
                                check -> check.design()
                                        .items()
                                        .all(HvacPlant.DUCT)
                                        .optional()
                                        .filter(List::isEmpty)
                                        .isPresent())),
                Rule.attestation(
                        ID + "water-heating",
                        "§113, §145",
                        "Service water heaters are certified, and their controls, tanks and pipes are as required",
                        WATER_HEATING),
                Rule.attestation(
                        ID + "pool", "§114", "Pool and spa heaters, covers, inlets and time switches", WATER_HEATING),
                computed("sizing", "§144(a), (b)", "Equipment sizing", Sizing::check)
                        .on(PRESCRIPTIVE),
                computed("fan-power", "§144(c)", "Fan power", FanRules::power).on(PRESCRIPTIVE),
                computed("vav-fan", "§144(c)", "Part-load control of a VAV fan", FanRules::partLoad)
                        .on(PRESCRIPTIVE),
                computed("reheat", "§144(d)", "Reheat", ReheatRules::reheat).on(PRESCRIPTIVE),
                computed("economizer", "§144(e)", "Economizer", ControlRules::economizer)
                        .on(PRESCRIPTIVE),
                computed("supply-reset", "§144(f)", "Supply air temperature reset", ReheatRules::supplyReset)
                        .on(PRESCRIPTIVE),
                computed("electric-heat", "§144(g)", "Electric resistance heat", ElectricHeat::check)
                        .on(PRESCRIPTIVE));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return new MechanicalSheets(check.design(), AirSupply.of(check).systems(), assessment).all();
    }

    private static Rule efficiency(Consumer<Inspection> test) {
        return computed("efficiency", "§111 to §113", "Equipment efficiency", test);
    }

    private static Rule pipes(Consumer<Inspection> test) {
        return computed("pipe-insulation", "§123", "Pipe insulation", test);
    }

    private static boolean hasNoSensors(Inspection check) {
        Design design = check.design();
        return AirSupply.of(check).rooms().stream().noneMatch(RoomAir::hasDemandControl)
                && design.items()
                        .all(HvacAir.AIR_SYSTEM)
                        .optional()
                        .filter(systems -> systems.stream()
                                .noneMatch(system -> Proviso.is(
                                                design,
                                                system,
                                                MechanicalInputs.SHUTOFF,
                                                List.of(MechanicalInputs.Shutoff.OCCUPANCY_SENSOR))
                                        .mayHold()))
                        .isPresent();
    }

    private static boolean hasNoSupplementedHeatPump(Inspection check) {
        return check.design().items().all(HvacPlant.EQUIPMENT).isKnown()
                && Equipment.defined(check.design()).stream()
                        .filter(Equipment::isNew)
                        .noneMatch(unit -> unit.types().isEmpty()
                                || unit.is(Family.HEAT_PUMP)
                                        && ElectricHeat.resistance(unit).most().base() > 0);
    }

    private static Function<Inspection, Optional<String>> reason(String sentence, Predicate<Inspection> holds) {
        return check -> holds.test(check) ? Optional.of(sentence) : Optional.empty();
    }

    private static Rule computed(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.computed(ID + name, clause, title, MECHANICAL, test);
    }

    private static Rule attested(String name, String clause, String title) {
        return Rule.attestation(ID + name, clause, title, MECHANICAL);
    }
}
