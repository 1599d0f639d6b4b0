package org.lintel.codes.california.mechanical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.codes.california.ventilation.RoomAir;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Airflow;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Area;
import org.lintel.units.Dimension;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;

/** The rooms of an air system that one thermostat controls: a room by itself, unless rooms share an hvac-zone. */
record Zone(Design design, AirSystem system, String name, List<RoomAir> rooms) {
    private static final Source CLAUSE = Source.code("§144(d)");
    private static final Airflow SMALL = Airflow.CFM.of(300);
    private static final Ratio SHARE_OF_PEAK = Ratio.PERCENT.of(30);
    private static final AirflowDensity BY_AREA = AirflowDensity.INCH_POUND.of(0.4);

    static List<Zone> of(Design design, AirSystem system) {
        List<Zone> zones = new ArrayList<>();
        Map<String, List<RoomAir>> shared = new LinkedHashMap<>();
        for (RoomAir room : system.rooms()) {
            design.value(room.space(), MechanicalInputs.ZONE)
                    .optional()
                    .ifPresentOrElse(
                            name -> shared.computeIfAbsent(name, key -> new ArrayList<>())
                                    .add(room),
                            () -> zones.add(new Zone(design, system, room.label(), List.of(room))));
        }
        shared.forEach((name, rooms) -> zones.add(new Zone(design, system, name, rooms)));
        return zones;
    }

    List<Space> spaces() {
        return rooms.stream().map(RoomAir::space).toList();
    }

    /** A room's own word, or else its system's. */
    Proviso reheats() {
        return Proviso.any(spaces().stream()
                .map(room -> design.value(room, MechanicalInputs.ROOM_REHEAT).isKnown()
                        ? Proviso.yes(design, room, MechanicalInputs.ROOM_REHEAT)
                        : Proviso.yes(design, system.item(), MechanicalInputs.REHEAT))
                .toList());
    }

    /** That a room's process is claimed to need reheat for one of these reasons. */
    Proviso needsReheatFor(MechanicalInputs.ReheatExemption... reasons) {
        return spaces().stream()
                .map(room -> Proviso.is(design, room, MechanicalInputs.REHEAT_EXEMPTION, List.of(reasons)))
                .filter(Proviso::holds)
                .findFirst()
                .orElse(Proviso.stated(Verdict.FAIL, ""));
    }

    Proviso isSmall() {
        return Proviso.of(
                        peak().named("peak supply air").atMost(Figure.exactly("supply of a small zone", SMALL, CLAUSE)))
                .withoutAmounts();
    }

    Figure<Airflow> peak() {
        return sum("peak supply air", system::supplyTo, Airflow.DIMENSION);
    }

    Figure<Airflow> minimum() {
        return sum(
                "minimum supply air",
                room -> Figure.of(
                        "minimum supply air", design.value(room.space(), HvacAir.ROOM_MINIMUM_AIR), Airflow.DIMENSION),
                Airflow.DIMENSION);
    }

    /** The most that a VAV box may supply when it starts to reheat. */
    Figure<Airflow> greatestMinimum() {
        return peak().with(
                        sum("floor area", RoomAir::floorArea, Area.DIMENSION),
                        "limit by size",
                        "the greatest of 30 % of the peak, 0.4 cfm/ft² and 300 cfm",
                        (peak, area) -> peak.times(SHARE_OF_PEAK)
                                .max(BY_AREA.times(area))
                                .max(SMALL))
                .with(
                        sum("required outdoor air", RoomAir::demand, Airflow.DIMENSION),
                        "minimum allowed",
                        "or the required outdoor air, if that is more",
                        Airflow::max);
    }

    private <Q extends Quantity<Q>> Figure<Q> sum(
            String total, Function<RoomAir, Figure<Q>> term, Dimension<Q> dimension) {
        return rooms.size() == 1
                ? term.apply(rooms.get(0))
                : Figure.sum(total + " of the zone", rooms.stream().map(term).toList(), dimension);
    }
}
