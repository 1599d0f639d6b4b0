package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** Surfaces of the envelope, sorted by the definitions of §101. What touches the ground is in none of the lists. */
final class Exterior {
    /** Which glazed doors are windows, and how much of them. */
    enum Doors {
        /** The glass of a door that is more than half glass. */
        MOSTLY_GLASS(Ratio.PERCENT.of(50), "no more than half glass"),
        /** All of a door that has any glass. */
        ANY_GLASS(Ratio.ZERO, "opaque");

        private final Ratio opaqueUpTo;
        private final String unknownIs;

        Doors(Ratio opaqueUpTo, String unknownIs) {
            this.opaqueUpTo = opaqueUpTo;
            this.unknownIs = unknownIs;
        }
    }

    private static final Angle LEAST_WALL_SLOPE = Angle.DEGREES.of(60);

    private final Design design;
    private final Doors doorRule;
    private final List<Surface> surfaces;
    private final Map<Facing, Map<SurfaceKind, List<Surface>>> sorted;

    Exterior(Design design, Doors doorRule) {
        this(design, doorRule, design.surfaces());
    }

    private Exterior(Design design, Doors doorRule, List<Surface> surfaces) {
        this.design = design;
        this.doorRule = doorRule;
        this.surfaces = surfaces;
        sorted =
                surfaces.stream().collect(Collectors.groupingBy(Surface::getFacing, Collectors.groupingBy(this::role)));
    }

    Exterior only(Predicate<Surface> wanted) {
        return new Exterior(design, doorRule, surfaces.stream().filter(wanted).toList());
    }

    /** A surface's kind, except that a glazed door is a window or a skylight. */
    SurfaceKind role(Surface surface) {
        if (surface.getKind() != SurfaceKind.DOOR
                || glazedShare(surface).optional().orElse(Ratio.ZERO).isAtMost(doorRule.opaqueUpTo)) {
            return surface.getKind();
        }
        return isUpright(surface) ? SurfaceKind.WINDOW : SurfaceKind.SKYLIGHT;
    }

    List<Surface> facing(SurfaceKind role, Facing... sides) {
        List<Surface> found = new ArrayList<>();
        for (Facing side : sides) {
            found.addAll(sorted.getOrDefault(side, Map.of()).getOrDefault(role, List.of()));
        }
        return found;
    }

    /** A wall to unconditioned space is a demising wall, and is not among these. */
    List<Surface> walls() {
        return facing(SurfaceKind.WALL, Facing.OUTDOORS);
    }

    List<Surface> demisingWalls() {
        return facing(SurfaceKind.WALL, Facing.UNCONDITIONED);
    }

    List<Surface> roofs() {
        return facing(SurfaceKind.ROOF, Facing.OUTDOORS, Facing.UNCONDITIONED);
    }

    List<Surface> floors() {
        return facing(SurfaceKind.FLOOR, Facing.OUTDOORS, Facing.UNCONDITIONED);
    }

    List<Surface> windows() {
        return facing(SurfaceKind.WINDOW, Facing.OUTDOORS);
    }

    List<Surface> demisingGlazing() {
        return facing(SurfaceKind.WINDOW, Facing.UNCONDITIONED);
    }

    List<Surface> skylights() {
        return facing(SurfaceKind.SKYLIGHT, Facing.OUTDOORS, Facing.UNCONDITIONED);
    }

    List<Surface> opaque() {
        return joined(joined(walls(), roofs()), floors());
    }

    List<Surface> glazing() {
        return joined(windows(), skylights());
    }

    List<Surface> grossWall() {
        List<Surface> doors = facing(SurfaceKind.DOOR, Facing.OUTDOORS).stream()
                .filter(Exterior::isUpright)
                .toList();
        return joined(joined(walls(), windows()), doors);
    }

    List<Surface> grossRoof() {
        return joined(roofs(), skylights());
    }

    Figure<Area> windowArea(String name) {
        Figure<Area> area = glazedArea(name, windows());
        boolean unsure = facing(SurfaceKind.DOOR, Facing.OUTDOORS).stream()
                .anyMatch(door -> !glazedShare(door).isKnown());
        return unsure
                ? area.assuming("A door whose glazed-fraction is not known is taken as " + doorRule.unknownIs + ".")
                : area;
    }

    Figure<Area> glazedArea(String name, List<Surface> glazing) {
        Area total = glazing.stream().map(this::area).reduce(Area.ZERO, Area::plus);
        return Figure.exactly(name, total, Source.geometry())
                .given(glazing.stream()
                        .filter(surface -> surface.getKind() == SurfaceKind.DOOR)
                        .map(this::glazedShare)
                        .toList());
    }

    /** The area that counts in a surface's role. */
    Area area(Surface surface) {
        boolean glassOnly = doorRule == Doors.MOSTLY_GLASS && role(surface) != surface.getKind();
        return glassOnly
                ? surface.getArea().times(glazedShare(surface).optional().orElseThrow())
                : surface.getArea();
    }

    static List<Surface> joined(List<Surface> first, List<Surface> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private Value<Ratio> glazedShare(Surface door) {
        return design.value(door, Inputs.GLAZED_FRACTION);
    }

    private static boolean isUpright(Surface door) {
        return door.getTilt().isAtLeast(LEAST_WALL_SLOPE);
    }
}
