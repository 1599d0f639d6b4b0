package org.lintel.ifc;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The units that a project declares. */
public record IfcUnits(List<IfcUnit> declared) {
    public IfcUnits {
        declared = List.copyOf(declared);
    }

    /** @param type such as {@code LENGTHUNIT} */
    public Optional<IfcUnit> ofType(String type) {
        return declared.stream().filter(unit -> unit.type().equals(type)).findFirst();
    }

    /** @param measure such as {@code IfcPositiveLengthMeasure} */
    public Optional<IfcUnit> ofMeasure(String measure) {
        if (!measure.startsWith("Ifc") || !measure.endsWith("Measure")) {
            return Optional.empty();
        }
        String quantity = measure.substring("Ifc".length(), measure.length() - "Measure".length())
                .replace("Positive", "")
                .replace("NonNegative", "")
                .replace("ThermalConductivity", "ThermalConductance");
        return ofType(quantity.toUpperCase(Locale.ROOT) + "UNIT");
    }

    /** Metres in the unit of length; 1 where none is declared. */
    public double metres() {
        return ofType("LENGTHUNIT").map(IfcUnit::toSi).orElse(1.0);
    }
}
