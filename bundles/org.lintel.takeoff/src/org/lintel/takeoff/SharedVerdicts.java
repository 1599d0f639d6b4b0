package org.lintel.takeoff;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Ray;

/**
 * Air in sight of a node shares its verdict, which spares a storey without spaces most of its rays. The nodes are those of
 * a fixed grid, so that a verdict does not depend on which thread asks first.
 */
final class SharedVerdicts {
    private static final double[] SPACINGS = {1.637, 1.037, 0.571, 0.293};

    private final Map<Vector3dc, Boolean> verdicts = new ConcurrentHashMap<>();
    private final Scene scene;
    private final Predicate<Vector3dc> test;

    SharedVerdicts(Scene scene, Predicate<Vector3dc> test) {
        this.scene = scene;
        this.test = test;
    }

    boolean holdsAt(Vector3dc point) {
        for (double spacing : SPACINGS) {
            Vector3dc node = new Vector3d(point)
                    .div(spacing)
                    .floor()
                    .add(0.513, 0.529, 0.547)
                    .mul(spacing);
            Ray sight = Ray.between(point, node);
            if (!scene.solids().block(sight) && !scene.rooms().block(sight)) {
                Boolean known = verdicts.get(node);
                return known != null ? known : verdicts.computeIfAbsent(node, test::test);
            }
        }
        return test.test(point);
    }
}
