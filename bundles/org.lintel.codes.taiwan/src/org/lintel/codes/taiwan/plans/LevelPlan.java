package org.lintel.codes.taiwan.plans;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lintel.geometry.Box;
import org.lintel.geometry.Facet;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Slab;
import org.lintel.model.Space;
import org.locationtech.jts.geom.Geometry;

/** The floor of one level, shared out among its rooms along the centre lines of the partitions. */
final class LevelPlan {
    /** Half of the thickest wall whose plan area goes to the rooms beside it. */
    private static final double REACH = 0.35;
    /** How far the top of a slab may lie from the level whose floor it is. */
    private static final double FINISHES = 0.5;

    private final double elevation;
    private final Map<Space, Geometry> shares = new LinkedHashMap<>();
    private final Geometry roomless;

    /** @param rooms those whose floor is at this level */
    LevelPlan(Building building, double elevation, List<Space> rooms) {
        this.elevation = elevation;
        Geometry plate = Plate.at(building, elevation);
        // A tall room has its floor further down, and must not get another here.
        List<Space> others = building.getElements().stream()
                .filter(Space.class::isInstance)
                .map(Space.class::cast)
                .filter(space -> !rooms.contains(space) && passesThrough(space))
                .toList();
        List<Space> all = Stream.concat(rooms.stream(), others.stream()).toList();
        rooms.forEach(room -> shares.put(room, share(room, all, plate)));
        Geometry taken = Shapes.union(
                Stream.concat(shares.values().stream(), others.stream().map(Space::getFootprint))
                        .toList());
        Geometry rest = Shapes.withoutSlivers(Shapes.without(plate, taken));
        roomless = rest.isEmpty() ? rest : Shapes.withoutSlivers(Shapes.common(rest, slabs(building)));
    }

    double elevation() {
        return elevation;
    }

    Map<Space, Geometry> shares() {
        return shares;
    }

    /** The floor that is enclosed and has no IfcSpace. */
    Geometry roomless() {
        return roomless;
    }

    Geometry floor() {
        return Shapes.union(
                Stream.concat(shares.values().stream(), Stream.of(roomless)).toList());
    }

    private boolean passesThrough(Space space) {
        if (space.getFootprint() == null || space.getBody() == null || space.isOpenToSky()) {
            return false;
        }
        Box box = space.getBody().bounds();
        return box.minZ() < elevation + Plate.CUT && box.maxZ() > elevation + FINISHES;
    }

    private Geometry share(Space room, List<Space> all, Geometry plate) {
        Geometry footprint = room.getFootprint();
        Geometry reach = Shapes.common(Shapes.grown(footprint, REACH), plate);
        List<Geometry> claimed = new ArrayList<>();
        for (Space other : all) {
            if (other != room && footprint.isWithinDistance(other.getFootprint(), 2 * REACH)) {
                double partition = footprint.distance(other.getFootprint());
                reach = Shapes.without(reach, Shapes.grown(other.getFootprint(), partition / 2));
                claimed.add(shares.getOrDefault(other, Shapes.NONE));
            }
        }
        return Shapes.without(Shapes.union(List.of(reach, footprint)), Shapes.union(claimed));
    }

    /** Grown, since a slab may stop at the inside face of the walls. */
    private Geometry slabs(Building building) {
        List<Facet> tops = building.getElements().stream()
                .filter(Slab.class::isInstance)
                .map(Element::getBody)
                .filter(Objects::nonNull)
                .flatMap(body -> IntStream.range(0, body.triangleCount()).mapToObj(body::triangle))
                .filter(face -> Math.abs(face.centre().z() - elevation) <= FINISHES
                        && face.areaVector().z() > 1e-6)
                .toList();
        return Shapes.grown(Shapes.shadow(tops), REACH);
    }
}
