package org.lintel.codes.california.lighting;

import static org.lintel.model.BuildingSystem.LIGHTING;

import java.util.List;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;

/** The lighting rules of 1998. */
public final class Lighting1998 implements Chapter {
    private final Table uses = Edition1998.table("room-uses");
    private final LightingAllowances allowances = LightingAllowances.of(
            Edition1998.table("lighting-buildings"),
            RoomCategories.of(Edition1998.table("lighting-areas"), "lighting-category", "Primary function", uses));
    private final CompliancePath completeBuilding = CompliancePath.of(LightingRules.COMPLETE_BUILDING, LIGHTING)
            .onlyIf(allowances::completeBuildingEligibility);
    private final CompliancePath areaCategory = CompliancePath.of(LightingRules.AREA_CATEGORY, LIGHTING);

    @Override
    public List<Input<?>> declared() {
        return List.of(
                Title24Inputs.CONDITIONED_FLOOR_AREA,
                Title24Inputs.LIVING_QUARTERS,
                Rooms.ALL_ROOMS_MODELLED,
                allowances.buildingType(),
                allowances.functions().input());
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(completeBuilding, areaCategory);
    }

    @Override
    public List<Rule> rules() {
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
}
