package org.lintel.codes.california;

import static org.lintel.model.BuildingSystem.ENVELOPE;
import static org.lintel.model.BuildingSystem.LIGHTING;
import static org.lintel.model.BuildingSystem.VENTILATION;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lintel.model.Measure;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.units.UnitSystem;

/** The 1998 standards, as the Energy Commission's Nonresidential Manual (P400-98-005) sets them out. */
public final class Edition1998 implements EnergyCode {
    private final Table uses = table("room-uses");
    private final EnvelopeLimits limits =
            new EnvelopeLimits(table("envelope-nonresidential"), table("envelope-residential"));
    private final LightingAllowances allowances = LightingAllowances.of(
            table("lighting-buildings"),
            RoomCategories.of(table("lighting-areas"), "lighting-category", "Primary function", uses));
    private final OutdoorAir outdoorAir = new OutdoorAir(
            RoomCategories.of(table("ventilation"), "ventilation-category", "Use for ventilation", uses));

    private final CompliancePath component = CompliancePath.of("component", ENVELOPE);
    private final CompliancePath completeBuilding = CompliancePath.of(LightingRules.COMPLETE_BUILDING, LIGHTING)
            .onlyIf(allowances::completeBuildingEligibility);
    private final CompliancePath areaCategory = CompliancePath.of(LightingRules.AREA_CATEGORY, LIGHTING);
    private final List<Rule> rules = Stream.of(envelopeRules(), lightingRules(), ventilationRules())
            .flatMap(List::stream)
            .toList();

    @Override
    public String id() {
        return "ca-t24-1998";
    }

    @Override
    public String title() {
        return "California Title 24, 1998, nonresidential";
    }

    @Override
    public String scope() {
        return "Checks the envelope by the component method, lighting power by the complete building and area category methods, "
                + "and each room's ventilation. The overall envelope, tailored lighting and performance methods are not tried, "
                + "so a building that fails here may comply by one of them. Mandatory measures, demising walls, lighting controls "
                + "and mechanical systems are not checked, so a pass here is not a pass of the whole code. This edition is superseded.";
    }

    @Override
    public UnitSystem units() {
        return UnitSystem.INCH_POUND;
    }

    @Override
    public Measure measure() {
        return Measure.OUTSIDE;
    }

    @Override
    public List<Input<?>> declared() {
        List<Input<?>> inputs = new ArrayList<>(Title24Inputs.ALL);
        inputs.addAll(List.of(
                allowances.buildingType(),
                allowances.functions().input(),
                outdoorAir.categories().input()));
        return inputs;
    }

    @Override
    public List<Rule> rules() {
        return rules;
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(component, completeBuilding, areaCategory);
    }

    @Override
    public List<DefaultTable<?>> defaultTables() {
        return List.of(
                FenestrationDefaults.uValues(table("default-u"), table("default-u-adjustments")),
                FenestrationDefaults.solarHeatGains(table("default-shgc")));
    }

    private List<Rule> envelopeRules() {
        OpaqueRules opaque = new OpaqueRules(limits);
        GlazingRules glazing = new GlazingRules(limits, new Overhangs(table("overhang")));
        return List.of(
                component("roof", "§143(a)1", "Roof insulation", opaque::roofs),
                component("wall", "§143(a)2", "Wall insulation", opaque::walls),
                component("floor", "§143(a)4", "Floor insulation", opaque::floors),
                component("window-area", "§143(a)5A", "Window area", GlazedAreaRules::windows),
                component("window-u", "§143(a)5B", "Window U-value", glazing::windowU),
                component("window-rshg", "§143(a)5C", "Window relative solar heat gain", glazing::windowRshg),
                component("skylight-area", "§143(a)6", "Skylight area", GlazedAreaRules::skylights),
                component("skylight-u", "§143(a)6", "Skylight U-value", glazing::skylightU),
                component("skylight-shgc", "§143(a)6", "Skylight solar heat gain", glazing::skylightShgc));
    }

    private List<Rule> lightingRules() {
        LightingRules lighting = new LightingRules(allowances);
        return List.of(
                Rule.derived(
                        "ca1998.ltg.actual-power",
                        "§146(a)",
                        "Installed lighting power",
                        LIGHTING,
                        lighting::actualPower),
                Rule.computed(
                                "ca1998.ltg.complete-building",
                                "§146(b)1",
                                "Complete building method",
                                LIGHTING,
                                lighting::method)
                        .on(completeBuilding),
                Rule.computed(
                                "ca1998.ltg.area-category",
                                "§146(b)2",
                                "Area category method",
                                LIGHTING,
                                lighting::method)
                        .on(areaCategory),
                Rule.computed("ca1998.ltg.power", "§146", "Lighting power", LIGHTING, lighting::power));
    }

    private List<Rule> ventilationRules() {
        VentilationRules air = new VentilationRules(outdoorAir);
        return List.of(
                Rule.computed("ca1998.vent.provided", "§121(a)1", "Ventilation", VENTILATION, air::provided),
                Rule.computed("ca1998.vent.natural-area", "§121(b)1", "Openable area", VENTILATION, air::naturalArea),
                Rule.derived("ca1998.vent.occupants", "§121(b)2", "Design occupants", VENTILATION, air::occupants),
                Rule.derived(
                        "ca1998.vent.required-rate", "§121(b)2", "Outdoor air rate", VENTILATION, air::requiredRate));
    }

    private Rule component(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.computed("ca1998.env." + name, clause, title, ENVELOPE, test)
                .on(component);
    }

    private static Table table(String name) {
        return new Table("1998/" + name + ".csv");
    }
}
