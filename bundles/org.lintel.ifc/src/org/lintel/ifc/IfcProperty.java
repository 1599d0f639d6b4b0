package org.lintel.ifc;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A property or a quantity, as exported.
 *
 * @param measure the value's type, such as {@code IfcPowerMeasure}, {@code IfcReal} or {@code IfcLabel}; a quantity
 *     has that of its kind, such as {@code IfcAreaMeasure}; empty when the value is unset
 * @param text the value as text; {@code true} or {@code false} for a flag; several values are joined by commas
 * @param number present only when the file holds one number, not text that looks like one
 * @param unit the property's own unit, or else the project's for its measure
 */
public record IfcProperty(String name, String measure, String text, OptionalDouble number, Optional<IfcUnit> unit) {
    /** The value of an IfcBoolean or IfcLogical. */
    public Optional<Boolean> flag() {
        boolean logical = "IfcBoolean".equals(measure) || "IfcLogical".equals(measure);
        return logical && ("true".equals(text) || "false".equals(text))
                ? Optional.of("true".equals(text))
                : Optional.empty();
    }

    /** The number in coherent SI units (m, m², W, m³/s, J/kg·K); as exported where no unit is declared. */
    public OptionalDouble si() {
        return number.isPresent() && unit.isPresent()
                ? OptionalDouble.of(number.getAsDouble() * unit.get().toSi())
                : number;
    }
}
