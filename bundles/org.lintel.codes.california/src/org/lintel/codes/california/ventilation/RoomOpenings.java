package org.lintel.codes.california.ventilation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

/** The windows, skylights and doors through which outdoor air can come straight into one room. */
final class RoomOpenings {
    private record Aperture(List<Surface> surfaces, Figure<Area> freeArea) {}

    private final Space room;
    private final List<Aperture> apertures = new ArrayList<>();
    private final boolean someLeftShut;

    /** @param outside the room's surfaces that face outdoors */
    RoomOpenings(Design design, Space room, List<Surface> outside) {
        this.room = room;
        Map<Element, List<Surface>> byElement = new LinkedHashMap<>();
        boolean shut = false;
        for (Surface surface : outside) {
            if (canVentilate(design, surface)) {
                byElement
                        .computeIfAbsent(surface.getBoundary().getElement(), key -> new ArrayList<>())
                        .add(surface);
            } else {
                shut |= List.of(SurfaceKind.DOOR, SurfaceKind.SKYLIGHT).contains(surface.getKind());
            }
        }
        someLeftShut = shut;
        byElement.forEach((element, surfaces) ->
                apertures.add(new Aperture(surfaces, freeArea(design, Rooms.name(element), surfaces))));
    }

    /** Why nothing opens, where that is so. */
    Optional<String> whySealed() {
        if (openableArea().most().base() > 0) {
            return Optional.empty();
        }
        return Optional.of(
                apertures.isEmpty()
                        ? "The room has no window or opening skylight to outdoors."
                        : "None of its windows or skylights opens.");
    }

    Figure<Area> openableArea() {
        Figure<Area> sum = Figure.sum(
                "openable area", apertures.stream().map(Aperture::freeArea).toList(), Area.DIMENSION);
        return someLeftShut
                ? sum.assuming("A door or a skylight stays shut unless its openable-fraction is entered.")
                : sum;
    }

    /** How far the farthest point of the room is from an opening: least if all that may open do, most if only those known to. */
    Figure<Length> farthestPoint() {
        List<Aperture> mayOpen = apertures.stream()
                .filter(aperture -> aperture.freeArea().most().base() > 0)
                .toList();
        List<Aperture> knownToOpen = apertures.stream()
                .filter(aperture -> aperture.freeArea().least().base() > 0)
                .toList();
        Length least = farthestFrom(mayOpen);
        Length most =
                knownToOpen.equals(mayOpen) ? least : farthestFrom(knownToOpen).max(least);
        return Figure.among("farthest distance to an opening", List.of(least, most), Source.geometry())
                .given(new Value.Unknown<>(openableArea().needs()))
                .assuming("The distance to an opening is measured in a straight line in plan.");
    }

    /** A door or a skylight counts only once it is said to open, since most cannot be left open. */
    private static boolean canVentilate(Design design, Surface surface) {
        return switch (surface.getKind()) {
            case WINDOW -> !(surface.getBoundary().getElement() instanceof Frame);
            case SKYLIGHT -> !(surface.getBoundary().getElement() instanceof Frame) && isSaidToOpen(design, surface);
            case DOOR -> design.value(surface, Inputs.OPENABLE_FRACTION).isKnown();
            case WALL, ROOF, FLOOR -> false;
        };
    }

    private static boolean isSaidToOpen(Design design, Surface skylight) {
        return design.value(skylight, Inputs.OPENABLE_FRACTION).isKnown()
                || design.value(skylight, Inputs.OPERABLE).optional().orElse(false);
    }

    private static Figure<Area> freeArea(Design design, String name, List<Surface> surfaces) {
        Value<Ratio> fraction = design.value(surfaces.get(0), Inputs.OPENABLE_FRACTION);
        Value<Boolean> operable = design.value(surfaces.get(0), Inputs.OPERABLE);
        boolean fixed = !operable.optional().orElse(true) && (operable.isEntered() || !fraction.isEntered());
        Value<Ratio> stated = fixed ? operable.map(no -> Ratio.ZERO) : fraction;
        String label = "openable fraction of " + name;
        Figure<Ratio> share = stated.isKnown()
                ? Figure.of(label, stated, Ratio.DIMENSION)
                : Figure.among(label, List.of(Ratio.ZERO, Ratio.FRACTION.of(1)), Source.calculation("not given"))
                        .given(stated);
        return Figure.exactly("area of " + name, Surfaces.area(surfaces), Source.geometry())
                .with(share, "free area of " + name, "area × openable fraction", Area::times);
    }

    private Length farthestFrom(List<Aperture> open) {
        return FarthestPoint.of(
                room.getFootprint(),
                open.stream()
                        .flatMap(aperture -> aperture.surfaces().stream())
                        .flatMap(surface -> surface.getFacets().stream())
                        .toList());
    }
}
