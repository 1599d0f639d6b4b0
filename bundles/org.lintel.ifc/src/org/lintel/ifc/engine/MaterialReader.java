package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.lintel.ifc.IfcLayer;
import org.lintel.ifc.IfcPropertySet;

/** Flattens each of IFC's ways of giving materials to a list of layers. */
final class MaterialReader {
    private static final int DEEPEST = 4;

    private final double metres;
    private final Map<Integer, List<IfcPropertySet>> propertiesOfMaterial = new HashMap<>();
    private final Map<Integer, List<IfcLayer>> known = new HashMap<>();

    MaterialReader(OpenFile file, PropertyReader properties, double metres) {
        this.metres = metres;
        // IFC2X3 has no inverse from a material to its properties.
        for (Entity set : file.instancesOf("IfcMaterialProperties")) {
            set.entity("Material")
                    .ifPresent(material -> propertiesOfMaterial
                            .computeIfAbsent(material.id(), id -> new ArrayList<>())
                            .add(properties.ofMaterial(set)));
        }
    }

    /** Of several associations, which would repeat each other, the one that gives thicknesses. */
    List<IfcLayer> of(List<Entity> associated) {
        List<IfcLayer> best = List.of();
        for (Entity materials : associated) {
            List<IfcLayer> layers = flatten(materials, 0);
            if (best.isEmpty()
                    || layers.stream().anyMatch(layer -> layer.thickness().isPresent())) {
                best = layers;
            }
        }
        return best;
    }

    private List<IfcLayer> flatten(Entity materials, int depth) {
        List<IfcLayer> layers = known.get(materials.id());
        if (layers != null) {
            return layers;
        }
        layers = new ArrayList<>();
        if (materials.is("IfcMaterial")) {
            layers.add(layer(Optional.of(materials), OptionalDouble.empty(), false));
        } else if (materials.is("IfcMaterialLayer")) {
            OptionalDouble thickness = materials.number("LayerThickness").stream()
                    .map(stated -> stated * metres)
                    .findFirst();
            boolean ventilated = Boolean.TRUE.equals(materials.value("IsVentilated"));
            layers.add(layer(materials.entity("Material"), thickness, ventilated));
        } else if (depth < DEEPEST) {
            String[] members = {
                "ForLayerSet",
                "MaterialLayers",
                "MaterialConstituents",
                "ForProfileSet",
                "MaterialProfiles",
                "Materials",
                "Material"
            };
            for (Entity member : materials.entities(members)) {
                layers.addAll(flatten(member, depth + 1));
            }
        }
        known.put(materials.id(), layers);
        return layers;
    }

    private IfcLayer layer(Optional<Entity> material, OptionalDouble thickness, boolean ventilated) {
        return new IfcLayer(
                material.map(named -> named.text("Name")).orElse(""),
                thickness,
                ventilated,
                material.map(named -> propertiesOfMaterial.get(named.id())).orElse(List.of()),
                transparency(material.map(named -> named.follow("HasRepresentation", "Representations", "Items"))
                        .orElse(List.of())));
    }

    /** The greatest among the surface styles of these styled items. */
    static OptionalDouble transparency(List<Entity> styledItems) {
        return styledItems.stream()
                .flatMapToDouble(styled -> transparencies(styled, 0))
                .max();
    }

    private static DoubleStream transparencies(Entity style, int depth) {
        return style.is("IfcSurfaceStyleShading") || depth == DEEPEST
                ? style.number("Transparency").stream()
                : style.entities("Styles").stream().flatMapToDouble(inner -> transparencies(inner, depth + 1));
    }
}
