package org.lintel.codes.ashrae;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.units.Ratio;

/** The envelope's surfaces as the tables sort them. A door that is more than half glass is fenestration, whole. */
record Parts(Design design) {
    private static final Ratio HALF = Ratio.PERCENT.of(50);

    List<Surface> aboveGround(SurfaceKind kind) {
        return design.surfaces().stream()
                .filter(surface -> surface.getFacing() != Facing.GROUND && kind(surface) == kind)
                .toList();
    }

    /** The buried edge of a slab belongs to the slab's F-factor. */
    List<Surface> belowGradeWalls() {
        return design.surfaces(SurfaceKind.WALL, Facing.GROUND).stream()
                .filter(wall -> !wall.getBoundary().isStrip())
                .toList();
    }

    List<Surface> slabs() {
        return design.surfaces(SurfaceKind.FLOOR, Facing.GROUND).stream()
                .filter(floor -> !floor.getBoundary().isStrip())
                .filter(floor ->
                        !design.value(floor, Classes.SLAB).optional().equals(Optional.of(Classes.SlabClass.BASEMENT)))
                .toList();
    }

    /** Towards outdoors, around the semiheated rooms or around the others. */
    List<Surface> exterior(boolean semiheated, SurfaceKind... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> aboveGround(kind).stream())
                .filter(surface -> surface.getFacing() == Facing.OUTDOORS)
                .filter(surface -> Category.of(design, surface).is(Category.SEMIHEATED) == semiheated)
                .toList();
    }

    /** What a verdict on opaque doors or on the window area takes for granted. */
    List<Value<Boolean>> assumedOfDoors() {
        boolean unsure = aboveGround(SurfaceKind.DOOR).stream()
                .anyMatch(door -> !design.value(door, Inputs.GLAZED_FRACTION).isKnown());
        return unsure
                ? List.of(Value.assumed(true, "A door is no more than half glass, unless glazed-fraction is entered."))
                : List.of();
    }

    private SurfaceKind kind(Surface surface) {
        boolean glazedDoor = surface.getKind() == SurfaceKind.DOOR
                && !design.value(surface, Inputs.GLAZED_FRACTION)
                        .optional()
                        .orElse(Ratio.ZERO)
                        .isAtMost(HALF);
        return glazedDoor ? SurfaceKinds.glazingBySlope(surface.getBoundary().getNormal()) : surface.getKind();
    }
}
