package org.lintel.codes.hawaii.envelope;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Settings;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.units.Angle;

/** The way that a wall faces. Under this code north takes in both of its edges. */
final class Quarters {
    private static final Angle NORTH_WEST = Angle.DEGREES.of(314.995);

    private Quarters() {}

    static OneOf<Orientation> of(Design design, Surface surface) {
        return OneOf.from(design.setting(Settings.TRUE_NORTH).map(north -> of(surface)), List.of(Orientation.values()));
    }

    static Orientation of(Surface surface) {
        return surface.getAzimuth().isAtLeast(NORTH_WEST) ? Orientation.NORTH : Orientation.of(surface.getAzimuth());
    }
}
