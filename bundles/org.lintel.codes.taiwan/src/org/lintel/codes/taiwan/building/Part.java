package org.lintel.codes.taiwan.building;

import java.util.List;
import org.lintel.codes.taiwan.climate.Aspect;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.TypeNames;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/**
 * A surface that is exposed to outdoor air, or the glazed or the opaque share of a door.
 *
 * @param shading Ki from devices on the building, and {@code siteShading} with neighbours too
 * @param shaded whether it gets no sun at all, under clause 9.1.7.11
 */
public record Part(
        Surface surface,
        Role role,
        Area area,
        Room room,
        Aspect aspect,
        Value<UValue> u,
        Value<Ratio> transmittance,
        Value<Ratio> shading,
        Value<Ratio> siteShading,
        boolean shaded) {

    public Area projectedArea() {
        return area.times(Math.abs(Math.cos(surface.getTilt().in(Angle.RADIANS))));
    }

    public String construction() {
        return TypeNames.of(surface);
    }

    public static Area area(List<Part> parts) {
        return parts.stream().map(Part::area).reduce(Area.ZERO, Area::plus);
    }

    public static Area projectedArea(List<Part> parts) {
        return parts.stream().map(Part::projectedArea).reduce(Area.ZERO, Area::plus);
    }

    public static List<Part> only(List<Part> parts, Role role) {
        return parts.stream().filter(part -> part.role == role).toList();
    }

    public static List<Surface> surfaces(List<Part> parts) {
        return parts.stream().map(Part::surface).toList();
    }

    public static List<Element> elements(List<Part> parts) {
        return Surfaces.elements(surfaces(parts)).stream().distinct().toList();
    }
}
