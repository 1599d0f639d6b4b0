package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.RValue;
import org.lintel.units.UnitSystem;

/** The material layers that the model has for a surface, over all the elements that it is made of. */
record ModelLayers(Surface surface, List<MaterialLayer> layers) {

    static ModelLayers of(Surface surface) {
        return new ModelLayers(
                surface,
                holders(surface).stream()
                        .flatMap(element -> element.getMaterialLayers().stream())
                        .toList());
    }

    /** Whether the layers are all of the surface, and the importer's sum of them all that the model says of its U-value. */
    boolean areSummed() {
        return !layers.isEmpty()
                && holders(surface).stream()
                        .allMatch(element -> Fact.of(element, Inputs.U_VALUE)
                                .filter(u -> u.assumptions().contains(MaterialLayer.SUMMED))
                                .isPresent());
    }

    boolean nameFraming() {
        return layers.stream().anyMatch(MaterialLayer::framed);
    }

    boolean mayHideFraming() {
        return MaterialLayer.mayHideFraming(layers);
    }

    boolean areMasonry() {
        return MaterialLayer.areMasonry(layers);
    }

    /** The layer that holds the framing: the thickest that is named for it, else of insulation, else of air. */
    Optional<MaterialLayer> cavity() {
        return thickest(layers.stream().filter(MaterialLayer::framed))
                .or(() -> thickest(ofKind(MaterialLayer.Kind.INSULATION)))
                .or(() -> thickest(ofKind(MaterialLayer.Kind.AIR)));
    }

    /** What lies on either side of the framing. */
    List<MaterialLayer> besideCavity() {
        List<MaterialLayer> others = new ArrayList<>(layers);
        cavity().ifPresent(others::remove);
        return others;
    }

    /** With the model's figures, else those of the material that it is named for, else anything that it could have. */
    Course course(MaterialLayer layer) {
        if (layer.kind() == MaterialLayer.Kind.AIR) {
            return Air.space(surface, layer.thickness());
        }
        String name = "R of '" + layer.name() + "' " + layer.thickness().format(UnitSystem.INCH_POUND);
        boolean insulating = layer.kind() == MaterialLayer.Kind.INSULATION;
        return layer.resistance()
                .map(r -> new Course(
                        Figure.exactly(name, r, Source.property("the model's material")),
                        layer.heatCapacity(),
                        insulating))
                .or(() -> Materials.matching(layer))
                .orElseGet(() -> new Course(
                        Figure.within(
                                name,
                                Value.missing(AssemblyInputs.LAYERS, surface),
                                RValue.ZERO,
                                Materials.best(layer.thickness())),
                        Optional.empty(),
                        insulating));
    }

    private Stream<MaterialLayer> ofKind(MaterialLayer.Kind kind) {
        return layers.stream().filter(layer -> layer.kind() == kind);
    }

    private static Optional<MaterialLayer> thickest(Stream<MaterialLayer> candidates) {
        return candidates.max(Comparator.comparing(MaterialLayer::thickness));
    }

    /** A part with no layers has those of its whole, once however many parts there are. */
    private static List<Element> holders(Surface surface) {
        return surface.getBoundary().getLayers().stream()
                .map(part -> part.getMaterialLayers().isEmpty() && part.getParent() != null ? part.getParent() : part)
                .distinct()
                .toList();
    }
}
