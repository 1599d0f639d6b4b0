package org.lintel.takeoff;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.lintel.geometry.BoxGrid;
import org.lintel.geometry.DisjointSets;

/** Drops loose bits of skin round no space: a nook of a garden wall or a fountain, taken for an enclosed part. */
final class Scraps {
    /** The skin of the smallest void that counts as a room. */
    private static final double SMALLEST_SKIN = 8;
    /** The share of a skin that may be missing, say its floor, for it still to enclose something. */
    private static final double MOST_MISSING = 0.5;
    /** Wider than the gap under pitched eaves or round a recessed window. */
    private static final double JOINED = 0.5;

    private Scraps() {}

    static List<Patch> removed(List<Patch> patches) {
        List<Integer> outer = IntStream.range(0, patches.size())
                .filter(i -> patches.get(i).front().isOutside())
                .boxed()
                .toList();
        BoxGrid<Integer> tree = new BoxGrid<>(outer, i -> patches.get(i).bounds());
        DisjointSets skins = new DisjointSets(patches.size());
        for (int i : outer) {
            if (patches.get(i).room() == null) {
                tree.meeting(patches.get(i).bounds().grown(JOINED)).forEach(other -> skins.join(i, other));
            }
        }
        boolean[] hasRoom = new boolean[patches.size()];
        double[] area = new double[patches.size()];
        Vector3d[] imbalance =
                IntStream.range(0, patches.size()).mapToObj(i -> new Vector3d()).toArray(Vector3d[]::new);
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = patches.get(i);
            int skin = skins.root(i);
            hasRoom[skin] |= patch.room() != null || !patch.front().isOutside();
            area[skin] += patch.facet().area();
            imbalance[skin].add(patch.facet().areaVector());
        }
        return IntStream.range(0, patches.size())
                .filter(i -> {
                    int skin = skins.root(i);
                    return hasRoom[skin]
                            || area[skin] >= SMALLEST_SKIN && imbalance[skin].length() <= MOST_MISSING * area[skin];
                })
                .mapToObj(patches::get)
                .toList();
    }
}
