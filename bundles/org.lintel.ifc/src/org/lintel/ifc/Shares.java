package org.lintel.ifc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Divides a file's work among engines by rule, never by who is free, so that every run gives the same. */
final class Shares {
    /** Roughly, in times a plain shape: one whose openings are cut, and the body of a type of window, door or fixture. */
    private static final int COST_OF_A_CUT = 5;

    private static final int COST_OF_A_TYPE = 30;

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
     * For each request, its engine. The products of a type that repeats one shape stay together, as does a host with its openings, and the groups are dealt
     * out from the costliest, each to the engine that has the least to do.
     */
    static int[] of(List<ShapeRequest> requests, IfcModel model, int engines) {
        if (engines == 1) {
            return new int[requests.size()];
        }
        Map<Integer, Integer> typeOf = new HashMap<>();
        Map<Integer, Integer> hostOf = new HashMap<>();
        for (IfcProduct product : model.products()) {
            if (Stream.of("IfcWindow", "IfcDoor", "IfcFlowTerminal").anyMatch(product::is)) {
                product.type().ifPresent(type -> typeOf.put(product.id(), type.id()));
            }
            product.relations().host().ifPresent(host -> hostOf.put(product.id(), host));
        }
        IntUnaryOperator groupOf = product -> typeOf.getOrDefault(product, hostOf.getOrDefault(product, product));
        Map<Integer, Integer> costs = new LinkedHashMap<>();
        for (ShapeRequest request : requests) {
            Integer type = typeOf.get(request.product());
            if (type == null) {
                costs.merge(
                        groupOf.applyAsInt(request.product()),
                        request.detail() == ShapeRequest.Detail.CUT ? COST_OF_A_CUT : 1,
                        Integer::sum);
            } else {
                costs.put(type, COST_OF_A_TYPE);
            }
        }
        Map<Integer, Integer> engineOf = dealt(costs, engines);
        return requests.stream()
                .mapToInt(request -> engineOf.get(groupOf.applyAsInt(request.product())))
                .toArray();
    }

    private static Map<Integer, Integer> dealt(Map<Integer, Integer> costs, int engines) {
        List<Integer> groups = new ArrayList<>(costs.keySet());
        groups.sort(Comparator.comparing(costs::get, Comparator.reverseOrder()));
        Map<Integer, Integer> engineOf = new HashMap<>();
        long[] loads = new long[engines];
        for (int group : groups) {
            int idlest = 0;
            for (int engine = 1; engine < engines; engine++) {
                idlest = loads[engine] < loads[idlest] ? engine : idlest;
            }
            loads[idlest] += costs.get(group);
            engineOf.put(group, idlest);
        }
        return engineOf;
    }
}
