package org.lintel.importer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcProduct;
import org.lintel.model.ElementType;
import org.lintel.model.ModelFactory;

/** The types of a building's elements: IFC type objects, or for elements without one, their ObjectType. */
final class Types {
    /** A type object is told by its number, not by its GlobalId, which two different ones may share. */
    private record Key(Model model, int typeObject, Role role, String name) {}

    private final Map<Key, ElementType> types = new LinkedHashMap<>();

    Optional<ElementType> of(Item item, Model model) {
        IfcProduct product = item.product();
        if (product.type().isPresent()) {
            IfcDefinition type = product.type().get();
            String name = type.name().isBlank() ? product.objectType() : type.name();
            return Optional.of(
                    types.computeIfAbsent(new Key(model, type.id(), null, ""), key -> create(name, type.guid())));
        }
        return product.objectType().isBlank() || item.role() == Role.OPENING
                ? Optional.empty()
                : Optional.of(types.computeIfAbsent(
                        new Key(model, 0, item.role(), product.objectType()), key -> create(key.name(), null)));
    }

    List<ElementType> all() {
        return List.copyOf(types.values());
    }

    private static ElementType create(String name, String guid) {
        ElementType type = ModelFactory.eINSTANCE.createElementType();
        type.setName(name);
        type.setGuid(guid);
        return type;
    }
}
