package org.lintel.revisions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.geometry.Box;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.revision.Landmark;

/**
 * Finds the elements of an earlier export whose GlobalIds are no longer there. A match takes the same kind, type, place
 * and size, and no rival; a wrong one would put a reviewer's value on the wrong element.
 */
final class Matching {

    /** In metres, for each side of the bounds. A room gets more, since it moves with every wall around it. */
    private static final double REACH = 0.15;

    private static final double ROOM_REACH = 0.5;
    /** A rival must be this much farther off to be told apart by its place. */
    private static final double CLEARLY = 0.01;

    private Matching() {}

    /** The new GlobalId for each old one. */
    static Map<String, String> of(List<Landmark> earlier, Building building) {
        Set<String> present =
                building.getElements().stream().map(Element::getGuid).collect(Collectors.toSet());
        Set<String> known = earlier.stream().map(Landmark::guid).collect(Collectors.toSet());
        Map<List<String>, List<Landmark>> lost =
                byType(earlier.stream().filter(mark -> !present.contains(mark.guid())));
        if (lost.isEmpty()) {
            return Map.of();
        }
        Map<List<String>, List<Landmark>> strangers = byType(building.getElements().stream()
                .filter(element -> !known.contains(element.getGuid()))
                .map(element -> Landmarks.of(element, building)));
        Map<String, String> matches = new HashMap<>();
        lost.forEach((type, marks) -> {
            for (Landmark mark : marks) {
                nearest(mark, strangers.getOrDefault(type, List.of()))
                        .filter(found -> nearest(found, marks).equals(Optional.of(mark)))
                        .ifPresent(found -> matches.put(mark.guid(), found.guid()));
            }
        });
        return matches;
    }

    private static Map<List<String>, List<Landmark>> byType(Stream<Landmark> marks) {
        return marks.filter(mark -> !mark.bounds().isEmpty())
                .collect(Collectors.groupingBy(mark -> List.of(mark.kind(), mark.type())));
    }

    /** Between those in the same place, the name decides or nothing does. */
    private static Optional<Landmark> nearest(Landmark mark, List<Landmark> candidates) {
        double reach = "room".equals(mark.kind()) ? ROOM_REACH : REACH;
        List<Landmark> near = candidates.stream()
                .filter(other -> distance(mark, other) <= reach)
                .toList();
        double least =
                near.stream().mapToDouble(other -> distance(mark, other)).min().orElse(0);
        List<Landmark> tied = near.stream()
                .filter(other -> distance(mark, other) <= least + CLEARLY)
                .toList();
        List<Landmark> chosen = tied.size() == 1
                ? tied
                : tied.stream()
                        .filter(other -> other.name().equals(mark.name()))
                        .toList();
        return chosen.size() == 1 ? Optional.of(chosen.get(0)) : Optional.empty();
    }

    /** How far the side that moved most has moved. */
    private static double distance(Landmark first, Landmark second) {
        Box a = first.bounds();
        Box b = second.bounds();
        double x = Math.max(Math.abs(a.minX() - b.minX()), Math.abs(a.maxX() - b.maxX()));
        double y = Math.max(Math.abs(a.minY() - b.minY()), Math.abs(a.maxY() - b.maxY()));
        return Math.max(Math.max(x, y), Math.max(Math.abs(a.minZ() - b.minZ()), Math.abs(a.maxZ() - b.maxZ())));
    }
}
