package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lintel.ifc.IfcClassification;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcRelations;

/** Reads one product with all that is related to it. */
final class ProductReader {
    private static final int DEEPEST = 16;

    private final PropertyReader properties;
    private final MaterialReader materials;
    private final Placements placements;
    private final KnownBodies bodies;
    private final Map<Integer, IfcDefinition> types = new HashMap<>();

    ProductReader(PropertyReader properties, MaterialReader materials, Placements placements, KnownBodies bodies) {
        this.bodies = bodies;
        this.properties = properties;
        this.materials = materials;
        this.placements = placements;
    }

    IfcProduct read(Entity product) {
        List<Entity> sets = new ArrayList<>();
        Optional<Entity> type = Optional.empty();
        for (Entity relation : product.entities("IsDefinedBy", "IsTypedBy")) {
            type = type.or(() -> relation.entity("RelatingType"));
            for (Entity definition : relation.entities("RelatingPropertyDefinition")) {
                sets.addAll(definition.is("IfcPropertySetDefinitionSet") ? definition.content() : List.of(definition));
            }
        }
        List<Entity> body = bodies.of(product);
        boolean mayBeGlazed = product.is("IfcPlate") || product.is("IfcDoor") || product.is("IfcCurtainWall");
        return new IfcProduct(
                definition(product, product.is("IfcOpeningElement") ? List.of() : sets),
                type.map(found ->
                        types.computeIfAbsent(found.id(), id -> definition(found, found.entities("HasPropertySets")))),
                product.text("ObjectType"),
                product.text("LongName"),
                relations(product),
                placements.of(product),
                !body.isEmpty(),
                mayBeGlazed ? MaterialReader.transparency(styledItems(body, 0)) : OptionalDouble.empty());
    }

    private IfcDefinition definition(Entity object, List<Entity> sets) {
        List<Entity> associations = object.entities("HasAssociations");
        // IFC2X3 calls a roof's ShapeType and a space's InteriorOrExteriorSpace what IFC4 calls their PredefinedType.
        String predefinedType = object.text("PredefinedType", "ShapeType", "InteriorOrExteriorSpace");
        return new IfcDefinition(
                object.id(),
                object.declaration().ifcClass(),
                object.text("GlobalId"),
                object.text("Name"),
                object.text("Description"),
                "NOTDEFINED".equals(predefinedType) ? "" : predefinedType,
                properties.among(sets),
                materials.of(ends(associations, "RelatingMaterial")),
                ends(associations, "RelatingClassification").stream()
                        .filter(reference -> reference.is("IfcClassificationReference"))
                        .map(ProductReader::classification)
                        .toList(),
                sets.stream()
                        .filter(set -> set.is("IfcWindowPanelProperties"))
                        .map(panel -> panel.text("OperationType"))
                        .toList());
    }

    private static List<Entity> ends(List<Entity> relations, String end) {
        List<Entity> ends = new ArrayList<>();
        relations.forEach(relation -> ends.addAll(relation.entities(end)));
        return ends;
    }

    private static IfcClassification classification(Entity reference) {
        Optional<Entity> source = reference.entity("ReferencedSource");
        for (int i = 0; i < DEEPEST && source.isPresent() && !source.get().is("IfcClassification"); i++) {
            source = source.get().entity("ReferencedSource");
        }
        return new IfcClassification(
                source.map(system -> system.text("Name")).orElse(""),
                reference.text("Identification", "ItemReference"),
                reference.text("Name"));
    }

    private static IfcRelations relations(Entity product) {
        int external = 0;
        int internal = 0;
        for (Entity boundary : product.entities("ProvidesBoundaries")) {
            String side = boundary.text("InternalOrExternalBoundary");
            external += side.startsWith("EXTERNAL") ? 1 : 0;
            internal += "INTERNAL".equals(side) ? 1 : 0;
        }
        return new IfcRelations(
                first(product.follow("ContainedInStructure", "RelatingStructure")),
                first(ends(product.entities("Decomposes", "Nests"), "RelatingObject")),
                first(product.follow("VoidsElements", "RelatingBuildingElement")),
                first(product.follow("FillsVoids", "RelatingOpeningElement")),
                external,
                internal);
    }

    private static OptionalInt first(List<Entity> entities) {
        return entities.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(entities.get(0).id());
    }

    private static List<Entity> styledItems(List<Entity> representations, int depth) {
        List<Entity> styled = new ArrayList<>();
        for (Entity item : ends(representations, "Items")) {
            styled.addAll(item.entities("StyledByItem"));
            if (depth < 2) {
                styled.addAll(styledItems(Bodies.source(item), depth + 1));
            }
        }
        return styled;
    }
}
