package org.lintel.ifc;

import java.util.List;

/**
 * What an occurrence or a type says of itself.
 *
 * @param id its number in the file
 * @param predefinedType such as {@code ROOF}; empty also for {@code NOTDEFINED}
 * @param propertySets property sets and quantity sets, in the file's order
 * @param layers its materials; only those of a layer set have a thickness
 * @param panelOperations the OperationType of each IfcWindowPanelProperties, such as {@code TOPHUNG}
 */
public record IfcDefinition(
        int id,
        IfcClass ifcClass,
        String guid,
        String name,
        String description,
        String predefinedType,
        List<IfcPropertySet> propertySets,
        List<IfcLayer> layers,
        List<IfcClassification> classifications,
        List<String> panelOperations) {
    public IfcDefinition {
        propertySets = List.copyOf(propertySets);
        layers = List.copyOf(layers);
        classifications = List.copyOf(classifications);
        panelOperations = List.copyOf(panelOperations);
    }
}
