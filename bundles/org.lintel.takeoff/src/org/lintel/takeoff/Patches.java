package org.lintel.takeoff;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxIndex;
import org.lintel.geometry.Ray;
import org.lintel.geometry.RaySearch;
import org.lintel.geometry.Vectors;

/** Patches, indexed by place. */
final class Patches {
    private final Patch[] all;
    private final BoxIndex index;

    Patches(List<Patch> patches) {
        all = patches.toArray(new Patch[0]);
        index = BoxIndex.of(patches, Patch::bounds);
    }

    List<Patch> meeting(Box box) {
        return index.meeting(box, Arrays.asList(all));
    }

    /**
     * Whether one that looks the same way lies straight in front of a point or behind it, within a strip's reach.
     *
     * @param counts asked of its number
     */
    boolean anyInLine(Vector3dc point, Vector3dc normal, IntPredicate counts) {
        RaySearch search = index.along(Ray.through(point, normal, Strips.REACH));
        for (int i = search.next(); i >= 0; i = search.next()) {
            double alignment = all[i].normal().dot(normal);
            if (alignment >= 0.9 && counts.test(i)) {
                double distance = -all[i].face().plane().height(point) / alignment;
                if (all[i].distanceTo(Vectors.along(point, normal, distance)) < 1e-6) {
                    return true;
                }
            }
        }
        return false;
    }
}
