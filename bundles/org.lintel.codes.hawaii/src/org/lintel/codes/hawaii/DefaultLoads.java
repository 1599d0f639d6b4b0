package org.lintel.codes.hawaii;

import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Settings;
import org.lintel.rules.Cell;
import org.lintel.rules.Figure;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Headcount;
import org.lintel.units.HeatFlow;
import org.lintel.units.PowerDensity;

/** The internal loads that both simulations of the cost budget take where the design's own are not known. */
final class DefaultLoads {
    private static final Table LOADS = new Table(DefaultLoads.class, "default-loads.csv");
    private static final HeatFlow SENSIBLE_PER_PERSON = HeatFlow.BTU_PER_HOUR.of(230);
    private static final HeatFlow LATENT_PER_PERSON = HeatFlow.BTU_PER_HOUR.of(190);

    private DefaultLoads() {}

    /** Empty for a building that the table does not list, or whose rooms are not all in the model. */
    static Optional<Section> of(Design design) {
        return design.setting(Settings.BUILDING_USE)
                .optional()
                .filter(use ->
                        !design.rooms().isEmpty() && Rooms.areComplete(design).isKnown())
                .flatMap(DefaultLoads::row)
                .map(row -> section(design, row));
    }

    private static Section section(Design design, String row) {
        Figure<Area> floor = Figure.sum(
                "floor area",
                design.rooms().stream()
                        .map(room -> Figure.of("floor area", Rooms.floorArea(design, room), Area.DIMENSION))
                        .toList(),
                Area.DIMENSION);
        Figure<Headcount> people = floor.map(
                "occupants",
                LOADS.name(),
                area -> Headcount.PEOPLE.of(area.in(Area.SQUARE_FEET) / LOADS.number(row, "area-per-person")));
        PowerDensity receptacles = PowerDensity.INCH_POUND.of(LOADS.number(row, "receptacles"));
        return new Section("Default peak loads (" + LOADS.name() + ", " + row + ")")
                .line("Floor area of the rooms", Cell.of(floor))
                .line("Occupants", Cell.of(people))
                .line("Sensible heat of occupants", heat(people, SENSIBLE_PER_PERSON))
                .line("Latent heat of occupants", heat(people, LATENT_PER_PERSON))
                .line("Receptacles", Cell.of(floor.map("receptacles", LOADS.name(), receptacles::times)))
                .line("Service hot water", heat(people, HeatFlow.BTU_PER_HOUR.of(LOADS.number(row, "hot-water"))))
                .note(
                        "For use where the design's own loads are not known. The hourly schedules of Table 13-5 are not in the manual.");
    }

    private static Cell heat(Figure<Headcount> people, HeatFlow each) {
        return Cell.of(people.map("heat", LOADS.name(), all -> each.times(all.base())));
    }

    private static Optional<String> row(BuildingUse use) {
        return Optional.ofNullable(
                switch (use) {
                    case ASSEMBLY, RELIGIOUS, THEATER -> "assembly";
                    case MEDICAL -> "health";
                    case HOTEL -> "hotel";
                    case INDUSTRIAL -> "light-manufacturing";
                    case OFFICE -> "office";
                    case RESTAURANT -> "restaurant";
                    case RETAIL, GROCERY -> "retail";
                    case SCHOOL -> "school";
                    case WAREHOUSE -> "warehouse";
                    case RESIDENTIAL, OTHER -> null;
                });
    }
}
