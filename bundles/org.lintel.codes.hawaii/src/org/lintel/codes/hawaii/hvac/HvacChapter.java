package org.lintel.codes.hawaii.hvac;

import static org.lintel.model.BuildingSystem.MECHANICAL;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Article;
import org.lintel.codes.hawaii.CostBudget;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Methods;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;

/** Articles 9 and 10. Low-rise dwellings answer only for their equipment and the insulation of pipes and ducts. */
public final class HvacChapter implements Chapter {
    private final CompliancePath prescriptive =
            CostBudget.alternative(Methods.PRESCRIPTIVE, MECHANICAL, check -> Methods.OPEN);

    @Override
    public List<Rule> rules() {
        Article cooled = Article.of(MECHANICAL).unless(HvacChapter::noHvac);
        return Stream.of(ofAllBuildings(cooled), basic(cooled), prescriptive(cooled))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Rule> ofAllBuildings(Article cooled) {
        return List.of(
                cooled.computed(
                        "hvac.equipment", "10.3(a)", "Equipment efficiency", eachUnit(rule -> rule::efficiency)),
                cooled.computed(
                        "hvac.pipe-insulation", "9.3(g)(2)", "Pipe insulation", check -> Plant.pipes(check, false)),
                cooled.computed(
                        "hvac.duct-insulation",
                        "9.3(g)(3)",
                        "Duct insulation",
                        Article.each(HvacPlant.DUCT, (design, duct) -> new Ducts(design).insulation(duct))));
    }

    private static List<Rule> basic(Article cooled) {
        return Article.exceptLowRise(
                cooled.attestation(
                        "hvac.loads",
                        "9.3(a)",
                        "Loads are calculated at the design temperatures, with at most 10 % for safety"),
                cooled.computed(
                        "hvac.separate",
                        "9.3(b)",
                        "Separate systems for process and comfort",
                        Article.each(HvacAir.AIR_SYSTEM, (design, system) -> new Zoning(design).separation(system))),
                cooled.attestation(
                        "hvac.thermostat",
                        "9.3(c)",
                        "Each system and zone has a shielded thermostat that can be set to 85 °F"),
                cooled.attestation("hvac.off-hour", "9.3(d)(1)", "Systems shut off or set back automatically"),
                cooled.computed(
                        "hvac.isolation",
                        "9.3(d)(2)",
                        "Isolation of zones",
                        Article.each(HvacAir.AIR_SYSTEM, (design, system) -> new Zoning(design).isolation(system))),
                cooled.unless(Coverage::noGuestRooms)
                        .attestation(
                                "hvac.door-interlock",
                                "9.3(d)(3)",
                                "A guest room's cooling stops while its balcony door is open"),
                cooled.attestation(
                        "hvac.humidity", "9.3(e)", "Humidity is controlled by a humidistat that can be set to 60 %"),
                cooled.attestation(
                        "hvac.duct-sealing", "9.3(g)(4)", "Ducts are sealed, and those above 3 in. w.g. are tested"),
                cooled.computed(
                        "hvac.heat-recovery",
                        "9.3(h)",
                        "Condenser heat recovery",
                        eachUnit(rule -> rule::heatRecovery)),
                cooled.attestation(
                        "hvac.completion",
                        "9.3(i), 10.3(c)",
                        "Manuals are provided, controls tested, and air and water balanced"),
                Article.of(MECHANICAL)
                        .computed("hvac.unenclosed", "9.3(j)", "Cooling of unenclosed spaces", SpotCooling::check));
    }

    private List<Rule> prescriptive(Article cooled) {
        return Article.exceptLowRise(
                cooled.computed("hvac.sizing", "9.4(a)", "Equipment size", eachUnit(rule -> rule::size))
                        .on(prescriptive),
                cooled.attestation(
                                "hvac.reheat",
                                "9.4(b)",
                                "Zones do not reheat, recool or mix air, beyond the exceptions")
                        .on(prescriptive),
                cooled.computed(
                                "hvac.fan-power",
                                "9.4(c)",
                                "Fan power",
                                Article.each(
                                        HvacAir.AIR_SYSTEM, (design, system) -> new FanSystems(design).power(system)))
                        .on(prescriptive),
                cooled.attestation("hvac.pumping", "9.4(d)", "Pumping systems above 10 hp can run at half flow")
                        .on(prescriptive),
                cooled.attestation("hvac.reset", "9.4(e)", "Supply air and chilled water temperatures are reset")
                        .on(prescriptive));
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.of(
                        EquipmentRules.DECLARED,
                        RatingTables.DECLARED,
                        PartLoad.DECLARED,
                        Zoning.DECLARED,
                        FanSystems.DECLARED,
                        Ducts.DECLARED,
                        SpotCooling.DECLARED,
                        HvacPlant.OF_PIPES)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(prescriptive);
    }

    private static Consumer<Inspection> eachUnit(
            Function<EquipmentRules, BiFunction<Item, Plant.EquipmentType, Proviso>> rule) {
        return check -> Plant.eachUnit(check, false, rule.apply(new EquipmentRules(check.design())));
    }

    private static Optional<String> noHvac(Inspection check) {
        Design design = check.design();
        boolean entered = !design.items().of(HvacAir.AIR_SYSTEM).isEmpty()
                || design.items().of(HvacPlant.EQUIPMENT).stream()
                        .anyMatch(unit -> design.value(unit, Plant.TYPE)
                                .optional()
                                .filter(Plant.EquipmentType::isForServiceWater)
                                .isEmpty());
        return entered || Coverage.of(check).hasCooling()
                ? Optional.empty()
                : Optional.of("No room is air conditioned.");
    }
}
