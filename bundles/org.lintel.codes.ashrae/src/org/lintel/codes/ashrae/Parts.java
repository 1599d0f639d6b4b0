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
import org.lintel.units.Area;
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

    /** Its fenestration area. Of an opaque door, that is the vision panel. */
    Area glass(Surface surface) {
        if (kind(surface) == SurfaceKind.DOOR) {
            return surface.getArea().times(glazedShare(surface));
        }
        return SurfaceKinds.isGlazed(kind(surface)) ? surface.getArea() : Area.ZERO;
    }

    Area glass(List<Surface> surfaces) {
        return surfaces.stream().map(this::glass).reduce(Area.ZERO, Area::plus);
    }

    /** What a verdict on opaque doors or on the window area takes for granted. */
    List<Value<Boolean>> assumedOfDoors() {
        boolean unsure = aboveGround(SurfaceKind.DOOR).stream()
                .anyMatch(door -> !design.value(door, Inputs.GLAZED_FRACTION).isKnown());
        return unsure
                ? List.of(Value.assumed(true, "A door has no glass, unless glazed-fraction is entered."))
                : List.of();
    }

    private SurfaceKind kind(Surface surface) {
        boolean glazedDoor =
                surface.getKind() == SurfaceKind.DOOR && !glazedShare(surface).isAtMost(HALF);
        return glazedDoor ? SurfaceKinds.glazingBySlope(surface.getBoundary().getNormal()) : surface.getKind();
    }

    private Ratio glazedShare(Surface door) {
        return design.value(door, Inputs.GLAZED_FRACTION).optional().orElse(Ratio.ZERO);
    }
}
