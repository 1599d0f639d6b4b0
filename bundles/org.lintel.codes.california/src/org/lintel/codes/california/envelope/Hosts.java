package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;

/** The opaque surfaces that would take the place of a window or a skylight. */
final class Hosts {
    private final Site site;
    private final Exterior exterior;
    private final List<Surface> walls;
    private final List<Surface> roofs;
    private final Map<Element, List<Surface>> byElement = new HashMap<>();
    private final Map<Orientation, List<Surface>> bySide;

    /** A slab edge beside a curtain wall is not the wall that would be built there. */
    Hosts(Exterior exterior, Site site) {
        this.site = site;
        this.exterior = exterior;
        walls = exterior.walls().stream()
                .filter(wall -> !wall.getBoundary().isStrip())
                .toList();
        roofs = exterior.roofs().stream()
                .filter(roof -> !roof.getBoundary().isStrip())
                .toList();
        bySide = walls.stream().collect(Collectors.groupingBy(site::quarter));
        for (Surface opaque : Exterior.joined(walls, roofs)) {
            opaque.getBoundary()
                    .getLayers()
                    .forEach(layer -> byElement
                            .computeIfAbsent(layer, key -> new ArrayList<>())
                            .add(opaque));
        }
    }

    /** The element that it is set in, or else the walls of its side, or else all walls or roofs. It may be empty. */
    List<Surface> of(Surface glazing) {
        boolean window = exterior.role(glazing) != SurfaceKind.SKYLIGHT;
        Element host = glazing.getBoundary().getElement() instanceof Filling filling && filling.getOpening() != null
                ? filling.getOpening().getHost()
                : null;
        List<Surface> own = byElement.getOrDefault(host, List.of()).stream()
                .filter(opaque -> window
                        ? opaque.getKind() == SurfaceKind.WALL && site.quarter(opaque) == site.quarter(glazing)
                        : opaque.getKind() == SurfaceKind.ROOF)
                .toList();
        if (own.isEmpty()) {
            return window ? bySide.getOrDefault(site.quarter(glazing), walls) : roofs;
        }
        // One wall may run past a guest room and a lobby, which have different limits.
        List<Surface> beside = own.stream()
                .filter(opaque -> opaque.getRoom() == glazing.getRoom())
                .toList();
        return beside.isEmpty() ? own : beside;
    }

    /** Shares an area out among surfaces in proportion to their own. */
    static void spread(Area area, List<Surface> hosts, Map<Surface, Area> shares) {
        Area total = Surfaces.area(hosts);
        hosts.forEach(host -> shares.merge(host, area.times(host.getArea().over(total)), Area::plus));
    }
}
