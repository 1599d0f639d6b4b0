package org.lintel.codes.ashrae;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/** Interior lighting power against the allowance of the whole building's type, or of each space's. */
final class LightingPower implements Chapter {
    private static final String DENSITY = "W/ft²";
    private static final CompliancePath BUILDING_AREA = CompliancePath.of("building-area", BuildingSystem.LIGHTING);
    private static final CompliancePath SPACE_BY_SPACE = CompliancePath.of("space-by-space", BuildingSystem.LIGHTING);

    private final Table buildings;
    private final SpaceTypes spaces;
    private final Input<String> buildingType;

    LightingPower(Table buildings, SpaceTypes spaces) {
        this.buildings = buildings;
        this.spaces = spaces;
        buildingType = Input.of(
                "building-area-type",
                "Building area type (" + buildings.name() + ")",
                buildings.rowChoice(),
                Scope.SPACE);
    }

    static InstalledLighting installed(Inspection check) {
        return check.shared(
                InstalledLighting.class,
                design -> InstalledLighting.ofAllRooms(
                        design, room -> SpaceTypes.isDwelling(design, room), Source.code("§9.4.3")));
    }

    @Override
    public List<Input<?>> declared() {
        return List.of(buildingType, spaces.categories().input(), Rooms.ALL_ROOMS_MODELLED);
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(BUILDING_AREA, SPACE_BY_SPACE);
    }

    @Override
    public List<Rule> rules() {
        return List.of(Rule.computed(
                        "ashrae.ltg.power", "§9.2.2", "Interior lighting power", BuildingSystem.LIGHTING, this::power)
                .on(BUILDING_AREA, SPACE_BY_SPACE));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        Design design = check.design();
        InstalledLighting lighting = installed(check);
        Worksheet.Section rooms = new Worksheet.Section(
                "Rooms",
                "Room",
                "Space type",
                "Area",
                "Installed",
                "Allowed by building area",
                "Allowed space by space");
        for (InstalledLighting.Room room : lighting.rooms()) {
            List<String> rows = spaces.rows(design, room.space()).cases();
            rooms.row(
                    Cell.of(Rooms.name(room.space())),
                    rows.size() > 3 ? new Cell.Unknown() : Cell.of(String.join(" or ", rows)),
                    Cell.of(Rooms.floorArea(design, room.space())),
                    Cell.of(room.power()),
                    Cell.of(allowance(design, room.space(), BUILDING_AREA)),
                    Cell.of(allowance(design, room.space(), SPACE_BY_SPACE)));
        }
        rooms.total(
                Cell.of("Total"),
                Cell.BLANK,
                Cell.BLANK,
                Cell.of(lighting.total()),
                Cell.of(total(design, lighting, BUILDING_AREA)),
                Cell.of(total(design, lighting, SPACE_BY_SPACE)));
        return List.of(new Worksheet("LTG", "Interior lighting power", BuildingSystem.LIGHTING, List.of(rooms)));
    }

    private void power(Inspection check) {
        Design design = check.design();
        InstalledLighting lighting = installed(check);
        CompliancePath path = check.path().equals(Optional.of(BUILDING_AREA.id())) ? BUILDING_AREA : SPACE_BY_SPACE;
        Draft finding = check.finding()
                .total()
                .listing(
                        lighting.luminaires().isEmpty()
                                ? lighting.rooms().stream()
                                        .map(InstalledLighting.Room::space)
                                        .toList()
                                : lighting.luminaires());
        if (lighting.rooms().isEmpty() && lighting.roomsAreComplete().isKnown()) {
            finding.given(lighting.total()).doesNotApply("Every room is in a dwelling unit.");
            return;
        }
        finding.requires(lighting.total().atMost(total(design, lighting, path)));
        lighting.remarks().forEach(finding::remarking);
        if (finding.verdict() == Verdict.FAIL) {
            List<Space> heavy = lighting.rooms().stream()
                    .filter(room -> room.power()
                                    .atMost(allowance(design, room.space(), path))
                                    .verdict()
                            == Verdict.FAIL)
                    .map(InstalledLighting.Room::space)
                    .toList();
            finding.highlighting(
                    lighting.luminaires().isEmpty()
                            ? heavy
                            : lighting.luminaires().stream()
                                    .filter(luminaire -> heavy.contains(luminaire.getSpace()))
                                    .toList());
        }
    }

    private Figure<Power> total(Design design, InstalledLighting lighting, CompliancePath path) {
        List<Figure<Power>> terms = new ArrayList<>();
        lighting.rooms().forEach(room -> terms.add(room.counted(allowance(design, room.space(), path))));
        if (!lighting.roomsAreComplete().isKnown()) {
            terms.add(Figure.of(
                    "allowance where there is no IfcSpace",
                    lighting.roomsAreComplete().map(any -> Power.ZERO),
                    Power.DIMENSION));
        }
        return Figure.sum("allowed lighting power", terms, Power.DIMENSION)
                .assuming(
                        "Floor areas are to the inside faces of rooms, and no additional allowance is claimed; both err on the strict side.");
    }

    private Figure<Power> allowance(Design design, Space room, CompliancePath path) {
        Table table = path == BUILDING_AREA ? buildings : spaces.table();
        OneOf<String> rows = path == BUILDING_AREA ? buildingRows(design, room) : spaces.rows(design, room);
        Figure<PowerDensity> density = rows.figure(
                "allowed density",
                table.source(rows.cases()),
                row -> PowerDensity.INCH_POUND.of(table.number(row, DENSITY)));
        return density.with(
                Figure.of("floor area of " + Rooms.name(room), Rooms.floorArea(design, room), Area.DIMENSION),
                "allowance for " + Rooms.name(room),
                "density × area",
                PowerDensity::times);
    }

    private OneOf<String> buildingRows(Design design, Space room) {
        Value<String> entered = design.value(room, buildingType);
        if (entered.isKnown()) {
            return OneOf.from(entered, List.of());
        } else if (design.value(room, Inputs.SPACE_USE).optional().equals(Optional.of(SpaceUse.PARKING))) {
            return OneOf.just("parking-garage").assuming("Parking takes the building area type parking-garage.");
        }
        // Asked of the building, so that one row answers for all rooms.
        Value<String> open = Value.missing(buildingType, design.building());
        return OneOf.from(design.setting(Settings.BUILDING_USE), List.of(BuildingUse.values()))
                .flatMap(use -> OneOf.of(buildingRows(use), open));
    }

    private List<String> buildingRows(BuildingUse use) {
        return switch (use) {
            case OFFICE -> List.of("office");
            case RETAIL, GROCERY -> List.of("retail");
            case SCHOOL -> List.of("school-university");
            case HOTEL -> List.of("hotel-motel");
            case RESIDENTIAL -> List.of("multifamily");
            case ASSEMBLY -> List.of("convention-center", "sports-arena", "town-hall", "gymnasium", "museum");
            case RESTAURANT -> List.of("dining-bar-lounge-leisure", "dining-cafeteria-fast-food", "dining-family");
            case MEDICAL -> List.of("health-care-clinic", "hospital");
            case RELIGIOUS -> List.of("religious-facility");
            case THEATER -> List.of("motion-picture-theater", "performing-arts-theater");
            case INDUSTRIAL -> List.of("manufacturing-facility");
            case WAREHOUSE -> List.of("warehouse");
            case OTHER -> buildings.rows();
        };
    }
}
