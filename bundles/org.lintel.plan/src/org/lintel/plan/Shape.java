package org.lintel.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.lintel.model.Element;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** @param area one or more polygons; never empty */
public record Shape(Element element, Layer layer, Geometry area) {
    /** The outer and inner rings, each closed. */
    public List<Coordinate[]> rings() {
        Geometry rings = area.getBoundary();
        return IntStream.range(0, rings.getNumGeometries())
                .mapToObj(ring -> rings.getGeometryN(ring).getCoordinates())
                .toList();
    }
}
