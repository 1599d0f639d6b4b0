package org.lintel.codes.california.lighting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Area;
import org.lintel.units.Factor;
import org.lintel.units.Length;
import org.lintel.units.PowerDensity;

/**
 * The densities of Tables 5-7 and 5-8, with the multipliers of Table 5-9.
 *
 * @param started whether the reviewer has taken up the tailored method; until then what is unknown earns the least
 */
record TaskDensities(LightingDesign lighting, boolean started) {
    static final Input<Illuminance> CATEGORY = Input.of(
            "illuminance-category",
            "Illuminance category of the general lighting",
            new Choice<>(
                    Illuminance.class,
                    Stream.of(Illuminance.values())
                            .filter(Illuminance::isGeneral)
                            .toList(),
                    Illuminance::label),
            Scope.SPACE);
    static final Input<Boolean> MOUNTED_HIGH = Input.of(
            "high-mounting-required",
            "The room's luminaires must be mounted as high as they are",
            Choice.YES_OR_NO,
            Scope.SPACE);
    static final ItemKind TABLE_5_8 = ItemKind.table("table-5-8", "Table 5-8, category");
    static final Input<PowerDensity> LOST_CELL = TABLE_5_8.input(
            "large-and-near",
            "Density for a task above 2 ft² with a throw of at most 8 ft",
            Amount.between(0, 120, PowerDensity.INCH_POUND));
    static final List<Input<?>> INPUTS = List.of(CATEGORY, MOUNTED_HIGH, LOST_CELL);

    private static final String NAME = "allowed density";
    private static final Factor STACKS = Factor.PLAIN.of(7);

    /** Of a room's general lighting. */
    OneOf<Illuminance> category(Space room) {
        Value<Illuminance> entered = lighting.design.value(room, CATEGORY);
        if (entered.isKnown()) {
            return OneOf.from(entered, List.of());
        }
        return lighting.function(room).flatMap(function -> {
            List<Illuminance> listed = lighting.tables.functions.table().words(function, "illuminance").stream()
                    .map(Illuminance::named)
                    .toList();
            return started && listed.size() > 1
                    ? OneOf.of(listed, entered)
                    : OneOf.just(listed.get(0))
                            .assuming("The function '" + function + "' takes illuminance category "
                                    + listed.get(0).label() + ", unless illuminance-category is entered.");
        });
    }

    Figure<Factor> cavityRatio(Space room) {
        Figure<Factor> ratio = new RoomCavities(lighting).ratio(room);
        return started || ratio.isExact()
                ? ratio
                : Figure.exactly(ratio.name(), ratio.least(), Source.code("§146(b)3"))
                        .assuming(
                                "A room cavity ratio that is not known is taken as below 3.5 until the tailored method is chosen.");
    }

    /** @param area the task's own, which with its throw picks the column for categories F to I */
    Figure<PowerDensity> density(
            Space room, Optional<Claims.Claim> claim, OneOf<Illuminance> category, Figure<Area> area) {
        List<Figure<PowerDensity>> cases = category.cases().stream()
                .map(one -> density(room, claim, one, area))
                .toList();
        return cases.size() == 1
                ? cases.get(0).given(category.grounds())
                : Figure.among(
                                NAME,
                                cases.stream()
                                        .flatMap(one -> Stream.of(one.least(), one.most()))
                                        .toList(),
                                Source.code("Tables 5-7 and 5-8"))
                        .given(category.grounds())
                        .given(cases.stream().map(Amounts::needs).toList());
    }

    /** Empty where nobody says that the luminaires must be mounted high. */
    Optional<Figure<Factor>> multiplier(Space room, Optional<Claims.Claim> claim) {
        Optional<Value<Length>> own = claim.map(made -> lighting.design.value(made.item(), Claims.HEIGHT))
                .filter(Value::isKnown);
        boolean general = claim.isEmpty()
                || claim.get().purpose() == Claims.Purpose.TASK
                        && lighting.design
                                .value(claim.get().item(), Claims.CATEGORY)
                                .optional()
                                .filter(Illuminance::isGeneral)
                                .isPresent();
        return own.or(() -> general && Amounts.isYes(lighting.design.value(room, MOUNTED_HIGH))
                        ? Optional.of(new RoomCavities(lighting).mountingHeight(room))
                        : Optional.empty())
                .map(height -> {
                    Table table = lighting.tables.heights;
                    Figure<Factor> factor = Figure.of("required mounting height", height, Length.DIMENSION)
                            .map(
                                    "mounting height multiplier",
                                    table.name(),
                                    feet -> Factor.PLAIN.of(row(feet)
                                            .map(row -> table.number(row, "multiplier"))
                                            .orElse(1.0)));
                    return height.optional().flatMap(this::row).equals(Optional.of("16"))
                            ? factor.assuming(
                                    "Table 5-9 prints 1.21 for 16 ft, which is out of its series; it is used as printed.")
                            : factor;
                });
    }

    private Optional<String> row(Length height) {
        return lighting.tables.heights.rows().stream()
                .filter(feet -> height.isAtLeast(Length.FEET.of(Integer.parseInt(feet))))
                .reduce((lower, higher) -> higher);
    }

    private Figure<PowerDensity> density(
            Space room, Optional<Claims.Claim> claim, Illuminance category, Figure<Area> area) {
        Figure<PowerDensity> listed =
                switch (category) {
                    case SALES_FLOOR ->
                        Amounts.limit(NAME, PowerDensity.INCH_POUND.of(2.0), "§146(b)3D, gross sales floor");
                    case LIBRARY_STACKS, WAREHOUSE_STACKS ->
                        byRoom(
                                category == Illuminance.LIBRARY_STACKS ? Illuminance.D : Illuminance.C,
                                Amounts.limit("room cavity ratio", STACKS, "§146(b)3, stacks"));
                    case A, B, C, D, E -> byRoom(category, cavityRatio(room));
                    case F, G, H, I -> byThrow(category, claim.orElseThrow(), area);
                };
        return multiplier(room, claim)
                .filter(factor -> category != Illuminance.SALES_FLOOR)
                .map(factor -> listed.with(
                        factor,
                        NAME + " at that height",
                        "density × multiplier",
                        (density, times) -> density.times(times.base())))
                .orElse(listed);
    }

    private Figure<PowerDensity> byRoom(Illuminance category, Figure<Factor> cavity) {
        Table table = lighting.tables.byRoom;
        return cavity.map(NAME, table.name() + ", " + category.label(), ratio -> {
            int band = ratio.isAtLeast(STACKS) ? 2 : ratio.isAtLeast(Factor.PLAIN.of(3.5)) ? 1 : 0;
            return PowerDensity.INCH_POUND.of(
                    table.number(Choice.word(category), table.columns().get(band)));
        });
    }

    private Figure<PowerDensity> byThrow(Illuminance category, Claims.Claim claim, Figure<Area> area) {
        Table table = lighting.tables.byThrow;
        String row = Choice.word(category);
        OneOf<Boolean> far = Amounts.holds(lighting.design
                .value(claim.item(), Claims.THROW)
                .map(distance -> !distance.isAtMost(Length.FEET.of(8))));
        OneOf<Boolean> higher = Amounts.holds(
                        area.atMost(Amounts.limit("small task", Area.SQUARE_FEET.of(2), table.name())))
                .flatMap(small -> small ? OneOf.just(true) : far);
        Source source = table.source(List.of(category.label()));
        PowerDensity first = PowerDensity.INCH_POUND.of(table.number(row, "small or far"));
        Value<PowerDensity> second = "-".equals(table.text(row, "large and near"))
                ? lighting.design.value(lighting.design.items().named(TABLE_5_8, category.label()), LOST_CELL)
                : Value.of(PowerDensity.INCH_POUND.of(table.number(row, "large and near")), source);
        Figure<PowerDensity> lower = Figure.within(NAME, second, PowerDensity.ZERO, first);
        Figure<PowerDensity> density = higher.is(false)
                ? lower
                : higher.is(true)
                        ? Figure.exactly(NAME, first, source)
                        : Figure.among(NAME, List.of(first, lower.least()), source)
                                .given(second);
        return category == Illuminance.F && !higher.is(false)
                ? density.given(higher.grounds())
                        .assuming(
                                "Row F of Table 5-8 has one legible value, 9.0 W/ft², read as that of its first column.")
                : density.given(higher.grounds());
    }
}
