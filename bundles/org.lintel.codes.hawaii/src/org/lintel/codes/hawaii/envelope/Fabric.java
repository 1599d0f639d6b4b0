package org.lintel.codes.hawaii.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Uses;
import org.lintel.design.Design;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Frame;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** The surfaces that Article 8 reaches: those of rooms that shelter people, cooled or not. */
final class Fabric {
    private static final Angle LEAST_WALL_TILT = Angle.DEGREES.of(60);
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);
    private static final Ratio HALF = Ratio.PERCENT.of(50);

    private final Design design;
    private final Coverage coverage;
    private final List<Surface> upright = new ArrayList<>();
    private final List<Surface> overhead = new ArrayList<>();

    private Fabric(Design design, Coverage coverage) {
        this.design = design;
        this.coverage = coverage;
        Set<Space> attics = atticsOverUncooledRooms();
        Stream.concat(design.surfaces().stream(), design.unconditionedShell().stream())
                .filter(surface -> surface.getKind() != SurfaceKind.FLOOR && !coverage.isExisting(surface))
                .forEach(surface -> {
                    boolean isUpright =
                            switch (surface.getKind()) {
                                case WALL, WINDOW -> true;
                                case DOOR -> surface.getTilt().isAtLeast(LEAST_WALL_TILT);
                                case ROOF, SKYLIGHT, FLOOR -> false;
                            };
                    boolean outdoors = surface.getFacing() == Facing.OUTDOORS;
                    if (isUpright && outdoors && shelters(surface.getRoom())) {
                        upright.add(surface);
                    } else if (!isUpright
                            && (shelters(surface.getRoom())
                                    ? outdoors || isUnderAttic(surface)
                                    : outdoors && attics.contains(surface.getRoom()))) {
                        overhead.add(surface);
                    }
                });
    }

    static Fabric of(Inspection check) {
        return check.shared(Fabric.class, design -> new Fabric(design, Coverage.of(check)));
    }

    /** As it appears on a plan. */
    static Area inPlan(Surface surface) {
        return surface.getArea().times(Math.abs(Math.cos(surface.getTilt().in(Angle.RADIANS))));
    }

    static Area inPlan(List<Surface> surfaces) {
        return surfaces.stream().map(Fabric::inPlan).reduce(Area.ZERO, Area::plus);
    }

    /** The element whose values a surface has: for a slab edge, the wall that it continues. */
    static Element assembly(Surface surface) {
        List<Element> layers = surface.getBoundary().getLayers();
        return layers.isEmpty() ? surface.getBoundary().getElement() : layers.get(0);
    }

    /** A strip goes with what it continues, and mullions with their curtain wall. */
    static Element subject(Surface surface) {
        Element own = surface.getBoundary().isStrip()
                ? assembly(surface)
                : surface.getBoundary().getElement();
        return own instanceof Frame && own.getParent() != null ? own.getParent() : own;
    }

    static List<MaterialLayer> layers(Surface surface) {
        return surface.getBoundary().getLayers().stream()
                .map(part -> part.getMaterialLayers().isEmpty() && part.getParent() != null ? part.getParent() : part)
                .distinct()
                .flatMap(element -> element.getMaterialLayers().stream())
                .toList();
    }

    /** Surfaces of one type share a step in a calculation. */
    static String typeName(Surface surface) {
        Element element = assembly(surface);
        String type = element.getType() == null ? null : element.getType().getName();
        return type == null || type.isBlank() ? Rooms.name(element) : "'" + type + "'";
    }

    /** Walls, windows and doors. */
    List<Surface> grossWall() {
        return upright;
    }

    /** Roofs and skylights. */
    List<Surface> grossRoof() {
        return overhead;
    }

    List<Surface> opaqueRoofs() {
        return overhead.stream().filter(surface -> !isGlazed(surface)).toList();
    }

    boolean isAirConditioned(Surface surface) {
        return coverage.isAirConditioned(surface.getRoom());
    }

    boolean isGlazed(Surface surface) {
        return glazedShare(surface).isAtLeast(WHOLE);
    }

    /** A door that is mostly glass is fenestration with its frame; of another, only the glass is. */
    Ratio glazedShare(Surface surface) {
        if (surface.getKind() != SurfaceKind.DOOR) {
            return SurfaceKinds.isGlazed(surface.getKind()) ? WHOLE : Ratio.ZERO;
        }
        Ratio glass = design.value(surface, Inputs.GLAZED_FRACTION).optional().orElse(Ratio.ZERO);
        return glass.isAtMost(HALF) ? glass : WHOLE;
    }

    Area glazedArea(Surface surface) {
        return surface.getArea().times(glazedShare(surface));
    }

    /** What sorting these surfaces into glazed and opaque has assumed. */
    List<Value<?>> doorGrounds(List<Surface> surfaces) {
        return surfaces.stream()
                .filter(surface -> surface.getKind() == SurfaceKind.DOOR)
                .<Value<?>>map(door -> design.value(door, Inputs.GLAZED_FRACTION)
                        .or(() -> Value.assumed(Ratio.ZERO, "A door whose glazed-fraction is not known is opaque.")))
                .toList();
    }

    private boolean shelters(Space room) {
        return room == null || coverage.covers(room) && !isAttic(room);
    }

    /** A room that is neither cooled nor for people. Over one that is, it is part of the roof. */
    private boolean isAttic(Space room) {
        return !coverage.isAirConditioned(room) && Uses.isUnoccupied(design, room);
    }

    private boolean isUnderAttic(Surface ceiling) {
        Space above = ceiling.getBoundary().getFront();
        return ceiling.getFacing() == Facing.UNCONDITIONED && (above == null || isAttic(above));
    }

    /** The ceiling between two uncooled rooms is on no envelope, so the attic's own roof stands for it. */
    private Set<Space> atticsOverUncooledRooms() {
        return design.building().getBoundaries().stream()
                .filter(boundary -> boundary.getKind() == SurfaceKind.ROOF
                        && boundary.getRoom() != null
                        && boundary.getFront() != null)
                .filter(ceiling -> design.conditioning(ceiling.getRoom()).value() != Conditioning.OUTDOORS)
                .filter(ceiling -> !coverage.isAirConditioned(ceiling.getRoom()) && shelters(ceiling.getRoom()))
                .map(Boundary::getFront)
                .filter(this::isAttic)
                .collect(Collectors.toSet());
    }
}
