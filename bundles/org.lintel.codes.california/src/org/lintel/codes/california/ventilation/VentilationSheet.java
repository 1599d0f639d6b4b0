package org.lintel.codes.california.ventilation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.HvacAir;
import org.lintel.units.Airflow;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Headcount;

/** MECH-3: the outdoor air of each room, system by system. */
final class VentilationSheet {
    private VentilationSheet() {}

    static Worksheet of(Inspection check) {
        AirSupply supply = AirSupply.of(check);
        List<Worksheet.Section> sections = new ArrayList<>();
        for (AirSystem system : supply.systems()) {
            sections.add(section(
                    check.design(),
                    supply,
                    "Air system " + system.item().getName(),
                    system.rooms(),
                    system.outdoorAir()));
        }
        List<RoomAir> others = supply.rooms().stream()
                .filter(room -> room.system().isEmpty() && room.occupied().mayHold())
                .toList();
        if (!others.isEmpty()) {
            Figure<Airflow> air = Figure.sum(
                    "outdoor air",
                    onFans(others).map(room -> room.ownOutdoorAir().actual()).toList(),
                    Airflow.DIMENSION);
            sections.add(section(
                    check.design(),
                    supply,
                    supply.systems().isEmpty() ? "Rooms" : "Rooms with no air system",
                    others,
                    air));
        }
        return new Worksheet("MECH-3", "Mechanical ventilation", BuildingSystem.VENTILATION, sections);
    }

    private static Worksheet.Section section(
            Design design, AirSupply supply, String heading, List<RoomAir> rooms, Figure<Airflow> outdoorAir) {
        Worksheet.Section section = new Worksheet.Section(
                heading,
                "A Room",
                "B Area",
                "C Rate",
                "D Air by area",
                "E People",
                "F Per person",
                "G Air by people",
                "H Required",
                "I Design outdoor air",
                "J VAV minimum",
                "K Transfer air");
        for (RoomAir room : onFans(rooms).toList()) {
            OutdoorAir.Rate rate = room.rate();
            Optional<AirSystem> system = supply.systemOf(room);
            Value<Airflow> transfer = design.value(room.space(), HvacAir.ROOM_TRANSFER_AIR);
            section.row(
                    Cell.of(room.label()),
                    Cell.of(room.floorArea()),
                    Cell.of(rate.byArea()
                            .against(
                                    room.floorArea(),
                                    "rate",
                                    "",
                                    (air, area) -> new AirflowDensity(air.base() / area.base()))),
                    Cell.of(rate.byArea()),
                    Cell.of(rate.people()),
                    Cell.of(OutdoorAir.PER_PERSON),
                    Cell.of(rate.byPeople()),
                    Cell.of(rate.required()),
                    Cell.of(system.map(serving -> serving.outdoorAirTo(room))
                            .orElseGet(() -> room.ownOutdoorAir().actual())),
                    system.filter(serving -> serving.hasVavZones().holds()).isPresent()
                            ? Cell.of(design.value(room.space(), HvacAir.ROOM_MINIMUM_AIR))
                            : Cell.BLANK,
                    transfer.isKnown() ? Cell.of(transfer) : Cell.BLANK);
        }
        section.total(
                Cell.of("Total"),
                Cell.BLANK,
                Cell.BLANK,
                Cell.BLANK,
                Cell.of(Figure.sum(
                        "people",
                        onFans(rooms).map(room -> room.rate().people()).toList(),
                        Headcount.DIMENSION)),
                Cell.BLANK,
                Cell.BLANK,
                Cell.of(Figure.sum(
                        "required", onFans(rooms).map(RoomAir::required).toList(), Airflow.DIMENSION)),
                Cell.of(outdoorAir),
                Cell.BLANK,
                Cell.BLANK);
        String natural = rooms.stream()
                .filter(room -> room.occupied().mayHold() && !room.reliesOnFan().mayHold())
                .map(RoomAir::label)
                .collect(Collectors.joining(", "));
        return natural.isEmpty() ? section : section.note("Ventilated naturally: " + natural + ".");
    }

    private static Stream<RoomAir> onFans(List<RoomAir> rooms) {
        return rooms.stream().filter(room -> room.reliesOnFan().mayHold());
    }
}
