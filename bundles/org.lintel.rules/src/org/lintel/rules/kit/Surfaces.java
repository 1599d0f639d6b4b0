package org.lintel.rules.kit;

import java.util.List;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.units.Area;

/** Sums over surfaces. */
public final class Surfaces {
    private Surfaces() {}

    public static Area area(List<Surface> surfaces) {
        Area area = Area.ZERO;
        for (Surface surface : surfaces) {
            area = area.plus(surface.getArea());
        }
        return area;
    }

    public static List<Element> elements(List<Surface> surfaces) {
        return surfaces.stream()
                .map(surface -> surface.getBoundary().getElement())
                .toList();
    }

    /** The element whose values a surface has: for a slab edge, the wall that it continues. */
    public static Element assembly(Surface surface) {
        List<Element> layers = surface.getBoundary().getLayers();
        return layers.isEmpty() ? surface.getBoundary().getElement() : layers.get(0);
    }
}
