package org.lintel.codes.hawaii.lighting;

import static org.lintel.model.Verdict.PASS;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Claims;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Numbers;
import org.lintel.units.Power;
import org.lintel.units.Ratio;

/** The switches and other controls of a lit room (6.3(b)). */
record RoomControls(Design design, InstalledLighting.Room room, Figure<Power> watts) {
    private static final Area AREA_PER_POINT = Area.SQUARE_FEET.of(450);
    private static final Power WATTS_PER_CONTROL = Power.WATTS.of(1500);
    private static final Count POINTS_OF_A_WHOLE_SPACE = Count.EACH.of(3);
    private static final Set<SpaceUse> WITHOUT_TASKS = EnumSet.of(
            SpaceUse.STORAGE,
            SpaceUse.RESTROOM,
            SpaceUse.BATHROOM,
            SpaceUse.CORRIDOR,
            SpaceUse.STAIR,
            SpaceUse.SHAFT,
            SpaceUse.PARKING);

    /** Table 6-2. */
    private enum Control {
        SWITCH("on-off-switches", "On-off switches (a three-way pair is one)", 1),
        SENSOR("occupancy-sensors", "Occupancy sensors", 2),
        TIMER("room-timers", "Timers that are set from the room", 2),
        THREE_LEVEL("three-level-controls", "Controls with three levels, off included", 2),
        FOUR_LEVEL("four-level-controls", "Controls with four levels, off included", 3),
        DIMMER("dimmers", "Automatic or continuous dimmers", 3);

        private final Input<Count> input;
        private final int points;

        Control(String key, String label, int points) {
            input = Input.of(key, label, LightingInputs.NUMBER, Scope.SPACE);
            this.points = points;
        }
    }

    private static final Input<Count> TASKS =
            Input.of("task-locations", "Task locations (each desk is one)", LightingInputs.NUMBER, Scope.SPACE);
    private static final Input<Boolean> USED_AS_A_WHOLE = Input.of(
            "used-as-a-whole", "A lobby, store or warehouse that is used as a whole", Choice.YES_OR_NO, Scope.SPACE);
    private static final Input<Power> UNSWITCHED = Input.of(
            "unswitched-watts",
            "Lighting that no control turns off, apart from emergency, exit and security lights",
            LightingInputs.WATTS,
            Scope.SPACE);

    static final List<Input<?>> DECLARED = Stream.<Input<?>>concat(
                    Stream.of(Control.values()).map(control -> control.input),
                    Stream.of(TASKS, USED_AS_A_WHOLE, UNSWITCHED))
            .toList();

    /** A room whose luminaires alone are replaced keeps its controls. */
    static List<RoomControls> of(Inspection check) {
        ConnectedLighting lighting = ConnectedLighting.of(check);
        return lighting.rooms().stream()
                .filter(room -> Work.status(check.design(), room.space())
                        .optional()
                        .filter(Work.Status.ALTERED::equals)
                        .isEmpty())
                .map(room -> new RoomControls(check.design(), room, lighting.in(room)))
                .filter(controls -> controls.watts().most().base() > 0)
                .toList();
    }

    static Consumer<Inspection> each(Function<RoomControls, Proviso> test) {
        return check -> of(check).forEach(controls -> {
            Draft finding =
                    test.apply(controls).conclude(check.finding(controls.room().space()), INCH_POUND);
            if (!controls.installedPoints().isExact()) {
                finding.remarking("Enter any of "
                        + Stream.of(Control.values())
                                .map(control -> control.input.key())
                                .collect(Collectors.joining(", "))
                        + ".");
            }
            Figure<Ratio> counts = controls.room().share();
            if (finding.verdict() != PASS && !counts.isExact()) {
                finding.given(counts).inDoubt("The room is exempt if it is part of a dwelling.");
            }
        });
    }

    Proviso shutOff() {
        Value<Power> unswitched = design.value(room.space(), UNSWITCHED)
                .or(() -> Value.assumed(
                        Power.ZERO, "A room's controls turn off all its lights, unless unswitched-watts is entered."));
        return Proviso.all(
                Proviso.of(installed("number of controls", control -> 1)
                        .atLeast(Figures.limit(Count.EACH.of(1), "6.3(b)(1)"))),
                Proviso.of(
                                OneOf.from(unswitched.map(left -> left.base() == 0), List.of()),
                                "They turn off all the lights.",
                                "Some lights cannot be turned off.",
                                "")
                        .remediedBy("a control for all the lights"));
    }

    Proviso enoughPoints() {
        return Proviso.of(points());
    }

    Criterion<Count> points() {
        Figure<Count> required = tasks().with(
                        GrossLightedArea.net(design, room.space()),
                        "required control points",
                        "1, and 1 for each task location or each 450 ft², whichever is fewer",
                        (tasks, floor) ->
                                Count.EACH.of(1).plus(tasks.min(Figures.roundedUp(floor.over(AREA_PER_POINT)))));
        return installedPoints()
                .atLeast(
                        Claims.isMade(design, room.space(), USED_AS_A_WHOLE)
                                ? required.map(
                                        "required control points of a space used as a whole",
                                        "no more than 3",
                                        POINTS_OF_A_WHOLE_SPACE::min)
                                : required);
    }

    Proviso enoughControls() {
        Proviso byWatts = Proviso.of(controls());
        return Claims.isMade(design, room.space(), USED_AS_A_WHOLE)
                ? Proviso.any(
                        byWatts,
                        Proviso.of(installedPoints()
                                .atLeast(Figures.limit(POINTS_OF_A_WHOLE_SPACE, "6.3(b), a space used as a whole"))))
                : byWatts;
    }

    Criterion<Count> controls() {
        return installed("number of controls", control -> 1)
                .atLeast(watts.map(
                        "required controls",
                        "1 for each 1,500 W",
                        all -> Figures.roundedUp(all.over(WATTS_PER_CONTROL))));
    }

    Figure<Count> tasks() {
        Value<Count> entered = design.value(room.space(), TASKS);
        boolean none = !entered.isKnown()
                && design.value(room.space(), Inputs.SPACE_USE)
                        .optional()
                        .filter(WITHOUT_TASKS::contains)
                        .isPresent();
        return Figure.of(
                "task locations",
                none
                        ? Value.assumed(
                                Count.EACH.of(0),
                                "A store room, toilet, corridor, stair or garage has no task-locations unless entered.")
                        : entered,
                Count.DIMENSION);
    }

    private Figure<Count> installedPoints() {
        return installed("number of control points", control -> control.points);
    }

    /** Once one kind of control is entered, the room has none of the others. */
    private Figure<Count> installed(String name, ToDoubleFunction<Control> worth) {
        List<Figure<Count>> terms = new ArrayList<>();
        for (Control control : Control.values()) {
            design.value(room.space(), control.input)
                    .known()
                    .ifPresent(number -> terms.add(Figure.of(control.input.key(), number, Count.DIMENSION)
                            .map(
                                    name + " from " + control.input.key(),
                                    Numbers.format(worth.applyAsDouble(control)) + " each",
                                    each -> each.times(worth.applyAsDouble(control)))));
        }
        return terms.isEmpty()
                ? Figure.of(name, Value.missing(Control.SWITCH.input, room.space()), Count.DIMENSION)
                : Figure.sum(name, terms, Count.DIMENSION)
                        .assuming("A room has only the lighting controls that are entered.");
    }
}
