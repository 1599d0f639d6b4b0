package org.lintel.ifc;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A material of an element: a layer, a constituent or the only one.
 *
 * @param material its name; empty for a layer without a material
 * @param thickness in metres; only a layer has one
 * @param properties the material's; the attributes of IFC2X3's IfcThermalMaterialProperties and its like appear as
 *     properties of a set named after that entity
 * @param transparency of the material's surface style, from 0 (opaque) to 1
 */
public record IfcLayer(
        String material,
        OptionalDouble thickness,
        boolean ventilated,
        List<IfcPropertySet> properties,
        OptionalDouble transparency) {
    public IfcLayer {
        properties = List.copyOf(properties);
    }
}
