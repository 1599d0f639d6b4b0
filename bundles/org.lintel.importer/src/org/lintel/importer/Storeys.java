package org.lintel.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4dc;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcRelations;
import org.lintel.model.ModelFactory;
import org.lintel.model.Storey;
import org.lintel.units.Length;

/** The storeys of all the models. Those of different models at one elevation are one. */
final class Storeys {
    /** One discipline measures to the finished floor and another to the slab. */
    private static final double SAME_LEVEL = 0.2;

    private static final int DEEPEST = 16;

    private final List<Storey> storeys = new ArrayList<>();
    private final Map<IfcProduct, Storey> ofProduct = new IdentityHashMap<>();

    Storeys(List<Model> models) {
        for (Model model : models) {
            List<Storey> earlier = List.copyOf(storeys);
            model.all("IfcBuildingStorey").forEach(product -> {
                double elevation = product.placement().map(Matrix4dc::m32).orElse(0.0) + model.raisedBy();
                Storey storey = earlier.stream()
                        .filter(other -> distance(other, elevation) < SAME_LEVEL)
                        .min(Comparator.comparingDouble(other -> distance(other, elevation)))
                        .orElseGet(() -> create(product, elevation));
                ofProduct.put(product, storey);
            });
        }
        storeys.sort(Comparator.comparingDouble(storey -> storey.getElevation().base()));
    }

    List<Storey> fromTheLowest() {
        return storeys;
    }

    /** The storey that holds the product, or else its room, its whole or its host. */
    Optional<Storey> of(IfcProduct product, Model model) {
        Optional<IfcProduct> next = Optional.of(product);
        for (int i = 0; i < DEEPEST && next.isPresent() && !ofProduct.containsKey(next.get()); i++) {
            IfcRelations relations = next.get().relations();
            next = model.product(relations.container())
                    .or(() -> model.product(relations.whole()))
                    .or(() -> model.product(relations.opening()))
                    .or(() -> model.product(relations.host()));
        }
        return next.map(ofProduct::get);
    }

    private Storey create(IfcProduct product, double elevation) {
        Storey storey = ModelFactory.eINSTANCE.createStorey();
        storey.setGuid(product.own().guid());
        storey.setName(
                product.own().name().isEmpty()
                        ? product.longName()
                        : product.own().name());
        storey.setElevation(new Length(elevation));
        storeys.add(storey);
        return storey;
    }

    private static double distance(Storey storey, double elevation) {
        return Math.abs(storey.getElevation().base() - elevation);
    }
}
