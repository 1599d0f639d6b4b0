package org.lintel.codes.hawaii.lighting;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.List;
import java.util.Optional;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Luminaire;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Numbers;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/** The lighting of the site against the sum of the allowances of Table 6-1. It never trades with the interior. */
record ExteriorLighting(Design design) {
    private static final Table ALLOWANCES = new Table(ExteriorLighting.class, "exterior.csv");

    static final ItemKind LIT_AREA =
            ItemKind.of("exterior-area", "Exterior area", "exterior-areas", "Lit exterior areas");
    private static final Input<String> TYPE =
            LIT_AREA.input("area-type", "Kind of area (Table 6-1)", ALLOWANCES.rowChoice());
    private static final Input<Area> AREA =
            LIT_AREA.input("area", "Area in plan, or of the facade that is lit", LightingInputs.AREA);
    private static final Input<Angle> SLOPE = LIT_AREA.input(
            "slope", "Slope of a canopy whose area is not in plan", Amount.between(0, 89, Angle.DEGREES));
    private static final Input<Length> WIDTH =
            LIT_AREA.input("door-width", "Width of the door openings", Amount.between(0, 10_000, Length.METRES));
    private static final Input<Power> WATTS =
            Input.setting("exterior-lighting-watts", "Exterior lighting that is not exempt", LightingInputs.WATTS);

    static final List<Input<?>> DECLARED = List.of(WATTS, TYPE, AREA, SLOPE, WIDTH);

    record Allowance(String name, Value<String> type, Optional<Figure<?>> size, Figure<Power> watts) {}

    static Optional<String> none(Inspection check) {
        Figure<Power> connected = new ExteriorLighting(check.design()).connected();
        return connected.most().base() == 0
                ? Optional.of("There is no exterior lighting that the code limits.")
                : Optional.empty();
    }

    static void check(Inspection check) {
        ExteriorLighting site = new ExteriorLighting(check.design());
        Figure<Power> connected = site.connected();
        Draft finding = check.finding().listing(site.luminaires());
        if (site.luminaires().isEmpty() && !connected.isExact()) {
            finding.given(connected)
                    .undetermined("The model has no exterior luminaires. Enter exterior-lighting-watts, 0 for none.");
        } else {
            finding.requires(connected.atMost(site.allowance()));
        }
    }

    List<Luminaire> luminaires() {
        return design.elements(Luminaire.class).stream()
                .filter(luminaire -> ConnectedLighting.isExterior(design, luminaire))
                .toList();
    }

    Figure<Power> connected() {
        String name = "exterior lighting power";
        Value<Power> entered = design.setting(WATTS);
        List<Luminaire> outside = entered.isKnown() ? List.of() : luminaires();
        if (outside.isEmpty()) {
            return Figure.of(name, entered, Power.DIMENSION);
        }
        return Figure.sum(
                        name,
                        outside.stream()
                                .map(luminaire -> Figure.of(
                                        "power of " + Rooms.name(luminaire),
                                        ConnectedLighting.rating(design, luminaire),
                                        Power.DIMENSION))
                                .toList(),
                        Power.DIMENSION)
                .assuming(
                        "The model's exterior luminaires are all that there are, unless exterior-lighting-watts is entered.");
    }

    List<Allowance> allowances() {
        return design.items().of(LIT_AREA).stream().map(this::allowance).toList();
    }

    Figure<Power> allowance() {
        String name = "exterior lighting power allowance";
        Value<List<Item>> areas = design.items().all(LIT_AREA);
        return areas.isKnown()
                ? Figure.sum(name, allowances().stream().map(Allowance::watts).toList(), Power.DIMENSION)
                        .given(areas)
                : Figure.of(name, areas.map(unknown -> Power.ZERO), Power.DIMENSION);
    }

    private Allowance allowance(Item area) {
        String name = "allowance for " + area.getName();
        Value<String> type = design.value(area, TYPE);
        if (!type.isKnown()) {
            return new Allowance(
                    area.getName(),
                    type,
                    Optional.empty(),
                    Figure.of(name, type.map(unknown -> Power.ZERO), Power.DIMENSION));
        }
        String row = type.optional().orElseThrow();
        double each = ALLOWANCES.number(row, "watts");
        String how = ALLOWANCES.source(List.of(row)) + ": " + Numbers.format(each);
        if ("ft".equals(ALLOWANCES.text(row, "per"))) {
            Figure<Length> width = Figures.entered(design, area, WIDTH, "door width of " + area.getName());
            return new Allowance(
                    area.getName(),
                    type,
                    Optional.of(width),
                    width.map(name, how + " W/ft", doors -> Power.WATTS.of(each * doors.in(Length.FEET))));
        }
        Figure<Area> stated = Figures.entered(design, area, AREA, "area of " + area.getName());
        Figure<Area> size = design.value(area, SLOPE)
                .optional()
                .map(slope -> stated.map(
                        stated.name() + " in plan",
                        "× cos " + slope.format(INCH_POUND),
                        all -> all.times(Math.cos(slope.in(Angle.RADIANS)))))
                .orElse(stated);
        return new Allowance(
                area.getName(),
                type,
                Optional.of(size),
                size.map(name, how + " W/ft²", PowerDensity.INCH_POUND.of(each)::times));
    }
}
