package org.lintel.ifc;

import java.util.List;

/**
 * What one file says, apart from its shapes.
 *
 * @param schema such as {@code IFC4}
 * @param exporter the application that wrote it
 * @param products in the file's order; only the classes that bear on an energy check
 * @param faults sentences about parts of the file that the parser could not read
 */
public record IfcModel(
        String schema,
        String exporter,
        String projectGuid,
        String projectName,
        IfcUnits units,
        IfcGeoreference georeference,
        List<IfcProduct> products,
        List<String> faults) {
    public IfcModel {
        products = List.copyOf(products);
        faults = List.copyOf(faults);
    }
}
