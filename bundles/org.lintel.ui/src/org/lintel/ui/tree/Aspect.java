package org.lintel.ui.tree;

import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Settings;
import org.lintel.units.Angle;

/** The way that an envelope surface faces, for sorting it by eye. A code's own quarters may differ. */
public enum Aspect {
    NORTH("North"),
    EAST("East"),
    SOUTH("South"),
    WEST("West"),
    UNKNOWN("Orientation unknown"),
    UP("Facing up"),
    DOWN("Facing down");

    private final String label;

    Aspect(String label) {
        this.label = label;
    }

    /** Each quarter takes in its clockwise edge, to a hundredth of a degree. */
    public static Aspect of(Surface surface, Design design) {
        double bearing = Math.round(surface.getAzimuth().in(Angle.DEGREES) * 100) / 100.0;
        return switch (surface.getKind()) {
            case ROOF, SKYLIGHT -> UP;
            case FLOOR -> DOWN;
            case WALL, WINDOW, DOOR ->
                design.setting(Settings.TRUE_NORTH).known().isEmpty()
                        ? UNKNOWN
                        : values()[Math.floorMod((int) Math.ceil(bearing / 90 - 0.5), 4)];
        };
    }

    public String label() {
        return label;
    }
}
