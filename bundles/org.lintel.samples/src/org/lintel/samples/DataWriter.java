package org.lintel.samples;

import static org.lintel.samples.StepFile.enumeration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lintel.samples.StepFile.Token;

/** Writes the properties, materials and classifications of products and types. */
final class DataWriter {
    private final StepFile step;
    private final Roots roots;
    private final GeometryWriter geometry;
    private final boolean ifc2x3;
    private final Map<Layer, Token> materials = new HashMap<>();

    DataWriter(StepFile step, Roots roots, GeometryWriter geometry, Schema schema) {
        this.step = step;
        this.roots = roots;
        this.geometry = geometry;
        ifc2x3 = schema == Schema.IFC2X3;
    }

    List<Token> propertySets(Described<?> subject) {
        List<Token> sets = new ArrayList<>();
        subject.propertySets.forEach((name, properties) -> sets.add(roots.named(
                "IFCPROPERTYSET",
                name,
                properties.stream()
                        .map(each -> property(each.name(), each.value()))
                        .toList())));
        return sets;
    }

    Token windowPanel(String operation) {
        Token position = enumeration("NOTDEFINED");
        return roots.named("IFCWINDOWPANELPROPERTIES", "Panel", enumeration(operation), position, null, null, null);
    }

    void associate(Described<?> subject, Token written) {
        if (!subject.layers.isEmpty()) {
            roots.relate("IFCRELASSOCIATESMATERIAL", List.of(written), layerSet(subject.layers));
        } else if (subject.material != null) {
            roots.relate("IFCRELASSOCIATESMATERIAL", List.of(written), material(Layer.of(subject.material, 0)));
        }
        for (Described.Classification each : subject.classifications) {
            roots.relate("IFCRELASSOCIATESCLASSIFICATION", List.of(written), reference(each));
        }
    }

    private Token property(String name, Nominal nominal) {
        Token value = nominal.value() == null
                ? null
                : StepFile.typed(nominal.ifcType().toUpperCase(Locale.ROOT), nominal.value());
        return step.add("IFCPROPERTYSINGLEVALUE", name, null, value, null);
    }

    private Token reference(Described.Classification item) {
        if (ifc2x3) {
            Token system = step.share("IFCCLASSIFICATION", "", "", null, item.system());
            return step.share("IFCCLASSIFICATIONREFERENCE", null, item.code(), item.title(), system);
        }
        Token system = step.share("IFCCLASSIFICATION", null, null, null, item.system(), null, null, null);
        return step.share("IFCCLASSIFICATIONREFERENCE", null, item.code(), item.title(), system, null, null);
    }

    private Token layerSet(List<Layer> layers) {
        List<Token> written = new ArrayList<>();
        for (Layer layer : layers) {
            Double thickness = geometry.length(layer.thickness());
            written.add(
                    ifc2x3
                            ? step.add("IFCMATERIALLAYER", material(layer), thickness, null)
                            : step.add("IFCMATERIALLAYER", material(layer), thickness, null, null, null, null, null));
        }
        return ifc2x3
                ? step.add("IFCMATERIALLAYERSET", written, null)
                : step.add("IFCMATERIALLAYERSET", written, null, null);
    }

    private Token material(Layer layer) {
        Layer anyThickness =
                new Layer(layer.material(), 0, layer.conductivity(), layer.density(), layer.specificHeat());
        return materials.computeIfAbsent(anyThickness, ifc2x3 ? this::ifc2x3Material : this::ifc4Material);
    }

    private Token ifc2x3Material(Layer layer) {
        Token material = step.add("IFCMATERIAL", layer.material());
        if (layer.conductivity() != null || layer.specificHeat() != null) {
            step.add("IFCTHERMALMATERIALPROPERTIES", material, layer.specificHeat(), null, null, layer.conductivity());
        }
        if (layer.density() != null) {
            step.add("IFCGENERALMATERIALPROPERTIES", material, null, null, layer.density());
        }
        return material;
    }

    private Token ifc4Material(Layer layer) {
        Token material = step.add("IFCMATERIAL", layer.material(), null, null);
        List<Token> thermal = new ArrayList<>();
        if (layer.conductivity() != null) {
            thermal.add(measure("ThermalConductivity", layer.conductivity()));
        }
        if (layer.specificHeat() != null) {
            thermal.add(measure("SpecificHeatCapacity", layer.specificHeat()));
        }
        if (!thermal.isEmpty()) {
            step.add("IFCMATERIALPROPERTIES", "Pset_MaterialThermal", null, thermal, material);
        }
        if (layer.density() != null) {
            List<Token> common = List.of(measure("MassDensity", layer.density()));
            step.add("IFCMATERIALPROPERTIES", "Pset_MaterialCommon", null, common, material);
        }
        return material;
    }

    private Token measure(String name, Double value) {
        return property(name, new Nominal("Ifc" + name + "Measure", value));
    }
}
