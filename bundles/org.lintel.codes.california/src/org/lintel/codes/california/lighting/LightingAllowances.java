package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lintel.codes.california.Occupancy;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Need;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Eligibility;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Numbers;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;

/** The lighting power that the complete building and the area category methods allow. */
record LightingAllowances(Table buildings, Input<String> buildingType, RoomCategories functions) {
    private static final String DENSITY = "W/ft²";
    private static final String STORAGE = "storage";
    private static final Ratio PRIMARY_SHARE = Ratio.PERCENT.of(90);
    private static final String INSIDE_FACES =
            "Floor areas are to the inside faces of rooms, which allows less lighting than the code's own measure.";

    static LightingAllowances of(Table buildings, RoomCategories functions) {
        String label = "Type of use for the complete building method (" + buildings.name() + ")";
        return new LightingAllowances(
                buildings, Input.setting("lighting-building-type", label, buildings.rowChoice()), functions);
    }

    /** The whole floor area times the density for the building's type of use. */
    Figure<Power> completeBuilding(Design design, InstalledLighting lighting) {
        Value<Area> entered = design.setting(Title24Inputs.CONDITIONED_FLOOR_AREA);
        List<Figure<Area>> areas = new ArrayList<>();
        lighting.rooms().forEach(room -> areas.add(room.counted(floorArea(design, room.space()))));

        String name = "conditioned floor area";
        Figure<Area> area = entered.isKnown()
                ? Figure.of(name, entered, Area.DIMENSION)
                : ofRoomsOnly(Figure.sum(name, areas, Area.DIMENSION), lighting);
        return density("allowed density", buildings, type(design))
                .with(area, "allowed lighting power", "density × floor area", PowerDensity::times);
    }

    /** The sum of each room's area times the density for its function. */
    Figure<Power> areaCategory(Design design, InstalledLighting lighting) {
        List<Figure<Power>> allowances = new ArrayList<>();
        lighting.rooms().forEach(room -> allowances.add(room.counted(ofRoom(design, room.space()))));

        return ofRoomsOnly(Figure.sum("allowed lighting power", allowances, Power.DIMENSION), lighting);
    }

    /** A room's part of the area category allowance. It is no limit on that room. */
    Figure<Power> ofRoom(Design design, Space room) {
        return density("allowed density in " + Rooms.name(room), functions.table(), functions.rows(design, room))
                .with(
                        floorArea(design, room),
                        "allowance for " + Rooms.name(room),
                        "density × floor area",
                        PowerDensity::times);
    }

    /** One type of use, with its lobbies, corridors, restrooms and storage, must have 90 % of the floor area. */
    Eligibility completeBuildingEligibility(Inspection check) {
        Design design = check.design();
        Value<BuildingUse> use = design.setting(Settings.BUILDING_USE);
        boolean lodging = use.optional()
                .filter(known -> known == BuildingUse.HOTEL || known == BuildingUse.RESIDENTIAL)
                .isPresent();
        if (lodging) {
            return new Eligibility(
                    use.map(any -> false),
                    "Hotels and high-rise residential buildings may not use the complete building method.");
        } else if (!use.isKnown()) {
            return new Eligibility(
                    use.map(any -> true), "Whether the building may use this method depends on its use.");
        }
        String type = type(design).cases().get(0);
        Figure<Ratio> share = primaryShare(design, type);
        Verdict verdict = share.atLeast(Figure.exactly("least share", PRIMARY_SHARE, Source.code("§146(b)1")))
                .verdict();
        Value<Boolean> allowed = verdict == Verdict.UNDETERMINED
                ? new Value.Unknown<>(share.needs())
                : new Value.Known<>(verdict == Verdict.PASS, Source.code("§146(b)1"), share.assumptions());
        String percent = share.isExact()
                ? percent(share.least())
                : "between " + percent(share.least()) + " and " + percent(share.most());
        return new Eligibility(
                allowed,
                "The complete building method needs 90 % of the floor area in one type of use; '" + type
                        + "' with its support areas has " + percent + ".");
    }

    private Figure<Ratio> primaryShare(Design design, String type) {
        List<String> own = buildings.words(type, "functions");
        List<Figure<Area>> primary = new ArrayList<>();
        List<Figure<Area>> others = new ArrayList<>();
        List<Space> rooms = Rooms.of(design, Conditioning.CONDITIONED, Conditioning.SEMI_CONDITIONED);
        boolean storehouse = isMostlyStorage(design, rooms);
        for (Space room : rooms) {
            OneOf<Boolean> belongs = functions
                    .rows(design, room)
                    .map(row -> own.contains("*")
                            || own.contains(row)
                            || functions.table().words(row, "support").contains("yes")
                                    && !(storehouse && STORAGE.equals(row)));
            Figure<Area> area = floorArea(design, room);
            primary.add(areaIf(area, belongs));
            others.add(areaIf(area, belongs.map(yes -> !yes)));
        }
        Figure<Area> in = Figure.sum("primary", primary, Area.DIMENSION);
        Figure<Area> out = Figure.sum("others", others, Area.DIMENSION);
        List<Ratio> ends = List.of(share(in.least(), out.most()), share(in.most(), out.least()));
        List<Need> needs =
                Stream.concat(in.needs().stream(), out.needs().stream()).toList();
        return Figure.among("share", ends, Source.geometry())
                .given(new Value.Unknown<>(needs))
                .given(in.assumed());
    }

    /** Storage that fills most of a building is its use, and supports no other. */
    private boolean isMostlyStorage(Design design, List<Space> rooms) {
        Area storage = Area.ZERO;
        Area rest = Area.ZERO;
        for (Space room : rooms) {
            Area area = floorArea(design, room).least();
            if (functions.rows(design, room).is(STORAGE)) {
                storage = storage.plus(area);
            } else {
                rest = rest.plus(area);
            }
        }
        return !storage.isAtMost(rest);
    }

    private static Figure<Area> areaIf(Figure<Area> area, OneOf<Boolean> condition) {
        Figure<Ratio> factor = condition.figure("factor", Source.geometry(), yes -> Ratio.FRACTION.of(yes ? 1 : 0));
        return area.with(factor, area.name(), "", Area::times);
    }

    private static Ratio share(Area primary, Area others) {
        boolean all = others.base() == 0 || Double.isInfinite(primary.base());
        return all ? Ratio.FRACTION.of(1) : primary.over(primary.plus(others));
    }

    private OneOf<String> type(Design design) {
        Value<String> entered = design.setting(buildingType);
        if (entered.isKnown()) {
            return OneOf.from(entered, buildings.rows());
        }
        return Occupancy.building(design).flatMap(use -> switch (use) {
            case OFFICE, RETAIL, SCHOOL, RESTAURANT, GROCERY, MEDICAL, THEATER -> OneOf.just(Choice.word(use));
            case ASSEMBLY, RELIGIOUS -> OneOf.just("religious-auditorium-convention");
            case INDUSTRIAL ->
                OneOf.just("work-low-bay")
                        .assuming(
                                "Luminaires are less than 25 ft above the floor, unless lighting-building-type is entered.");
            case WAREHOUSE -> OneOf.just("storage");
            case HOTEL, RESIDENTIAL, OTHER -> OneOf.just("other");
        });
    }

    private static Figure<PowerDensity> density(String name, Table table, OneOf<String> rows) {
        return rows.figure(
                name, table.source(rows.cases()), row -> PowerDensity.INCH_POUND.of(table.number(row, DENSITY)));
    }

    private static Figure<Area> floorArea(Design design, Space room) {
        return Figure.of("floor area of " + Rooms.name(room), Rooms.floorArea(design, room), Area.DIMENSION);
    }

    private static <Q extends Quantity<Q>> Figure<Q> ofRoomsOnly(Figure<Q> sum, InstalledLighting lighting) {
        Figure<Q> inside = sum.assuming(INSIDE_FACES);
        return lighting.roomsAreComplete().isKnown()
                ? inside
                : inside.assuming("The part of the building with no IfcSpace earns no lighting allowance.");
    }

    private static String percent(Ratio share) {
        return Numbers.format(share.in(Ratio.PERCENT)) + " %";
    }
}
