package org.lintel.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The creases of a shell, laid out for the innermost loop. */
final class Creases {
    /** Each has both ends and both normals. The second is NaN where the mesh ends. */
    static final int SIZE = 12;

    private static final int FEW = 36;
    private static final Vector3dc NO_FACE = new Vector3d(Double.NaN);

    final double[] numbers;

    /** Null for more than a few. */
    private final int[] all;

    private final BoxIndex index;

    Creases(List<Crease> creases) {
        numbers = new double[SIZE * creases.size()];
        int at = 0;
        for (Crease crease : creases) {
            store(at, crease.start());
            store(at + 3, crease.end());
            store(at + 6, crease.first());
            store(at + 9, crease.second() == null ? NO_FACE : crease.second());
            at += SIZE;
        }
        boolean few = creases.size() <= FEW;
        all = few ? IntStream.range(0, creases.size()).toArray() : null;
        index = few
                ? null
                : BoxIndex.of(creases, crease -> Box.at(crease.start()).union(Box.at(crease.end())));
    }

    private void store(int at, Vector3dc vector) {
        numbers[at] = vector.x();
        numbers[at + 1] = vector.y();
        numbers[at + 2] = vector.z();
    }

    /** The numbers of those whose bounds meet the box, ascending; of a few, all. */
    int[] near(Box box) {
        return index == null ? all : index.inOrder(box);
    }
}
