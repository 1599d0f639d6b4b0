package org.lintel.codes.hawaii.lighting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Figures;
import org.lintel.codes.hawaii.Methods;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.Eligibility;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;
import org.lintel.units.Ratio;

/** The allowance of 6.4: gross lighted area × the unit allowance of Table 6-5, for each use of the building. */
final class PrescriptiveAllowance {
    private static final Table ULPA = new Table(PrescriptiveAllowance.class, "ulpa.csv");
    private static final String UNLISTED = "unlisted";
    private static final List<String> TYPES = Stream.concat(
                    ULPA.rows().stream().map(row -> row.split(" ")[0]).distinct(), Stream.of(UNLISTED))
            .toList();
    private static final List<String> FOOD_SERVICE = List.of("fast-food", "leisure-dining");

    /** The manual's buildings of two uses: half offices and half retail, and offices with a warehouse. */
    private static final List<String> OFFICES_ARE_APART = List.of("retail", "warehouse");

    /** Neither may hold more than 10 % of it. */
    private static final List<String> DINING_IS_APART = List.of("retail", "offices");

    private static final Ratio MAJOR_USE = Ratio.PERCENT.of(90);

    private static final String SUSPECT_ROW = "service 1993";
    private static final PowerDensity SUSPECT_CELL_IMPLIED = PowerDensity.INCH_POUND.of(2.31);

    private static final Input<String> TYPE = Input.of(
            "lighting-building-type",
            "Building type (Table 6-5)",
            new Choice<>(String.class, TYPES, Function.identity()),
            Scope.BUILDING,
            Scope.SPACE);
    private static final Input<PowerDensity> SUSPECT_CELL = Input.setting(
            "small-service-ulpa",
            "Table 6-5 for a service establishment up to 2,000 ft², 1993",
            Amount.between(0.1, 5, PowerDensity.INCH_POUND));

    static final List<Input<?>> DECLARED = List.of(TYPE, SUSPECT_CELL, GrossLightedArea.ENTERED);

    /** A part of the building that takes one row of the table. */
    record Use(OneOf<String> type, Figure<Area> area, Figure<PowerDensity> density) {
        Figure<Power> allowance() {
            return density.with(area, "allowance for " + name(type), "ULPA × area", PowerDensity::times);
        }
    }

    private final Design design;
    private final GrossLightedArea area;
    private final List<Use> uses = new ArrayList<>();

    private PrescriptiveAllowance(Design design, ConnectedLighting lighting, GrossLightedArea area) {
        this.design = design;
        this.area = area;
        OneOf<String> building = buildingType(design);
        Map<List<String>, List<Space>> rooms = new LinkedHashMap<>();
        Map<List<String>, OneOf<String>> types = new HashMap<>();
        for (Space room : lighting.spaces()) {
            OneOf<String> type = type(room, building);
            rooms.computeIfAbsent(type.cases(), key -> new ArrayList<>()).add(room);
            types.merge(
                    type.cases(),
                    type,
                    (one, other) -> new OneOf<>(
                            one.cases(),
                            Stream.concat(one.grounds().stream(), other.grounds().stream())
                                    .distinct()
                                    .toList()));
        }
        rooms.forEach((cases, those) ->
                uses.add(use(types.get(cases), area.of("area of " + name(types.get(cases)), those))));
        Optional<Use> major = uses.stream()
                .filter(use -> uses.size() > 1
                        && use.area().least().isAtLeast(area.total().most().times(MAJOR_USE)))
                .findFirst();
        if (major.isPresent() || uses.isEmpty()) {
            uses.clear();
            uses.add(use(
                    major.map(use -> use.type()
                                    .assuming("One use has 90 % of the area or more, so its allowance covers all."))
                            .orElse(building),
                    area.total()));
        }
    }

    static PrescriptiveAllowance of(Inspection check) {
        return check.shared(
                PrescriptiveAllowance.class,
                design -> new PrescriptiveAllowance(design, ConnectedLighting.of(check), GrossLightedArea.of(check)));
    }

    List<Use> uses() {
        return uses;
    }

    Eligibility eligibility() {
        if (Coverage.isShell(design)) {
            return Methods.barred("A shell building takes 0.2 W/ft² under the system performance method.");
        } else if (uses.stream().anyMatch(use -> use.type().is(UNLISTED))) {
            return Methods.barred(
                    "Table 6-5 does not list this type of building, so the system performance method applies. "
                            + "If one of its rows fits, enter lighting-building-type.");
        }
        List<Need> needs = uses.stream()
                .filter(use -> use.type().cases().contains(UNLISTED))
                .flatMap(use -> use.type().grounds().stream())
                .flatMap(ground -> ground.needs().stream())
                .toList();
        return needs.isEmpty()
                ? Methods.OPEN
                : new Eligibility(
                        new Value.Unknown<>(needs), "The method is only for the types of building in Table 6-5.");
    }

    Figure<Power> allowance() {
        return Figure.sum(
                "interior lighting power allowance",
                uses.stream().map(Use::allowance).toList(),
                Power.DIMENSION);
    }

    /** The unit allowance of an unfinished room, which the system performance method borrows. */
    Figure<PowerDensity> densityOf(Space room) {
        return density(type(room, buildingType(design)));
    }

    private Use use(OneOf<String> type, Figure<Area> lighted) {
        return new Use(type, lighted, density(type));
    }

    private Figure<PowerDensity> density(OneOf<String> type) {
        Value.Known<String> level = LightingInputs.level(design);
        String name = "ULPA of " + name(type);
        List<String> rows = type.cases().stream()
                .map(each -> each + " " + level.value())
                .filter(ULPA::has)
                .toList();
        if (rows.isEmpty()) {
            return Figure.of(name, Value.missing(TYPE, design.building()), PowerDensity.DIMENSION);
        }
        List<String> bands = ULPA.columns()
                .subList(
                        band(area.wholeBuilding().least()),
                        band(area.wholeBuilding().most()) + 1);
        List<PowerDensity> cells = new ArrayList<>();
        List<Value<?>> grounds = new ArrayList<>(type.grounds());
        for (String row : rows) {
            for (String band : bands) {
                PowerDensity printed = PowerDensity.INCH_POUND.of(ULPA.number(row, band));
                boolean suspect =
                        SUSPECT_ROW.equals(row) && band.equals(ULPA.columns().get(0));
                cells.addAll(
                        suspect
                                ? suspectCell(printed, rows.size() == 1 ? grounds : new ArrayList<>())
                                : List.of(printed));
            }
        }
        return Figure.among(name, cells, ULPA.source(rows))
                .given(grounds)
                .given(level)
                .given(Figures.grounds(area.wholeBuilding()));
    }

    private List<PowerDensity> suspectCell(PowerDensity printed, List<Value<?>> grounds) {
        Value<PowerDensity> entered = design.setting(SUSPECT_CELL);
        grounds.add(entered);
        grounds.add(
                Value.assumed(
                        true,
                        "The manual's 2.81 W/ft² for a small service establishment is suspect: the rest of its row implies 2.31."));
        return entered.optional().map(List::of).orElse(List.of(SUSPECT_CELL_IMPLIED, printed));
    }

    private static int band(Area building) {
        return (int) ULPA.columns().stream()
                .takeWhile(top -> !building.isAtMost(Area.SQUARE_FEET.of(Double.parseDouble(top))))
                .count();
    }

    /** Lobbies, toilets and the like belong to the building's own use. */
    private OneOf<String> type(Space room, OneOf<String> building) {
        Value<String> entered = design.value(room, TYPE);
        if (entered.isKnown() && !entered.equals(design.setting(TYPE))) {
            return OneOf.from(entered, TYPES);
        }
        Optional<OneOf<String>> own = design.value(room, Inputs.SPACE_USE)
                .optional()
                .map(use -> switch (use) {
                    case PARKING -> OneOf.just("garage");
                    case WAREHOUSE -> OneOf.just("warehouse");
                    case RETAIL -> entered.isKnown() ? building : OneOf.just("retail");
                    case OFFICE, CONFERENCE ->
                        building.flatMap(kind -> OneOf.just(OFFICES_ARE_APART.contains(kind) ? "offices" : kind));
                    case DINING ->
                        building.flatMap(kind ->
                                DINING_IS_APART.contains(kind) ? OneOf.of(FOOD_SERVICE, entered) : OneOf.just(kind));
                    default -> building;
                });
        return own.orElse(building)
                .assuming(
                        "Shops, warehouses, garages, offices in a store or a warehouse, and dining in a store or an office are uses of their own. "
                                + "Other rooms have the building's lighting-building-type, unless entered.");
    }

    private static OneOf<String> buildingType(Design design) {
        Value<String> entered = design.setting(TYPE);
        if (entered.isKnown()) {
            return OneOf.from(entered, TYPES);
        }
        return OneOf.from(design.setting(Settings.BUILDING_USE), List.of(BuildingUse.values()))
                .flatMap(use -> switch (use) {
                    case OFFICE -> OneOf.just("offices");
                    case RETAIL, GROCERY -> OneOf.just("retail");
                    case WAREHOUSE -> OneOf.just("warehouse");
                    case SCHOOL -> OneOf.of(List.of("elementary-school", "high-school", "technical-school"), entered);
                    case RESTAURANT -> OneOf.of(FOOD_SERVICE, entered);
                    case HOTEL, RESIDENTIAL, ASSEMBLY, MEDICAL, RELIGIOUS, THEATER, INDUSTRIAL, OTHER ->
                        OneOf.just(UNLISTED);
                });
    }

    private static String name(OneOf<String> type) {
        return type.cases().size() == 1 ? type.cases().get(0) : "the building";
    }
}
