package org.lintel.importer.values;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.lintel.ifc.IfcLayer;
import org.lintel.ifc.IfcProperty;

/**
 * The physical figures of a layer, in SI. One that is absent, 0 or physically impossible is empty.
 *
 * @param conductivity in W/(m·K)
 * @param density in kg/m³
 * @param specificHeat in J/(kg·K)
 */
record Material(OptionalDouble conductivity, OptionalDouble density, OptionalDouble specificHeat) {
    private static final Set<String> CONDUCTIVITY =
            Set.of("thermalconductivity", "waermeleitfaehigkeit", "conductivitethermique");
    private static final Set<String> DENSITY =
            Set.of("massdensity", "density", "dichte", "rohdichte", "massevolumique");
    private static final Set<String> SPECIFIC_HEAT =
            Set.of("specificheatcapacity", "specificheat", "spezifischewaermekapazitaet");

    static Material of(IfcLayer layer, boolean inFeet) {
        // In a file in feet, a plain number could be in either system.
        List<IfcProperty> properties = layer.properties().stream()
                .flatMap(set -> set.properties().stream())
                .filter(each -> each.number().isPresent()
                        && !(inFeet && each.unit().isEmpty() && "IfcReal".equals(each.measure())))
                .toList();
        OptionalDouble conductivity = find(properties, CONDUCTIVITY, 0.003, 500);
        OptionalDouble specificHeat = find(properties, SPECIFIC_HEAT, 100, 5000);
        return new Material(
                conductivity.isPresent() ? conductivity : misplacedConductivity(properties),
                find(properties, DENSITY, 0.5, 23_000),
                // No solid holds less than 100 J/(kg·K), and so a small number is in kJ.
                specificHeat.isPresent()
                        ? specificHeat
                        : find(properties, SPECIFIC_HEAT, 0.1, 5).stream()
                                .map(kilo -> 1000 * kilo)
                                .findFirst());
    }

    /** Some Bonsai libraries keep it under this name and type it as a transmittance. A true derivative is far smaller. */
    private static OptionalDouble misplacedConductivity(List<IfcProperty> properties) {
        return properties.stream()
                .filter(each -> "ThermalConductivityTemperatureDerivative".equals(each.name())
                        && "IfcThermalTransmittanceMeasure".equals(each.measure()))
                .mapToDouble(each -> each.number().getAsDouble())
                .filter(number -> number >= 0.015 && number <= 500)
                .findFirst();
    }

    private static OptionalDouble find(List<IfcProperty> properties, Set<String> names, double least, double most) {
        return properties.stream()
                .filter(each -> names.contains(Words.key(each.name())))
                .mapToDouble(each -> each.si().getAsDouble())
                .filter(number -> number >= least && number <= most)
                .findFirst();
    }
}
