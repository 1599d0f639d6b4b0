package org.lintel.design;

import org.lintel.model.Boundary;
import org.lintel.model.CurtainWall;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Panel;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SurfaceKinds;

/** Tells the opaque parts of a curtain wall from its glass. */
public final class Spandrels {
    private Spandrels() {}

    /** Whether it is the glass or the spandrel of a curtain wall that is entered as partly glazed. */
    public static boolean isPart(Subject subject) {
        return subject instanceof Surface
                && Fact.of(subject, Inputs.GLAZED_FRACTION).isPresent();
    }

    public static boolean isOpaquePart(Subject subject) {
        return isPart(subject) && isSpandrel(subject);
    }

    /** Modelled as opaque, or entered so in whole or in part. */
    public static boolean isSpandrel(Subject subject) {
        return subject instanceof Surface surface
                && SurfaceKinds.isOpaque(surface.getKind())
                && isCurtain(surface.getBoundary());
    }

    static boolean isCurtain(Boundary boundary) {
        Element outermost =
                boundary.getLayers().isEmpty() ? null : boundary.getLayers().get(0);
        return outermost instanceof Panel || outermost instanceof Frame || outermost instanceof CurtainWall;
    }
}
