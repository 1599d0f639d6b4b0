package org.lintel.ui.tree;

import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Words;

/** The envelope surfaces of one kind that face the same thing. */
public record SurfaceGroup(SurfaceKind kind, Facing facing) implements Comparable<SurfaceGroup> {
    public static SurfaceGroup of(Surface surface) {
        return new SurfaceGroup(surface.getKind(), surface.getFacing());
    }

    /** Such as {@code Walls to ground}. */
    public String label() {
        return Words.title(kind) + "s"
                + switch (facing) {
                    case OUTDOORS -> "";
                    case GROUND -> " to ground";
                    case UNCONDITIONED -> " to unconditioned";
                };
    }

    Icon icon() {
        return switch (kind) {
            case WALL -> Icon.WALL;
            case ROOF -> Icon.ROOF;
            case FLOOR -> Icon.SLAB;
            case WINDOW -> Icon.WINDOW;
            case DOOR -> Icon.DOOR;
            case SKYLIGHT -> Icon.SKYLIGHT;
        };
    }

    @Override
    public int compareTo(SurfaceGroup other) {
        return kind == other.kind ? facing.compareTo(other.facing) : kind.compareTo(other.kind);
    }
}
