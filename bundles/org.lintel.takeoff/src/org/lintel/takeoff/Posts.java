package org.lintel.takeoff;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.lintel.geometry.Box;
import org.lintel.model.Element;
import org.lintel.model.Structure;
import org.lintel.model.Wall;

/** A column or a beam that closes a room between walls takes the values of the nearest of them. */
final class Posts {
    private static final double SMALLEST = 0.25;

    private Posts() {}

    static List<Patch> assigned(List<Patch> patches) {
        Patches walls = new Patches(patches.stream()
                .filter(patch -> patch.outermost() instanceof Wall)
                .toList());
        List<Patch> assigned = patches.parallelStream()
                .map(patch -> patch.outermost() instanceof Structure ? asWall(patch, walls) : patch)
                .toList();
        // The side of a purlin in a nook under the eaves is no wall of its own.
        Map<Element, Double> alone = assigned.stream()
                .filter(patch -> patch.outermost() instanceof Structure)
                .collect(Collectors.groupingBy(
                        Patch::outermost,
                        Collectors.summingDouble(patch -> patch.facet().area())));
        return assigned.stream()
                .filter(patch -> alone.getOrDefault(patch.outermost(), SMALLEST) >= SMALLEST)
                .toList();
    }

    private static Patch asWall(Patch post, Patches walls) {
        Vector3d probe = post.facet().probe();
        return walls.meeting(Box.at(probe).grown(Strips.REACH)).stream()
                .filter(wall -> wall.normal().dot(post.normal()) > 0.5)
                .min(Comparator.comparingDouble(wall -> wall.facet().distanceTo(probe)))
                .map(wall -> post.withLayers(wall.layers()))
                .orElse(post);
    }
}
