package org.lintel.codes.california.envelope;

import java.util.List;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** What the place of a roof's insulation does to its worth under the standards of 2005. */
record RoofInsulation(Design design, ThermalValues values, Site site) {
    private static final Input<RValue> CONTINUOUS = Input.of(
            "continuous-r", "Rigid insulation that no roof framing breaks", Inputs.INSULATION_R.type(), Scope.ROOF);
    private static final Input<Boolean> METAL_DECK =
            Input.of("metal-deck", "Has a metal deck", Choice.YES_OR_NO, Scope.ROOF);
    private static final Input<RValue> WET = Input.of(
            "wet-insulation-r", "Insulation above the waterproof membrane", Inputs.INSULATION_R.type(), Scope.ROOF);
    private static final Input<Boolean> ON_PANELS = Input.of(
            "insulation-on-panels", "Its insulation lies on removable ceiling panels", Choice.YES_OR_NO, Scope.ROOF);
    private static final Input<Length> PLENUM_HEIGHT = Input.of(
            "plenum-height",
            "Mean height from the ceiling to the roof",
            Amount.between(0, 100, Length.METRES),
            Scope.ROOF);
    static final List<Input<?>> INPUTS =
            List.of(CONTINUOUS, METAL_DECK, WET, ON_PANELS, PLENUM_HEIGHT, Title24Inputs.CONDITIONED_FLOOR_AREA);

    private static final RValue OVER_FRAMING = RValue.INCH_POUND.of(10);
    private static final Ratio LOST_WHEN_WET = Ratio.PERCENT.of(20);
    private static final List<Integer> WET_ZONES = List.of(1, 16);
    private static final Area SMALL_ROOMS = Area.SQUARE_FEET.of(2000);
    private static final Length HIGH_PLENUM = Length.FEET.of(12);
    /** Outside and inside: what is left of a roof however much is taken from it. */
    private static final RValue AIR_FILMS = RValue.INCH_POUND.of(0.17 + 0.61);

    OneOf<Boolean> isMetal(Surface roof) {
        Value<Boolean> deck = design.value(roof, METAL_DECK);
        return deck.optional().orElse(false)
                ? OneOf.just(true, deck)
                : OneOf.from(values.construction(roof), List.of(Framing.values()))
                        .map(framing -> framing == Framing.METAL_FRAME || framing == Framing.METAL_BUILDING);
    }

    /** All of the table's R-value is continuous, or R-10 is and the table's R-value lies between the members as well. */
    Criterion<RValue> continuity(Surface roof, Criterion<RValue> nominal) {
        Value<RValue> continuous = design.value(roof, CONTINUOUS);
        RValue all = nominal.actual().least();
        RValue between = all.minus(continuous.optional().orElse(OVER_FRAMING)).max(RValue.ZERO);
        Figure<RValue> least = nominal.limit()
                .map(
                        "least continuous insulation R",
                        "the table's R-value, or R-10 with that much more between the members",
                        table -> between.isAtLeast(table) ? OVER_FRAMING.min(table) : table);
        return Figure.of("continuous insulation R", continuous, RValue.DIMENSION)
                .atLeast(least);
    }

    Value<RValue> insulation(Surface roof) {
        if (isDiscounted(roof)) {
            return Value.assumed(RValue.ZERO, "Insulation on removable ceiling panels counts as none.");
        }
        Value<RValue> stated = values.insulation(roof);
        return stated.or(() -> design.value(roof, CONTINUOUS).or(() -> stated));
    }

    Figure<UValue> uValue(Surface roof) {
        Figure<UValue> u = values.uValue(roof);
        if (isDiscounted(roof)) {
            Figure<RValue> insulation = Figure.of("insulation R", values.insulation(roof), RValue.DIMENSION);
            return u.with(insulation, "U", "without the insulation on removable panels", RoofInsulation::without);
        }
        return isWet(roof)
                ? u.with(
                        Figure.of("insulation R above the membrane", design.value(roof, WET), RValue.DIMENSION),
                        "U",
                        "with the insulation above the membrane at 0.8 of its R-value",
                        (dry, wet) -> without(dry, wet.times(LOST_WHEN_WET)))
                : u;
    }

    boolean isWet(Surface roof) {
        return design.value(roof, WET).isKnown()
                && site.zones().optional().orElse(List.of()).stream().anyMatch(WET_ZONES::contains);
    }

    boolean isOnPanels(Surface roof) {
        return design.value(roof, ON_PANELS).optional().orElse(false);
    }

    /** The conditions of the exception to §118(e)3: a few rooms far below the roof of an unconditioned building. */
    Proviso panelException(Surface roof) {
        Figure<Area> conditioned = design.setting(Title24Inputs.CONDITIONED_FLOOR_AREA)
                        .isKnown()
                ? Figure.of(
                        "conditioned floor area", design.setting(Title24Inputs.CONDITIONED_FLOOR_AREA), Area.DIMENSION)
                : Figure.sum(
                        "conditioned floor area",
                        Rooms.of(design, Conditioning.CONDITIONED).stream()
                                .map(room -> Figure.of(Rooms.name(room), Rooms.floorArea(design, room), Area.DIMENSION))
                                .toList(),
                        Area.DIMENSION);
        Source clause = Source.code("§118(e)3");
        return Proviso.all(
                Proviso.of(conditioned.atMost(Figure.exactly("most floor area", SMALL_ROOMS, clause))),
                Proviso.of(Figure.of("height from ceiling to roof", design.value(roof, PLENUM_HEIGHT), Length.DIMENSION)
                        .above(Figure.exactly("least height", HIGH_PLENUM, clause))),
                Rooms.of(design, Conditioning.UNCONDITIONED).isEmpty()
                        ? Proviso.stated(Verdict.FAIL, "No part of the building is unconditioned.")
                        : Proviso.stated(Verdict.PASS, "The rest of the building is unconditioned."));
    }

    private boolean isDiscounted(Surface roof) {
        return isOnPanels(roof) && !panelException(roof).holds();
    }

    private static UValue without(UValue whole, RValue lost) {
        return whole.resistance().minus(lost).max(AIR_FILMS).transmittance().max(whole);
    }
}
