package org.lintel.codes.california.ventilation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.FreeArea;
import org.lintel.units.Area;
import org.lintel.units.Length;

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
            if (FreeArea.mayOpen(design, surface)) {
                byElement
                        .computeIfAbsent(surface.getBoundary().getElement(), key -> new ArrayList<>())
                        .add(surface);
            } else {
                shut |= List.of(SurfaceKind.DOOR, SurfaceKind.SKYLIGHT).contains(surface.getKind());
            }
        }
        someLeftShut = shut;
        byElement.forEach((element, surfaces) -> apertures.add(new Aperture(surfaces, FreeArea.of(design, surfaces))));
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

    private Length farthestFrom(List<Aperture> open) {
        return FarthestPoint.of(
                room.getFootprint(),
                open.stream()
                        .flatMap(aperture -> aperture.surfaces().stream())
                        .flatMap(surface -> surface.getFacets().stream())
                        .toList());
    }
}
