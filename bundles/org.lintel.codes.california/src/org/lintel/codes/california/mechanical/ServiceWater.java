package org.lintel.codes.california.mechanical;

import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Item;
import org.lintel.model.values.Value;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacPlant;

/**
 * Water heaters and their pipes count towards water heating where the permit has that, and else towards the mechanical
 * system. None is asked for, since the attestation of water heating covers those that are not defined.
 */
final class ServiceWater {
    private ServiceWater() {}

    static boolean takes(Equipment unit) {
        return unit.design().permits(BuildingSystem.WATER_HEATING) && unit.is(Family.WATER_HEATER) && !unit.cools();
    }

    static boolean takes(Design design, Item pipe) {
        return design.permits(BuildingSystem.WATER_HEATING)
                && design.value(pipe, HvacPlant.PIPE_SERVICE)
                        .optional()
                        .equals(Optional.of(HvacPlant.PipeService.SERVICE_WATER));
    }

    static void heaters(Inspection check) {
        // Without the mechanical system, nothing else would ask what a unit of no type is.
        Equipment.defined(check.design()).stream()
                .filter(Equipment::isNew)
                .filter(unit ->
                        takes(unit) || unit.types().isEmpty() && !check.design().permits(BuildingSystem.MECHANICAL))
                .forEach(unit -> EfficiencyTable.check(check, unit));
    }

    static void pipes(Inspection check) {
        Design design = check.design();
        for (Item pipe : design.items().of(HvacPlant.PIPE)) {
            Value<HvacPlant.PipeService> service = design.value(pipe, HvacPlant.PIPE_SERVICE);
            if (takes(design, pipe)) {
                InsulationRules.pipe(check, pipe);
            } else if (!service.isKnown() && !design.permits(BuildingSystem.MECHANICAL)) {
                check.finding(pipe).given(service).undetermined("Whether it carries service water is not known.");
            }
        }
    }
}
