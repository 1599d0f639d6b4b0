package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Eligibility;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;

/** The lighting power that each method allows, against the power that it covers. */
final class Allowances {
    /**
     * Rooms whose lighting is weighed as one total. Nothing is traded between two budgets.
     *
     * @param part its name; empty where it is the only one that the method can have
     */
    record Budget(
            String part,
            Method method,
            List<InstalledLighting.Room> rooms,
            Figure<Power> actual,
            Figure<Power> allowed) {
        Criterion<Power> criterion() {
            return actual.atMost(allowed);
        }
    }

    /** A row of Table 5-3 for a whole building or tenant space. */
    record Whole(OneOf<String> type, Figure<PowerDensity> density, Figure<Area> area) {
        Figure<Power> allowed() {
            return density.with(area, ALLOWED, "density × floor area", PowerDensity::times);
        }
    }

    static final Input<Boolean> TAILORED =
            Input.of("tailored", "In the tailored part of an area category building", Choice.YES_OR_NO, Scope.SPACE);

    private static final String ALLOWED = "allowed lighting power";
    static final String INSIDE_FACES =
            "Floor areas are to the inside faces of rooms, which allows less lighting than the code's own measure.";

    private final LightingDesign lighting;
    private final InstalledLighting installed;
    private final Map<Method, List<Budget>> budgets = new EnumMap<>(Method.class);

    private Allowances(LightingDesign lighting) {
        this.lighting = lighting;
        installed = lighting.installed;
    }

    static Allowances of(LightingDesign lighting) {
        return lighting.part(Allowances.class, Allowances::new);
    }

    static boolean isTailored(Design design, Space room) {
        return Amounts.isYes(design.value(room, TAILORED));
    }

    List<Budget> by(Method method) {
        return budgets.computeIfAbsent(method, key -> switch (method) {
            case COMPLETE_BUILDING ->
                List.of(budget("", method, installed.rooms(), wholeBuilding().allowed()));
            case AREA_CATEGORY, TAILORED -> List.of(roomByRoom("", method, installed.rooms()));
            case TENANT_SPACE -> byTenant();
            case MIXED ->
                List.of(
                        roomByRoom(
                                "Area category part",
                                Method.AREA_CATEGORY,
                                rooms(room -> !isTailored(lighting.design, room))),
                        roomByRoom("Tailored part", Method.TAILORED, rooms(room -> isTailored(lighting.design, room))));
        });
    }

    Whole wholeBuilding() {
        return whole(
                new TypesOfUse(lighting).buildingType(),
                lighting.design.setting(Title24Inputs.CONDITIONED_FLOOR_AREA),
                installed.rooms());
    }

    Whole wholeTenant(Item tenant) {
        TypesOfUse.Tenancy tenancy = new TypesOfUse(lighting).tenancy(tenant);
        // While the rooms' functions leave the matter open, so is the row.
        OneOf<String> type = tenancy.qualifies().cases().size() > 1 && "other".equals(tenancy.type())
                ? new OneOf<>(
                        lighting.tables.buildings.rows(), tenancy.qualifies().grounds())
                : OneOf.just(tenancy.type());
        return whole(
                type,
                lighting.design.value(tenant, Tenants.FLOOR_AREA),
                rooms(Tenants.of(lighting).rooms(tenant)::contains));
    }

    Figure<PowerDensity> areaCategoryDensity(Space room) {
        return LightingTables.density(
                "allowed density in " + Rooms.name(room), lighting.tables.functions.table(), lighting.function(room));
    }

    /** The lines that a room has beyond its Table 5-4 allowance, or in place of it. */
    List<Allotment> lines(Method method, Space room) {
        return method == Method.TAILORED ? Tailoring.of(lighting).in(room) : new Chandeliers(lighting).byFunction(room);
    }

    /** A room's part of a budget. It is no limit on that room. */
    Figure<Power> ofRoom(Method method, Space room) {
        String name = "allowance for " + Rooms.name(room);
        List<Figure<Power>> terms = new ArrayList<>();
        if (method != Method.TAILORED) {
            terms.add(areaCategoryDensity(room)
                    .with(lighting.floorArea(room), name, "density × floor area", PowerDensity::times));
        }
        lines(method, room).forEach(line -> terms.add(line.allowed()));
        return terms.size() == 1 ? terms.get(0) : Figure.sum("whole " + name, terms, Power.DIMENSION);
    }

    /** The tailored part may have a tenth of the floor. */
    Criterion<Ratio> tailoredShare() {
        Map<Boolean, List<Space>> parts = LightingDesign.spaces(installed.rooms()).stream()
                .collect(Collectors.partitioningBy(room -> isTailored(lighting.design, room)));
        return lighting.floorArea("tailored floor area", parts.get(true))
                .against(
                        lighting.floorArea("other floor area", parts.get(false)),
                        "tailored share of the floor area",
                        "tailored ÷ whole",
                        Amounts::shareOfBoth)
                .atMost(Amounts.limit("largest share", Ratio.PERCENT.of(10), "§146(b)2, exception"));
    }

    Eligibility ofMixing() {
        if (!lighting.isChosen(Method.MIXED)
                && rooms(room -> isTailored(lighting.design, room)).isEmpty()) {
            return TypesOfUse.eligibility(
                    OneOf.just(false), "Methods are mixed only where some room is entered as tailored.");
        }
        return TypesOfUse.eligibility(
                lighting.isLodging().map(yes -> !yes),
                "Methods may be mixed except in hotels and high-rise residential buildings.");
    }

    private List<Budget> byTenant() {
        Tenants tenants = Tenants.of(lighting);
        List<Item> permitted = tenants.in(LightingDesign.spaces(installed.rooms()));
        Value<Power> unassigned = tenants.missingFor(LightingDesign.spaces(installed.rooms()));
        if (permitted.isEmpty() || !unassigned.needs().isEmpty()) {
            return List.of(budget(
                    "", Method.TENANT_SPACE, installed.rooms(), Figure.of(ALLOWED, unassigned, Power.DIMENSION)));
        }
        return permitted.stream()
                .map(tenant -> budget(
                        "Tenant '" + tenant.getName() + "'",
                        Method.TENANT_SPACE,
                        rooms(tenants.rooms(tenant)::contains),
                        wholeTenant(tenant).allowed()))
                .toList();
    }

    private Whole whole(OneOf<String> type, Value<Area> entered, List<InstalledLighting.Room> rooms) {
        String name = "conditioned floor area";
        Figure<Area> area = entered.isKnown()
                ? Figure.of(name, entered, Area.DIMENSION)
                : ofRoomsOnly(Figure.sum(
                                name,
                                rooms.stream()
                                        .map(room -> room.counted(lighting.floorArea(room.space())))
                                        .toList(),
                                Area.DIMENSION))
                        .assuming(INSIDE_FACES);
        return new Whole(type, LightingTables.density("allowed density", lighting.tables.buildings, type), area);
    }

    private Budget roomByRoom(String part, Method method, List<InstalledLighting.Room> rooms) {
        Figure<Power> allowed = ofRoomsOnly(Figure.sum(
                ALLOWED,
                rooms.stream()
                        .map(room -> room.counted(ofRoom(method, room.space())))
                        .toList(),
                Power.DIMENSION));
        return budget(part, method, rooms, method == Method.TAILORED ? allowed : allowed.assuming(INSIDE_FACES));
    }

    private Budget budget(String part, Method method, List<InstalledLighting.Room> rooms, Figure<Power> allowed) {
        ControlCredits credits = ControlCredits.of(lighting);
        Figure<Power> actual = installed.total();
        if (!credits.byRoom().isEmpty() || rooms.size() < installed.rooms().size()) {
            List<Figure<Power>> terms = new ArrayList<>();
            rooms.forEach(room -> terms.add(room.counted(credits.adjusted(room))));
            // Lighting that is in no room may be any tenant's, but is not that of a small tailored part.
            if (part.isEmpty() || method != Method.TAILORED) {
                terms.addAll(installed.outsideRooms());
            }
            actual = Figure.sum(
                            credits.byRoom().isEmpty() ? actual.name() : "adjusted lighting power",
                            terms,
                            Power.DIMENSION)
                    .given(actual.assumed());
        }
        return new Budget(part, method, rooms, actual, allowed);
    }

    private List<InstalledLighting.Room> rooms(Predicate<Space> such) {
        return installed.rooms().stream()
                .filter(room -> such.test(room.space()))
                .toList();
    }

    private <Q extends Quantity<Q>> Figure<Q> ofRoomsOnly(Figure<Q> sum) {
        return installed.roomsAreComplete().isKnown()
                ? sum
                : sum.assuming("The part of the building with no IfcSpace earns no lighting allowance.");
    }
}
