package org.lintel.codes.hawaii.lighting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Building;
import org.lintel.model.Space;
import org.lintel.model.Storey;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The floor inside the perimeter walls: the rooms, and the partitions between them. */
final class GrossLightedArea {
    static final Input<Area> ENTERED =
            Input.setting("gross-lighted-area", "Gross lighted area", Amount.between(1, 1e7, Area.SQUARE_METRES));

    /** In metres. A wider gap between two rooms is not taken for a partition. */
    private static final double THICKEST_PARTITION = 0.5;

    /** Geometry that no entry changes, by the storey's place in its building. */
    private static final Map<Building, List<Ratio>> GROSS_OVER_NET = new WeakHashMap<>();

    private final Map<Space, Figure<Area>> shares = new LinkedHashMap<>();
    private final Figure<Area> total;
    private final Figure<Area> wholeBuilding;

    private GrossLightedArea(Design design, ConnectedLighting lighting) {
        Figure<Area> net = Figure.sum(
                "area of the rooms",
                lighting.rooms().stream()
                        .map(room -> room.counted(net(design, room.space())))
                        .toList(),
                Area.DIMENSION);
        Value<Area> entered = design.setting(ENTERED);
        for (InstalledLighting.Room room : lighting.rooms()) {
            Figure<Area> floor = room.counted(net(design, room.space()));
            shares.put(
                    room.space(),
                    entered.isKnown() && net.isExact()
                            ? scaled(floor, entered.optional().orElseThrow().over(net.least()))
                            : gross(design, room.space(), floor));
        }
        total = entered.isKnown()
                ? Figure.of("gross lighted area", entered, Area.DIMENSION)
                : sum("gross lighted area", List.copyOf(shares.values()));
        List<Figure<Area>> existing = design.rooms().stream()
                .filter(room -> Work.status(design, room)
                        .optional()
                        .filter(Work.Status.EXISTING::equals)
                        .isPresent())
                .map(room -> gross(design, room, net(design, room)))
                .toList();
        wholeBuilding = existing.isEmpty()
                ? total
                : total.with(
                        sum("existing area", existing), "gross lighted area of the whole building", "sum", Area::plus);
    }

    static GrossLightedArea of(Inspection check) {
        return check.shared(
                GrossLightedArea.class, design -> new GrossLightedArea(design, ConnectedLighting.of(check)));
    }

    static Figure<Area> net(Design design, Space room) {
        return Figure.of("area of " + Rooms.name(room), Rooms.floorArea(design, room), Area.DIMENSION);
    }

    Figure<Area> total() {
        return total;
    }

    /** With the rooms that the work leaves alone. */
    Figure<Area> wholeBuilding() {
        return wholeBuilding;
    }

    /** These rooms with their share of the partitions. */
    Figure<Area> of(String name, List<Space> rooms) {
        return rooms.size() == shares.size()
                ? total
                : sum(name, rooms.stream().map(shares::get).toList());
    }

    /** In one step, since each room has its line on the worksheet. */
    private static Figure<Area> sum(String name, List<Figure<Area>> rooms) {
        Figure<Area> sum = Figure.sum(name, rooms, Area.DIMENSION);
        return Figure.among(
                        name,
                        List.of(sum.least(), sum.most()),
                        Source.calculation("the rooms and the partitions between them"))
                .given(Figures.grounds(sum));
    }

    private static Figure<Area> gross(Design design, Space room, Figure<Area> floor) {
        return scaled(
                floor,
                grossOverNet(design.building())
                        .get(design.building().getStoreys().indexOf(room.getStorey()) + 1));
    }

    private static Figure<Area> scaled(Figure<Area> floor, Ratio factor) {
        return floor.map("gross " + floor.name(), "with its share of the partitions", area -> area.times(factor));
    }

    /** The first is for rooms in no storey. */
    private static synchronized List<Ratio> grossOverNet(Building building) {
        return GROSS_OVER_NET.computeIfAbsent(
                building,
                key -> Stream.concat(Stream.of((Storey) null), building.getStoreys().stream())
                        .map(storey -> grossOverNet(building.getElements().stream()
                                .filter(element -> element instanceof Space && element.getStorey() == storey)
                                .map(Space.class::cast)
                                .filter(room -> room.getFootprint() != null && !room.isOpenToSky())
                                .map(Space::getFootprint)
                                .toList()))
                        .toList());
    }

    private static Ratio grossOverNet(List<Geometry> footprints) {
        double net = footprints.stream().mapToDouble(Geometry::getArea).sum();
        if (net == 0) {
            return Ratio.FRACTION.of(1);
        }
        BufferParameters square = new BufferParameters();
        square.setJoinStyle(BufferParameters.JOIN_MITRE);
        Geometry rooms = OverlayNGRobust.union(footprints);
        Geometry closed = BufferOp.bufferOp(
                BufferOp.bufferOp(rooms, THICKEST_PARTITION / 2, square), -THICKEST_PARTITION / 2, square);
        return Ratio.FRACTION.of(1 + Math.max(0, closed.getArea() - rooms.getArea()) / net);
    }
}
