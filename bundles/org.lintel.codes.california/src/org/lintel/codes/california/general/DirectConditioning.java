package org.lintel.codes.california.general;

import java.util.List;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.HeatFlow;
import org.lintel.units.Temperature;

/** How a room is conditioned by the definitions of §101, from the heating and cooling that it is given. */
final class DirectConditioning {
    private static final Amount<HeatFlow> OUTPUT = Amount.between(0, 1e5, HeatFlow.KILOWATTS);

    static final Input<HeatFlow> HEATING =
            Input.of("room-heating", "Output of the room's mechanical heating", OUTPUT, Scope.SPACE);
    static final Input<HeatFlow> COOLING =
            Input.of("room-cooling", "Capacity of the room's mechanical cooling", OUTPUT, Scope.SPACE);
    static final Input<Temperature> PROCESS_TEMPERATURE = Input.of(
            "process-temperature",
            "Temperature at which the room is held for a process",
            Amount.between(-150, 500, Temperature.FAHRENHEIT),
            Scope.SPACE);
    static final Input<Boolean> WOOD_OR_EVAPORATIVE =
            Input.of("wood-or-evaporative", "Has wood heating or evaporative cooling", Choice.YES_OR_NO, Scope.SPACE);
    static final List<Input<?>> INPUTS = List.of(HEATING, COOLING, PROCESS_TEMPERATURE, WOOD_OR_EVAPORATIVE);

    /** In Btu/h for each ft². */
    private static final double DIRECT_HEATING = 10;

    private static final double DIRECT_COOLING = 5;
    private static final Temperature COLDEST = Temperature.FAHRENHEIT.of(55);
    private static final Temperature WARMEST = Temperature.FAHRENHEIT.of(90);

    private DirectConditioning() {}

    static void check(Inspection check) {
        eachDescribed(check);
        if (described(check.design()).isEmpty()) {
            check.finding()
                    .doesNotApply("No room has its heating or cooling entered, so each room's conditioning stands.");
        }
    }

    static void eachDescribed(Inspection check) {
        described(check.design()).forEach(room -> write(check, room));
    }

    private static List<Space> described(Design design) {
        return design.rooms().stream()
                .filter(room -> INPUTS.stream()
                        .anyMatch(input -> design.value(room, input).isKnown()))
                .toList();
    }

    /** A room that is entered as conditioned may be so indirectly, and that asks no less of it. */
    private static void write(Inspection check, Space room) {
        Design design = check.design();
        Value.Known<Conditioning> inForce = design.conditioning(room);
        Draft finding = check.finding(room);
        List<Conditioning> found = classify(design, room, finding);
        String classes = found.stream().map(Choice::word).collect(Collectors.joining(" or "));
        String sentence = "By its heating and cooling the room is " + classes + ".";
        boolean stricter = inForce.isEntered() && inForce.value() == Conditioning.CONDITIONED;
        if (found.equals(List.of(inForce.value())) || stricter && found.size() == 1) {
            finding.passes(sentence);
        } else if (found.contains(inForce.value())) {
            finding.undetermined(sentence);
            if (inForce.value() != Conditioning.CONDITIONED) {
                finding.decisive();
            }
        } else {
            finding.decisive()
                    .given(Value.missing(Inputs.CONDITIONING, room))
                    .undetermined(sentence + " The other rules took it as " + Choice.word(inForce.value())
                            + "; enter its conditioning.");
        }
    }

    /** The classes that the room may have. */
    private static List<Conditioning> classify(Design design, Space room, Draft finding) {
        Value<Temperature> process = design.value(room, PROCESS_TEMPERATURE);
        if (process.optional()
                .filter(held -> !held.isAtLeast(COLDEST) || !held.isAtMost(WARMEST))
                .isPresent()) {
            finding.given(PROCESS_TEMPERATURE, process);
            return List.of(Conditioning.SEMI_CONDITIONED);
        }
        Figure<Area> floor = Figure.of("floor area", Rooms.floorArea(design, room), Area.DIMENSION);
        Criterion<HeatFlow> heated = exceeds("heating", design.value(room, HEATING), floor, DIRECT_HEATING);
        Criterion<HeatFlow> cooled = exceeds("cooling", design.value(room, COOLING), floor, DIRECT_COOLING);
        finding.given(heated).given(cooled);
        Verdict direct = Verdicts.any(List.of(heated.verdict(), cooled.verdict()));
        boolean some = heated.actual().least().plus(cooled.actual().least()).base() > 0
                || design.value(room, WOOD_OR_EVAPORATIVE).optional().orElse(false);
        if (direct == Verdict.PASS) {
            return List.of(Conditioning.CONDITIONED);
        } else if (direct == Verdict.FAIL) {
            return List.of(some ? Conditioning.SEMI_CONDITIONED : Conditioning.UNCONDITIONED);
        }
        return some
                ? List.of(Conditioning.CONDITIONED, Conditioning.SEMI_CONDITIONED)
                : List.of(Conditioning.CONDITIONED, Conditioning.SEMI_CONDITIONED, Conditioning.UNCONDITIONED);
    }

    private static Criterion<HeatFlow> exceeds(String name, Value<HeatFlow> output, Figure<Area> floor, double rate) {
        return Figure.of(name, output, HeatFlow.DIMENSION)
                .above(floor.map(
                        name + " that conditions it directly",
                        (int) rate + " Btu/h·ft², §101",
                        area -> HeatFlow.BTU_PER_HOUR.of(rate * area.in(Area.SQUARE_FEET))));
    }
}
