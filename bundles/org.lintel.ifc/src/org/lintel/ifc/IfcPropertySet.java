package org.lintel.ifc;

import java.util.List;

/** A property set, a quantity set or a material's properties. A name can occur twice in one set. */
public record IfcPropertySet(String name, List<IfcProperty> properties) {
    public IfcPropertySet {
        properties = List.copyOf(properties);
    }
}
