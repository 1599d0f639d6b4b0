package org.lintel.takeoff;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Vectors;

/**
 * Air in sight of a node shares its verdict, which spares a storey without spaces most of its rays. The nodes are those of
 * a fixed grid, so that a verdict does not depend on which thread asks first.
 */
final class SharedVerdicts {
    private static final double[] SPACINGS = {1.637, 1.037, 0.571, 0.293};

    private static final double[] SPACINGS_IN_GAPS = {1.037, 0.293};

    private final Map<Vector3d, Boolean> verdicts = new ConcurrentHashMap<>();
    private final Scene scene;
    private final Predicate<Vector3dc> test;

    SharedVerdicts(Scene scene, Predicate<Vector3dc> test) {
        this.scene = scene;
        this.test = test;
    }

    boolean holdsAt(Vector3dc point) {
        Vector3d node = nodeInSight(point);
        return node == null ? test.test(point) : holdsAtNode(node);
    }

    /** The same near a face. A gap along it may be too thin to hold a node, so those are also moved into its plane. */
    boolean holdsNear(Vector3dc point, Plane face) {
        Vector3d node = nodeInSight(point);
        for (int i = 0; node == null && i < SPACINGS_IN_GAPS.length; i++) {
            Vector3d free = node(point, SPACINGS_IN_GAPS[i]);
            Vector3d moved = Vectors.along(free, face.normal(), face.height(point) - face.height(free))
                    .mul(1e3)
                    .round()
                    .add(0.31, 0.37, 0.41)
                    .div(1e3);
            node = isInSight(point, moved) ? moved : null;
        }
        return node == null ? test.test(point) : holdsAtNode(node);
    }

    /** Null if there is none. */
    private Vector3d nodeInSight(Vector3dc point) {
        for (double spacing : SPACINGS) {
            Vector3d node = node(point, spacing);
            if (isInSight(point, node)) {
                return node;
            }
        }
        return null;
    }

    private static Vector3d node(Vector3dc point, double spacing) {
        return new Vector3d(
                (floor(point.x() / spacing) + 0.513) * spacing,
                (floor(point.y() / spacing) + 0.529) * spacing,
                (floor(point.z() / spacing) + 0.547) * spacing);
    }

    /** Only the optimising compiler makes Math's fast. */
    private static double floor(double number) {
        double whole = (long) number;
        return whole > number ? whole - 1 : whole;
    }

    private boolean isInSight(Vector3dc point, Vector3dc node) {
        Ray sight = Ray.between(point, node);
        return !scene.solids().block(sight) && !scene.rooms().block(sight);
    }

    private boolean holdsAtNode(Vector3d node) {
        Boolean known = verdicts.get(node);
        if (known == null) {
            known = test.test(node);
            verdicts.put(node, known);
        }
        return known;
    }
}
