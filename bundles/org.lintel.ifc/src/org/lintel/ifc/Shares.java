package org.lintel.ifc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Divides a file's work among engines by rule, never by who is free, so that every run gives the same. */
final class Shares {
    private Shares() {}

    /** The model as one engine would have read it. */
    static IfcModel joined(List<IfcModel> shares) {
        Map<Integer, IfcDefinition> types = new HashMap<>();
        List<IfcProduct> products = new ArrayList<>();
        for (IfcModel share : shares) {
            for (IfcProduct product : share.products()) {
                products.add(new IfcProduct(
                        product.own(),
                        product.type().map(type -> types.computeIfAbsent(type.id(), id -> type)),
                        product.objectType(),
                        product.longName(),
                        product.relations(),
                        product.placement(),
                        product.hasBody(),
                        product.transparency()));
            }
        }
        products.sort(Comparator.comparingInt(IfcProduct::id));
        IfcModel first = shares.get(0);
        return new IfcModel(
                first.schema(),
                first.exporter(),
                first.projectGuid(),
                first.projectName(),
                first.units(),
                first.georeference(),
                products,
                shares.stream()
                        .flatMap(share -> share.faults().stream())
                        .distinct()
                        .toList());
    }

    /**
     * For each request, its engine: each in turn, except that the products of a type that repeats one shape stay together.
     * Cutting openings takes far longer than the rest, so it has turns of its own.
     */
    static int[] of(List<ShapeRequest> requests, IfcModel model, int engines) {
        Map<Integer, Integer> typeOf = new HashMap<>();
        model.products().stream()
                .filter(product ->
                        Stream.of("IfcWindow", "IfcDoor", "IfcFlowTerminal").anyMatch(product::is))
                .forEach(product -> product.type().ifPresent(type -> typeOf.put(product.id(), type.id())));
        Map<Integer, Integer> uncutTurns = new HashMap<>();
        Map<Integer, Integer> cutTurns = new HashMap<>();
        int[] shares = new int[requests.size()];
        for (int i = 0; i < shares.length; i++) {
            int product = requests.get(i).product();
            int group = typeOf.getOrDefault(product, product);
            Map<Integer, Integer> turns = requests.get(i).detail() == ShapeRequest.Detail.CUT ? cutTurns : uncutTurns;
            turns.putIfAbsent(group, turns.size());
            shares[i] = turns.get(group) % engines;
        }
        return shares;
    }
}
