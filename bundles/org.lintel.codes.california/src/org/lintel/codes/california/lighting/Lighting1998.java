package org.lintel.codes.california.lighting;

import static org.lintel.model.BuildingSystem.LIGHTING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.Assessment;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.Rooms;

/** The lighting rules of 1998. */
public final class Lighting1998 implements Chapter {
    static final String PREFIX = "ca1998.ltg.";
    private static final String TAILORED = "§146(b)3";

    private final LightingTables tables = new LightingTables();
    private final CompliancePath completeBuilding =
            path(Method.COMPLETE_BUILDING).onlyIf(check -> new TypesOfUse(lighting(check)).ofBuilding());
    private final CompliancePath areaCategory = path(Method.AREA_CATEGORY);
    private final CompliancePath tailored = path(Method.TAILORED).asFallback();
    private final CompliancePath tenantSpace =
            path(Method.TENANT_SPACE).onlyIf(check -> new TypesOfUse(lighting(check)).ofTenants());
    private final CompliancePath mixed =
            path(Method.MIXED).onlyIf(check -> Allowances.of(lighting(check)).ofMixing());
    private final CompliancePath performance = CompliancePath.of("performance", LIGHTING);

    @Override
    public List<Input<?>> declared() {
        List<Input<?>> inputs = new ArrayList<>(List.of(
                Title24Inputs.CONDITIONED_FLOOR_AREA,
                Title24Inputs.LIVING_QUARTERS,
                Rooms.ALL_ROOMS_MODELLED,
                tables.buildingType,
                tables.functions.input(),
                LightingDesign.UNFINISHED,
                Allowances.TAILORED,
                Method.TAILORED_BUDGET,
                BilevelRule.REDUCTION,
                ShutOffRule.EXEMPTION));
        Stream.of(
                        LuminairePower.INPUTS,
                        DaylightRules.INPUTS,
                        Controls.INPUTS,
                        TimeSwitchRule.INPUTS,
                        DwellingRules.INPUTS,
                        Tenants.INPUTS,
                        RoomCavities.INPUTS,
                        TaskDensities.INPUTS,
                        Claims.INPUTS,
                        Alteration.INPUTS)
                .forEach(inputs::addAll);
        return inputs;
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(completeBuilding, areaCategory, tailored, tenantSpace, mixed);
    }

    @Override
    public List<DefaultTable<?>> defaultTables() {
        return List.of(LightingTables.defaultWatts());
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return assessment.getSystems().stream()
                .filter(result -> result.getSystem() == LIGHTING)
                .flatMap(result -> new LightingForms(
                                lighting(check), Method.of(check.design(), Optional.ofNullable(result.getPath())))
                        .all().stream())
                .toList();
    }

    @Override
    public List<Rule> rules() {
        return Stream.of(powerRules(), tailoredRules(), new MandatoryMeasures(tables).rules())
                .flatMap(List::stream)
                .toList();
    }

    private List<Rule> powerRules() {
        return List.of(
                derived(
                        "actual-power",
                        "§146(a)",
                        "Installed lighting power",
                        check -> power(check).actualPower()),
                derived(
                        "exempt-power",
                        "§146(a)3",
                        "Exempt lighting",
                        check -> power(check).exemptPower()),
                derived(
                        "control-credit",
                        "§146(a)2",
                        "Lighting control credit",
                        check -> power(check).controlCredits()),
                computed(
                                "complete-building",
                                "§146(b)1",
                                "Complete building method",
                                check -> power(check).method())
                        .on(completeBuilding),
                computed(
                                "tenant-space",
                                "§146(b)1",
                                "Complete building method for a tenant space",
                                check -> power(check).method())
                        .on(tenantSpace),
                computed(
                                "area-category",
                                "§146(b)2",
                                "Area category method",
                                check -> power(check).method())
                        .on(areaCategory),
                computed(
                                "method-mix",
                                "§146(b)2, exception",
                                "Area category method with a tailored part",
                                check -> power(check).mix())
                        .on(mixed),
                computed(
                                "tailored-general",
                                TAILORED,
                                "Tailored method",
                                check -> power(check).method())
                        .on(tailored),
                computed(
                        "power", "§146", "Lighting power", check -> power(check).power()),
                computed(
                        "alteration",
                        "§149(b)",
                        "Lighting alteration",
                        check -> power(check).alteration()));
    }

    private List<Rule> tailoredRules() {
        return List.of(
                computed(
                                "chandelier",
                                TAILORED + "H",
                                "Chandeliers and sconces",
                                check -> claims(check).claims(Claims.Purpose.CHANDELIER))
                        .on(areaCategory, tailored, mixed, performance),
                derived(
                        "rcr",
                        "§101",
                        "Room cavity ratio",
                        check -> claims(check).cavityRatios()),
                claim("task", TAILORED, "Task lighting", ClaimRules::tasks),
                claim("office", TAILORED, "Demanding office tasks", ClaimRules::officeTasks),
                claim("height", TAILORED, "Mounting height multiplier", ClaimRules::heights),
                claim(
                        "sales-wall",
                        TAILORED + "G",
                        "Gross sales wall",
                        rules -> rules.claims(Claims.Purpose.SALES_WALL)),
                claim(
                        "display",
                        TAILORED,
                        "Feature and public displays",
                        rules -> rules.claims(
                                Claims.Purpose.FLOOR_DISPLAY,
                                Claims.Purpose.WALL_DISPLAY,
                                Claims.Purpose.PUBLIC_FLOOR_DISPLAY,
                                Claims.Purpose.PUBLIC_WALL_DISPLAY)),
                claim(
                        "valuables",
                        TAILORED,
                        "Very valuable merchandise",
                        rules -> rules.claims(Claims.Purpose.VALUABLES)));
    }

    private Rule claim(String name, String clause, String title, Consumer<ClaimRules> test) {
        return computed("tailored-" + name, clause, title, check -> test.accept(claims(check)))
                .on(tailored, mixed, performance);
    }

    private LightingDesign lighting(Inspection check) {
        return LightingDesign.of(check, tables);
    }

    private PowerRules power(Inspection check) {
        return new PowerRules(check, lighting(check));
    }

    private ClaimRules claims(Inspection check) {
        return new ClaimRules(check, lighting(check));
    }

    static Rule computed(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.computed(PREFIX + name, clause, title, LIGHTING, test);
    }

    static Rule derived(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.derived(PREFIX + name, clause, title, LIGHTING, test);
    }

    private static CompliancePath path(Method method) {
        return CompliancePath.of(method.id(), LIGHTING);
    }
}
