package org.lintel.codes.california.lighting;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.Outlines;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.units.Factor;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Geometry;

/** The heights of rooms' luminaires, and the room cavity ratios that follow (§101). */
record RoomCavities(LightingDesign lighting) {
    static final Input<Length> MOUNTING_HEIGHT = Input.of(
            "mounting-height", "Height of the luminaires' centre line above the floor", Amounts.LENGTH, Scope.SPACE);
    static final Input<Length> WORK_PLANE =
            Input.of("work-plane-height", "Height of the work plane", Amounts.LENGTH, Scope.SPACE);
    static final Input<Factor> RATIO = Input.of(
            "room-cavity-ratio",
            "Room cavity ratio of the whole enclosed room",
            Amount.between(0, 100, Factor.PLAIN),
            Scope.SPACE);
    static final List<Input<?>> INPUTS = List.of(MOUNTING_HEIGHT, WORK_PLANE, RATIO);

    private static final String NAME = "room cavity ratio";
    /** In metres: spaces this close have no partition between them. */
    private static final double GAP = 0.02;
    /** In metres: a longer open edge is more than a doorway. */
    private static final double DOORWAY = 2;

    private static final Map<Space, Boolean> OPEN = Collections.synchronizedMap(new WeakHashMap<>());

    Value<Length> mountingHeight(Space room) {
        Value<Length> entered = lighting.design.value(room, MOUNTING_HEIGHT);
        List<Vector3dc> positions = InstalledLighting.luminairesIn(room).stream()
                .map(Luminaire::getPosition)
                .filter(Objects::nonNull)
                .toList();
        if (entered.isKnown() || positions.isEmpty() || room.getBody() == null) {
            return entered;
        }
        double mean = positions.stream().mapToDouble(Vector3dc::z).average().orElseThrow();
        return Value.of(
                Length.METRES.of(mean - room.getBody().bounds().minZ()).max(Length.ZERO),
                Source.calculation("mean height of the luminaires"));
    }

    Figure<Length> cavityHeight(Space room) {
        Value<Length> plane = lighting.design
                .value(room, WORK_PLANE)
                .or(() -> Value.assumed(
                        Length.FEET.of(2.5),
                        "The work plane is 2.5 ft above the floor unless work-plane-height is entered."));
        Length ceiling =
                lighting.daylight.ceilingHeight(room).optional().orElse(Length.METRES.of(Double.POSITIVE_INFINITY));
        return Figure.within("mounting height", mountingHeight(room), Length.ZERO, ceiling)
                .against(
                        Figure.of("work plane", plane, Length.DIMENSION),
                        "room cavity height",
                        "mounting height − work plane",
                        Length::minus);
    }

    /** Without the columns that stand in it. */
    Value<Length> perimeter(Space room) {
        return room.getFootprint() == null
                ? Value.missing(RATIO, room)
                : Value.of(
                        Length.METRES.of(Outlines.polygons(room.getFootprint()).stream()
                                .mapToDouble(part -> part.getExteriorRing().getLength())
                                .sum()),
                        Source.geometry());
    }

    Figure<Factor> ratio(Space room) {
        Value<Factor> entered = lighting.design.value(room, RATIO);
        if (entered.isKnown()) {
            return Figure.of(NAME, entered, Factor.DIMENSION);
        }
        Figure<Factor> own = cavityHeight(room)
                .with(
                        Figure.of("perimeter", perimeter(room), Length.DIMENSION),
                        "wall of the cavity",
                        "height × perimeter",
                        Length::times)
                .against(
                        lighting.floorArea(room),
                        NAME,
                        "2.5 × height × perimeter ÷ area",
                        (wall, floor) -> Factor.PLAIN.of(2.5 * wall.over(floor).base()));
        return isOpen(room) ? Figure.within(NAME, entered, Factor.ZERO, own.most()) : own;
    }

    /** Whether the space runs on into another with no partition, so that it is not the whole room. */
    boolean isOpen(Space room) {
        return room.getFootprint() != null
                && room.getBody() != null
                && OPEN.computeIfAbsent(room, key -> {
                    Geometry edge = room.getFootprint().getBoundary();
                    double level = room.getBody().bounds().centre().z();
                    Box near = room.getBody().bounds().grown(2 * GAP);
                    return lighting.design.elements(Space.class).stream()
                            .filter(other -> other != room && other.getFootprint() != null && other.getBody() != null)
                            .filter(other -> other.getBody().bounds().meets(near))
                            .filter(other -> other.getBody().bounds().minZ() < level
                                    && level < other.getBody().bounds().maxZ())
                            .filter(other -> other.getFootprint().isWithinDistance(edge, GAP))
                            .anyMatch(other ->
                                    edge.intersection(other.getFootprint().buffer(GAP, 1))
                                                    .getLength()
                                            > DOORWAY);
                });
    }
}
