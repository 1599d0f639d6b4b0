package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.model.Space;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/** The tailored method's lines for sales walls, displays and cases of valuables. They add to the general lighting. */
final class Displays {
    private static final String CLAUSE = "§146(b)3";
    private static final OneOf<Illuminance> CATEGORY = OneOf.just(Illuminance.G);

    private final LightingDesign lighting;
    private final TaskDensities densities;
    private final Pool<List<Space>, Area> salesFloors = new Pool<>();
    private final Pool<List<Space>, Power> smallStores = new Pool<>();
    private final Pool<Space, Area> salesWalls = new Pool<>();
    private final Pool<Space, Area> publicFloors = new Pool<>();

    Displays(LightingDesign lighting, TaskDensities densities) {
        this.lighting = lighting;
        this.densities = densities;
    }

    /** Call it once for each room, since claims share their caps. */
    List<Allotment> in(Space room) {
        List<Allotment> lines = new ArrayList<>();
        for (Claims.Claim claim : Claims.of(lighting).in(room, Claims.Purpose.values())) {
            Optional<Allotment> line =
                    switch (claim.purpose()) {
                        case TASK, CHANDELIER -> Optional.empty();
                        case SALES_WALL -> Optional.of(flat(claim, 2.0, List.of(onSalesFloor(room))));
                        case VALUABLES ->
                            Optional.of(flat(
                                    claim,
                                    20,
                                    List.of(
                                            onSalesFloor(room),
                                            new Allotment.Condition(
                                                    Amounts.holds(
                                                            lighting.design.value(claim.item(), Claims.FROM_ABOVE)),
                                                    "A case that is not lit from above earns no allowance."))));
                        case FLOOR_DISPLAY -> Optional.of(floorDisplay(claim));
                        case WALL_DISPLAY ->
                            Optional.of(feature(
                                    claim,
                                    salesWalls.take(room, tenth(salesWall(claim)), area(claim)),
                                    onSalesFloor(room)));
                        case PUBLIC_FLOOR_DISPLAY ->
                            Optional.of(feature(
                                    claim,
                                    publicFloors.take(room, tenth(lighting.floorArea(room)), area(claim)),
                                    isPublic(room)));
                        case PUBLIC_WALL_DISPLAY ->
                            Optional.of(feature(
                                    claim,
                                    Amounts.lesser("display area, as capped", area(claim), tenth(wall(claim))),
                                    isPublic(room)));
                    };
            line.ifPresent(lines::add);
        }
        return lines;
    }

    private Allotment floorDisplay(Claims.Claim claim) {
        Tenants tenants = Tenants.of(lighting);
        List<Space> store = LightingDesign.spaces(lighting.installed.rooms()).stream()
                .filter(room -> tenants.occupying(room).equals(tenants.occupying(claim.room())))
                .toList();
        Figure<Area> sales = Figure.sum(
                "gross sales floor",
                store.stream()
                        .filter(room -> !sells(room).is(false))
                        .map(room -> Amounts.onlyIf(lighting.floorArea(room), sells(room)))
                        .toList(),
                Area.DIMENSION);
        OneOf<Boolean> small =
                Amounts.holds(sales.below(Amounts.limit("small store", Area.SQUARE_FEET.of(800), CLAUSE)));
        Allotment usual =
                feature(claim, salesFloors.take(store, tenth(sales), area(claim)), onSalesFloor(claim.room()));
        if (small.is(false)) {
            return usual;
        }
        Figure<Power> flat = smallStores.take(
                store,
                Amounts.limit("allotment for a store under 800 ft²", Power.WATTS.of(1000), CLAUSE),
                claim.watts());
        return new Allotment(
                claim.room(),
                usual.claim(),
                CATEGORY,
                area(claim),
                usual.density(),
                small.is(true)
                        ? flat
                        : Figure.anyOf(List.of(usual.allotted(), flat)).given(small.grounds()),
                usual.conditions());
    }

    private Allotment feature(Claims.Claim claim, Figure<Area> area, Allotment.Condition place) {
        Figure<PowerDensity> density = densities.density(claim.room(), Optional.of(claim), CATEGORY, area(claim));
        return Allotment.of(claim.room(), Optional.of(claim), CATEGORY, area, density, List.of(place));
    }

    private Allotment flat(Claims.Claim claim, double wattsPerSquareFoot, List<Allotment.Condition> conditions) {
        Figure<PowerDensity> density =
                Amounts.limit("allowed density", PowerDensity.INCH_POUND.of(wattsPerSquareFoot), CLAUSE);
        return Allotment.of(claim.room(), Optional.of(claim), OneOf.of(List.of()), area(claim), density, conditions);
    }

    private Figure<Area> salesWall(Claims.Claim display) {
        List<Claims.Claim> walls = Claims.of(lighting).in(display.room(), Claims.Purpose.SALES_WALL);
        return walls.isEmpty()
                        || lighting.design
                                .value(display.item(), Claims.WALL_AREA)
                                .isKnown()
                ? wall(display)
                : Figure.sum("gross sales wall", walls.stream().map(this::area).toList(), Area.DIMENSION);
    }

    private Figure<Area> wall(Claims.Claim claim) {
        return Figure.of("wall area", lighting.design.value(claim.item(), Claims.WALL_AREA), Area.DIMENSION);
    }

    private Figure<Area> area(Claims.Claim claim) {
        return Figure.of(
                "area of '" + claim.item().getName() + "'",
                lighting.design.value(claim.item(), Claims.AREA),
                Area.DIMENSION);
    }

    private OneOf<Boolean> sells(Space room) {
        return densities.category(room).map(category -> category == Illuminance.SALES_FLOOR);
    }

    private Allotment.Condition onSalesFloor(Space room) {
        return new Allotment.Condition(
                lighting.hasFunction(room, "wholesale-showroom")
                        .flatMap(showroom -> showroom ? OneOf.just(true) : sells(room)),
                "This allowance is for the sales floor of a store or a showroom.");
    }

    private Allotment.Condition isPublic(Space room) {
        return new Allotment.Condition(
                lighting.hasFunction(room, "restroom", "hotel-function").map(yes -> !yes),
                "Restrooms and banquet rooms have no allowance for public displays.");
    }

    private static Figure<Area> tenth(Figure<Area> plane) {
        return plane.map("largest display area", "10 % of its floor or wall", area -> area.times(0.1));
    }
}
