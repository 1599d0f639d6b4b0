package org.lintel.rules.kit;

import java.util.List;
import org.joml.Vector3dc;
import org.lintel.geometry.Outlines;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The part of a room's floor that is daylit, in plan. Overlaps count once. */
public record DaylitZone(Geometry outline) {
    public Area area() {
        return Area.SQUARE_METRES.of(outline.getArea());
    }

    /** Whether a point is over the zone, or within this margin of it. */
    public boolean reaches(Vector3dc point, Length margin) {
        Geometry inPlan = outline.getFactory().createPoint(new Coordinate(point.x(), point.y()));
        return !outline.isEmpty() && outline.isWithinDistance(inPlan, margin.in(Length.METRES));
    }

    public DaylitZone with(DaylitZone other) {
        return new DaylitZone(Outlines.union(List.of(outline, other.outline)));
    }
}
