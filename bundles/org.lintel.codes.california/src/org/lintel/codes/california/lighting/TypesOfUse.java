package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lintel.codes.california.Occupancy;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Eligibility;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** Whether a building or a tenant space has one type of use of Table 5-3, and which (§146(b)1). */
record TypesOfUse(LightingDesign lighting) {
    /** @param reason a sentence */
    record Tenancy(String type, OneOf<Boolean> qualifies, String reason) {}

    private static final String CLAUSE = "§146(b)1";
    private static final String STORAGE = "storage";
    private static final Figure<Ratio> ONE_USE = Amounts.limit("least share", Ratio.PERCENT.of(90), CLAUSE);
    private static final Figure<Ratio> ONE_FUNCTION = Amounts.limit("least share", Ratio.PERCENT.of(82), CLAUSE);

    /** One type of use, with its lobbies, corridors, restrooms and storage, must have 90 % of the floor area. */
    Eligibility ofBuilding() {
        return ofLodging().orElseGet(() -> {
            List<Space> rooms = lighting.allRooms();
            if (rooms.stream().anyMatch(room -> lighting.isOutsidePermit(room).is(true))) {
                return eligibility(
                        OneOf.just(false),
                        "The complete building method needs the whole building's lighting in the permit.");
            }
            String type = buildingType().cases().get(0);
            Figure<Ratio> share = shareWithSupport(rooms, type);
            return eligibility(
                    Amounts.holds(share.atLeast(ONE_USE)),
                    "The complete building method needs 90 % of the floor area in one type of use; '" + type
                            + "' with its support areas has " + percent(share) + ".");
        });
    }

    Eligibility ofTenants() {
        Tenants tenants = Tenants.of(lighting);
        List<Space> rooms = LightingDesign.spaces(lighting.installed.rooms());
        List<Item> permitted = tenants.in(rooms);
        Value<Boolean> unassigned = tenants.missingFor(rooms);
        if (permitted.isEmpty() || !unassigned.needs().isEmpty()) {
            return eligibility(
                    lighting.isChosen(Method.TENANT_SPACE) ? Amounts.holds(unassigned) : OneOf.just(false),
                    "This is for a permit of whole tenant spaces; enter the tenant of each room to have it tried.");
        } else if (permitted.stream()
                .flatMap(tenant -> tenants.rooms(tenant).stream())
                .anyMatch(room -> !rooms.contains(room))) {
            return eligibility(OneOf.just(false), "The permit covers only a part of a tenant space.");
        }
        return ofLodging().orElseGet(() -> {
            List<Tenancy> all = permitted.stream().map(this::tenancy).toList();
            return eligibility(
                    all.stream().map(Tenancy::qualifies).reduce(Amounts::both).orElseThrow(),
                    all.stream().map(Tenancy::reason).collect(Collectors.joining(" ")));
        });
    }

    /** Its type of use is that of its largest function, leaving support areas aside. */
    Tenancy tenancy(Item tenant) {
        List<Space> rooms = Tenants.of(lighting).rooms(tenant);
        Map<String, Area> areas = new LinkedHashMap<>();
        boolean storehouse = isMostlyStorage(rooms);
        rooms.stream()
                .filter(room -> lighting.function(room).cases().size() == 1)
                .forEach(room -> areas.merge(
                        lighting.function(room).cases().get(0),
                        lighting.floorArea(room).least(),
                        Area::plus));
        String function = areas.keySet().stream()
                .filter(row -> !isSupport(row, storehouse))
                .max(Comparator.comparing(areas::get))
                .orElse("other");
        Table buildings = lighting.tables.buildings;
        Optional<String> matching = buildings.rows().stream()
                .filter(row -> buildings.words(row, "tenants").contains(function))
                .findFirst();
        String subject = "Tenant '" + tenant.getName() + "' ";
        if (matching.isEmpty()) {
            List<Value<?>> unknown = rooms.stream()
                    .flatMap(room -> lighting.function(room).grounds().stream())
                    .filter(value -> !value.isKnown())
                    .toList();
            return new Tenancy(
                    "other",
                    new OneOf<>(unknown.isEmpty() ? List.of(false) : List.of(true, false), unknown),
                    subject + "has no main function that is a type of use of " + buildings.name() + ".");
        }
        Figure<Ratio> alone = share(rooms, function::equals);
        Figure<Ratio> supported = shareWithSupport(rooms, matching.get());
        return new Tenancy(
                matching.get(),
                Amounts.holds(alone.atLeast(ONE_FUNCTION))
                        .flatMap(yes -> yes ? OneOf.just(true) : Amounts.holds(supported.atLeast(ONE_USE))),
                subject + "needs 82 % of its floor in one function, or 90 % in one type of use; '" + function + "' has "
                        + percent(alone) + ", and with its support areas " + percent(supported) + ".");
    }

    OneOf<String> buildingType() {
        Value<String> entered = lighting.design.setting(lighting.tables.buildingType);
        if (entered.isKnown()) {
            return OneOf.from(entered, lighting.tables.buildings.rows());
        }
        return Occupancy.building(lighting.design).flatMap(use -> switch (use) {
            case OFFICE, RETAIL, SCHOOL, RESTAURANT, GROCERY, MEDICAL, THEATER -> OneOf.just(Choice.word(use));
            case ASSEMBLY, RELIGIOUS -> OneOf.just("religious-auditorium-convention");
            case INDUSTRIAL ->
                OneOf.just("work-low-bay")
                        .assuming(
                                "Luminaires are less than 25 ft above the floor, unless lighting-building-type is entered.");
            case WAREHOUSE -> OneOf.just(STORAGE);
            case HOTEL, RESIDENTIAL, OTHER -> OneOf.just("other");
        });
    }

    static Eligibility eligibility(OneOf<Boolean> allowed, String reason) {
        Value<Boolean> value = allowed.cases().size() > 1
                ? new Value.Unknown<>(allowed.grounds().stream()
                        .flatMap(ground -> ground.needs().stream())
                        .toList())
                : new Value.Known<>(
                        allowed.is(true),
                        Source.code("§146(b)"),
                        allowed.grounds().stream()
                                .flatMap(ground -> ground.assumptions().stream())
                                .distinct()
                                .toList());
        return new Eligibility(value, reason);
    }

    /** Empty for a building that is known to be neither a hotel nor high-rise residential. */
    private Optional<Eligibility> ofLodging() {
        OneOf<Boolean> lodging = lighting.isLodging();
        String reason = lodging.is(true)
                ? "Hotels and high-rise residential buildings may not use the complete building method."
                : "Whether the building may use this method depends on its use.";
        return lodging.is(false) ? Optional.empty() : Optional.of(eligibility(lodging.map(yes -> !yes), reason));
    }

    private Figure<Ratio> shareWithSupport(List<Space> rooms, String type) {
        List<String> own = lighting.tables.buildings.words(type, "functions");
        boolean storehouse = isMostlyStorage(rooms);
        return share(rooms, row -> own.contains("*") || own.contains(row) || isSupport(row, storehouse));
    }

    private boolean isSupport(String function, boolean storehouse) {
        return lighting.tables.marks("support", function) && !(storehouse && STORAGE.equals(function));
    }

    private Figure<Ratio> share(List<Space> rooms, Predicate<String> counts) {
        List<Figure<Area>> primary = new ArrayList<>();
        List<Figure<Area>> others = new ArrayList<>();
        for (Space room : rooms) {
            OneOf<Boolean> belongs = lighting.function(room).map(counts::test);
            primary.add(Amounts.onlyIf(lighting.floorArea(room), belongs));
            others.add(Amounts.onlyIf(lighting.floorArea(room), belongs.map(yes -> !yes)));
        }
        return Figure.sum("primary", primary, Area.DIMENSION)
                .against(Figure.sum("others", others, Area.DIMENSION), "share", "", Amounts::shareOfBoth);
    }

    /** Storage that fills most of a building is its use, and supports no other. */
    private boolean isMostlyStorage(List<Space> rooms) {
        List<Space> stores = rooms.stream()
                .filter(room -> lighting.function(room).is(STORAGE))
                .toList();
        return !lighting.floorArea(STORAGE, stores)
                .least()
                .times(2)
                .isAtMost(lighting.floorArea("all", rooms).least());
    }

    private static String percent(Figure<Ratio> share) {
        return share.isExact()
                ? Amounts.percent(share.least())
                : "between " + Amounts.percent(share.least()) + " and " + Amounts.percent(share.most());
    }
}
