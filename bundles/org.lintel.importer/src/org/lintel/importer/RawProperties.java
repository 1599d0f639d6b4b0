package org.lintel.importer;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcProperty;
import org.lintel.model.values.RawProperty;

/** A product's properties as text for a reviewer: its own, then its type's, which its elements share. */
final class RawProperties {
    private final Map<IfcDefinition, List<RawProperty>> ofType = new IdentityHashMap<>();
    private final Map<IfcProperty, String> texts = new IdentityHashMap<>();

    List<RawProperty> of(IfcProduct product) {
        List<RawProperty> properties = list(product.own(), "");
        product.type()
                .ifPresent(type -> properties.addAll(ofType.computeIfAbsent(type, first -> list(first, " (type)"))));
        return properties;
    }

    private List<RawProperty> list(IfcDefinition definition, String suffix) {
        List<RawProperty> properties = new ArrayList<>();
        definition.propertySets().forEach(set -> {
            String name = set.name().concat(suffix);
            for (IfcProperty property : set.properties()) {
                properties.add(
                        new RawProperty(name, property.name(), texts.computeIfAbsent(property, RawProperties::text)));
            }
        });
        return properties;
    }

    private static String text(IfcProperty property) {
        return property.unit()
                .map(unit -> property.text() + " "
                        + unit.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .orElse(property.text());
    }
}
