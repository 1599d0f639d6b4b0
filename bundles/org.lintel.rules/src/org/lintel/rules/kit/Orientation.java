package org.lintel.rules.kit;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.units.Angle;

/** The quarter that a surface faces. Each takes in its clockwise edge, so north-east is north. */
public enum Orientation {
    NORTH,
    EAST,
    SOUTH,
    WEST;

    public static OneOf<Orientation> of(Design design, Surface surface) {
        Value<Orientation> facing = design.setting(Settings.TRUE_NORTH).map(north -> of(surface.getAzimuth()));
        return OneOf.from(facing, List.of(values()));
    }

    /** Rounded to a hundredth of a degree, so that noise in the geometry cannot move a wall at 45° across the edge. */
    public static Orientation of(Angle azimuth) {
        double degrees = Math.round(azimuth.in(Angle.DEGREES) * 100) / 100.0;
        return values()[Math.floorMod((int) Math.ceil((degrees - 45) / 90), 4)];
    }
}
