package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** The surfaces of the envelope, sorted by the definitions of §101. What touches the ground is in none of the lists. */
final class Exterior {
    private static final Angle LEAST_WALL_SLOPE = Angle.DEGREES.of(60);
    private static final Ratio HALF = Ratio.PERCENT.of(50);

    private final Design design;
    private final List<Surface> doors;

    private Exterior(Design design) {
        this.design = design;
        doors = design.surfaces(SurfaceKind.DOOR, Facing.OUTDOORS);
    }

    static Exterior of(Inspection check) {
        return check.shared(Exterior.class, Exterior::new);
    }

    /** A wall to unconditioned space is a demising wall, and is not among these. */
    List<Surface> walls() {
        return design.surfaces(SurfaceKind.WALL, Facing.OUTDOORS);
    }

    List<Surface> roofs() {
        return exposedOrDemising(SurfaceKind.ROOF);
    }

    List<Surface> floors() {
        return exposedOrDemising(SurfaceKind.FLOOR);
    }

    List<Surface> windows() {
        return joined(
                design.surfaces(SurfaceKind.WINDOW, Facing.OUTDOORS), doors(door -> isUpright(door) && isGlazed(door)));
    }

    List<Surface> skylights() {
        return joined(exposedOrDemising(SurfaceKind.SKYLIGHT), doors(door -> !isUpright(door) && isGlazed(door)));
    }

    List<Surface> grossWall() {
        return joined(
                joined(walls(), design.surfaces(SurfaceKind.WINDOW, Facing.OUTDOORS)), doors(Exterior::isUpright));
    }

    List<Surface> grossRoof() {
        return joined(roofs(), skylights());
    }

    Figure<Area> windowArea() {
        Figure<Area> area = glazedArea("window area", windows());
        boolean unsure = doors.stream().anyMatch(door -> !glazedShare(door).isKnown());
        return unsure
                ? area.assuming("A door whose glazed-fraction is not known is taken as no more than half glass.")
                : area;
    }

    Figure<Area> skylightArea() {
        return glazedArea("skylight area", skylights());
    }

    /** Of a door, only the glazing counts. */
    private Figure<Area> glazedArea(String name, List<Surface> surfaces) {
        Area total = Area.ZERO;
        List<Value<Ratio>> shares = new ArrayList<>();
        for (Surface surface : surfaces) {
            boolean door = surface.getKind() == SurfaceKind.DOOR;
            Value<Ratio> share = door ? glazedShare(surface) : Value.of(Ratio.FRACTION.of(1), Source.geometry());
            shares.add(share);
            total = total.plus(surface.getArea().times(share.optional().orElseThrow()));
        }
        return Figure.exactly(name, total, Source.geometry()).given(shares);
    }

    private Value<Ratio> glazedShare(Surface door) {
        return design.value(door, Inputs.GLAZED_FRACTION);
    }

    private boolean isGlazed(Surface door) {
        return !glazedShare(door).optional().orElse(Ratio.ZERO).isAtMost(HALF);
    }

    private static boolean isUpright(Surface door) {
        return door.getTilt().isAtLeast(LEAST_WALL_SLOPE);
    }

    private List<Surface> doors(Predicate<Surface> wanted) {
        return doors.stream().filter(wanted).toList();
    }

    private List<Surface> exposedOrDemising(SurfaceKind kind) {
        return joined(design.surfaces(kind, Facing.OUTDOORS), design.surfaces(kind, Facing.UNCONDITIONED));
    }

    private static List<Surface> joined(List<Surface> first, List<Surface> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
