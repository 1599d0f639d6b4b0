package org.lintel.takeoff;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Space;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Finds spaces that cover the same floor, which would earn its lighting allowance twice. */
record Overlaps(Scene scene, Problems problems) {
    void report() {
        Set<Space> reported = new HashSet<>();
        for (Room room : scene.rooms().all()) {
            for (Room other : scene.rooms().meeting(room.shell().bounds().grown(-0.05))) {
                boolean larger = other.shell().volume() >= room.shell().volume();
                if (other.space() != room.space()
                        && larger
                        && !reported.contains(room.space())
                        && overlap(room, other)
                        && reported.add(other.space())) {
                    problems.add(
                            other.space(),
                            "'" + Problems.label(other.space()) + "' overlaps '" + Problems.label(room.space())
                                    + "', so their floor is counted twice. Enter the floor-area of a space that is no room as 0.",
                            List.of(BuildingSystem.LIGHTING));
                }
            }
        }
    }

    private static boolean overlap(Room smaller, Room larger) {
        // A gallery stands on a floor of its own.
        if (Math.abs(smaller.shell().bounds().minZ() - larger.shell().bounds().minZ()) >= 1) {
            return false;
        }
        Geometry floor = smaller.space().getFootprint();
        return OverlayNGRobust.overlay(floor, larger.space().getFootprint(), OverlayNG.INTERSECTION)
                        .getArea()
                > 0.25 * floor.getArea();
    }
}
