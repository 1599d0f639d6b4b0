package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;

/** Joins patches into the model's boundaries: one for each element, direction and pair of sides. */
final class Boundaries {
    /** Less than this is noise in the model, and would only clutter a report. */
    private static final double SLIVER = 0.002;

    private record Direction(long x, long y, long z) {
        static Direction of(Vector3dc normal) {
            return new Direction(
                    Math.round(normal.x() * 1e3), Math.round(normal.y() * 1e3), Math.round(normal.z() * 1e3));
        }
    }

    private record Key(Element element, List<Element> layers, Direction direction, Air front, Space room) {}

    private record Pane(Element filling, Direction direction, Air front) {}

    private Boundaries() {}

    static List<Boundary> of(Building building, List<Patch> patches, Parallel parallel) {
        Shrinkage shrinkage = new Shrinkage(patches, parallel);
        Map<Key, List<Patch>> grouped = new LinkedHashMap<>();
        for (Patch patch : withOneRoomForEachFilling(patches)) {
            Key key =
                    new Key(patch.element(), patch.layers(), Direction.of(patch.normal()), patch.front(), patch.room());
            grouped.computeIfAbsent(key, absent -> new ArrayList<>()).add(patch);
        }
        Map<Element, Integer> order = new HashMap<>();
        building.getElements().forEach(element -> order.put(element, order.size()));
        return grouped.values().stream()
                .filter(group -> area(group) >= SLIVER)
                .map(group -> boundary(group, shrinkage))
                .sorted(Comparator.comparing(boundary -> order.get(boundary.getElement())))
                .toList();
    }

    /** The edge of a window that laps a partition or a slab is no window of the room beyond. */
    private static List<Patch> withOneRoomForEachFilling(List<Patch> patches) {
        List<Patch> result = new ArrayList<>();
        Map<Pane, List<Patch>> panes = new LinkedHashMap<>();
        for (Patch patch : patches) {
            if (patch.isFilling()) {
                Pane pane = new Pane(patch.element(), Direction.of(patch.normal()), patch.front());
                panes.computeIfAbsent(pane, absent -> new ArrayList<>()).add(patch);
            } else {
                result.add(patch);
            }
        }
        for (List<Patch> pane : panes.values()) {
            Map<Space, Double> shares = new LinkedHashMap<>();
            double area = area(pane);
            pane.forEach(patch -> shares.merge(patch.room(), patch.facet().area() / area, Double::sum));
            Space main = shares.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            pane.forEach(patch -> result.add(shares.get(patch.room()) >= 0.15 ? patch : patch.in(main)));
        }
        return result;
    }

    private static double area(List<Patch> patches) {
        return patches.stream().mapToDouble(patch -> patch.facet().area()).sum();
    }

    private static Boundary boundary(List<Patch> patches, Shrinkage shrinkage) {
        Patch first = patches.get(0);
        Boundary boundary = ModelFactory.eINSTANCE.createBoundary();
        boundary.setElement(first.element());
        boundary.getLayers().addAll(first.layers());
        boundary.setStrip(!first.layers().contains(first.element()));
        boundary.setKind(Kinds.of(first.layers().get(0), first.normal()));
        boundary.setExposure(
                switch (first.front().kind()) {
                    case OUTDOORS -> Exposure.OPEN_AIR;
                    case UNDERSIDE -> Exposure.UNDERSIDE;
                    case ROOM, ENCLOSED, CAVITY -> Exposure.INDOORS;
                });
        boundary.setFront(first.front().space());
        boundary.setRoom(first.room());
        boundary.setNormal(new Vector3d(first.normal()));
        boundary.getFacets().addAll(patches.stream().map(Patch::facet).toList());
        boundary.setOffsets(shrinkage.of(patches));
        return boundary;
    }
}
