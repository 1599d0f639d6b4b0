package org.lintel.takeoff;

import org.joml.Vector3dc;
import org.lintel.model.CurtainWall;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Frame;
import org.lintel.model.Panel;
import org.lintel.model.Structure;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.units.Ratio;

/** What a surface is to an energy code. */
final class Kinds {
    private static final int OPENWORK_TRIANGLES = 1000;

    private Kinds() {}

    /** A roof that slopes by more than the fall of a flat one. */
    static boolean isPitched(Vector3dc normal) {
        return SurfaceKinds.bySlope(normal) == SurfaceKind.ROOF && normal.z() < Math.cos(Math.toRadians(5));
    }

    /** @param outermost the first of the layers whose values apply */
    static SurfaceKind of(Element outermost, Vector3dc normal) {
        if (outermost instanceof Door) {
            return SurfaceKind.DOOR;
        }
        if (outermost instanceof Filling || isCurtainWalling(outermost) && isGlazed(outermost)) {
            return SurfaceKinds.glazingBySlope(normal);
        }
        return SurfaceKinds.bySlope(normal);
    }

    static boolean isCurtainWalling(Element element) {
        return element instanceof Panel || element instanceof Frame || element instanceof CurtainWall;
    }

    /** A truss or a lattice: it encloses nothing, and its thousands of faces would swamp the rest. */
    static boolean isOpenwork(Element element) {
        return element instanceof Structure && element.getBody().triangleCount() > OPENWORK_TRIANGLES;
    }

    static boolean isGlass(Element element) {
        return element instanceof Panel && isGlazed(element);
    }

    /** Glass unless the model says otherwise, because a window taken for a wall could pass a building. */
    private static boolean isGlazed(Element element) {
        return Fact.of(element, Inputs.GLAZED_FRACTION)
                .map(share -> share.value().isAtLeast(Ratio.PERCENT.of(50)))
                .orElse(true);
    }
}
