package org.lintel.codes.hawaii.lighting;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Table;
import org.lintel.units.Power;
import org.lintel.units.Ratio;

/** The credits for automatic controls: each luminaire's watts × one factor of Table 6-3. */
final class ControlCredits {
    private static final Table FACTORS = new Table(ControlCredits.class, "paf.csv");
    private static final String NONE = "none";
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);
    private static final Ratio DEEP_ENOUGH = Ratio.PERCENT.of(50);

    private static final Input<String> AUTOMATIC = Input.of(
            "automatic-control", "Automatic control (Table 6-3)", FACTORS.rowChoice(), Scope.SPACE, Scope.LUMINAIRE);
    private static final Input<String> DAYLIGHT = Input.of(
            "daylight-control",
            "Daylight control (Table 6-3)",
            new Choice<>(String.class, FACTORS.columns(), Function.identity()),
            Scope.SPACE,
            Scope.LUMINAIRE);
    private static final Input<Ratio> DAYLIT_SHARE = Input.of(
            "daylit-share",
            "Share of the room's watts that daylight controls, in the daylit zone",
            LightingInputs.SHARE,
            Scope.SPACE);
    private static final Input<Ratio> LOWEST_POWER = Input.of(
            "daylight-lowest-power",
            "Share of full power at the daylight control's lowest step",
            LightingInputs.SHARE,
            Scope.SPACE,
            Scope.LUMINAIRE);

    static final List<Input<?>> DECLARED = List.of(AUTOMATIC, DAYLIGHT, DAYLIT_SHARE, LOWEST_POWER);

    /** The lights of a room that have the same controls. */
    record Circuit(InstalledLighting.Room room, String controls, Power watts, Figure<Ratio> factor) {
        Figure<Power> credit() {
            Figure<Power> credit = factor.map(
                    "credit in " + Rooms.name(room.space()) + " for " + controls,
                    "× " + watts.format(INCH_POUND),
                    watts::times);
            return room.counted(credit);
        }
    }

    /** @param roomWide whether the daylight control is entered for the room, only part of which may be daylit */
    private record Controls(String automatic, String daylight, boolean roomWide) {}

    private final Design design;
    private final Set<Space> glazedRooms;
    private final List<Circuit> circuits = new ArrayList<>();
    private final Figure<Power> adjusted;

    private ControlCredits(Design design, ConnectedLighting lighting) {
        this.design = design;
        glazedRooms = Stream.concat(design.surfaces().stream(), design.unconditionedShell().stream())
                .filter(surface -> !SurfaceKinds.isOpaque(surface.getKind()) && surface.getRoom() != null)
                .map(Surface::getRoom)
                .collect(Collectors.toSet());
        lighting.rooms().forEach(this::addCircuits);
        adjusted = circuits.isEmpty()
                ? lighting.total()
                        .named("lighting power")
                        .assuming("No credit is taken for automatic controls unless they are entered.")
                : lighting.total()
                        .against(credit(), "adjusted lighting power", "connected power less credits", Power::minus);
    }

    static ControlCredits of(Inspection check) {
        return check.shared(ControlCredits.class, design -> new ControlCredits(design, ConnectedLighting.of(check)));
    }

    List<Circuit> circuits() {
        return circuits;
    }

    Figure<Power> adjusted() {
        return adjusted;
    }

    Figure<Power> credit() {
        return Figure.sum(
                        "control credit", circuits.stream().map(Circuit::credit).toList(), Power.DIMENSION)
                .assuming(
                        "Credited controls are in series with the switches; timers have daily schedules, an override and 4 h of backup; "
                                + "daylight controls reach 50 % power or less, on luminaires that mostly light the daylit zone.");
    }

    void state(Inspection check) {
        Draft finding = check.finding()
                .listing(
                        circuits.stream().map(circuit -> circuit.room().space()).toList());
        if (circuits.isEmpty()) {
            finding.doesNotApply("No automatic-control or daylight-control earns a credit.");
        } else {
            finding.states(credit());
        }
    }

    /** A combination without a factor of its own takes the best of its parts, never their sum. */
    private static Ratio factor(String automatic, String daylight) {
        if (!FACTORS.text(automatic, daylight).isEmpty()) {
            return Ratio.FRACTION.of(FACTORS.number(automatic, daylight));
        } else if (NONE.equals(daylight)) {
            return Ratio.ZERO;
        }
        List<String> parts = List.of(automatic.split("-and-"));
        return (parts.size() > 1 ? parts : List.of(NONE))
                .stream().map(part -> factor(part, daylight)).reduce(factor(automatic, NONE), Ratio::max);
    }

    /** Watts that are not known earn nothing, and leave the total open anyway. */
    private void addCircuits(InstalledLighting.Room room) {
        Space space = room.space();
        Map<Controls, Power> watts = new LinkedHashMap<>();
        Optional<Power> whole =
                InstalledLighting.stated(design, space, Inputs.LIGHTING_WATTS).optional();
        whole.ifPresent(all -> watts.put(controls(space, space), all));
        for (Luminaire luminaire : whole.isPresent() ? List.<Luminaire>of() : InstalledLighting.luminairesIn(space)) {
            Controls controls = controls(luminaire, space);
            if (isAutomatic(controls) && !ConnectedLighting.isExterior(design, luminaire)) {
                watts.merge(
                        controls,
                        ConnectedLighting.rating(design, luminaire).optional().orElse(Power.ZERO),
                        Power::plus);
            }
        }
        watts.forEach((controls, power) -> {
            if (isAutomatic(controls)) {
                String words = Stream.of(controls.automatic(), controls.daylight() + " daylight control")
                        .filter(word -> !word.startsWith(NONE))
                        .collect(Collectors.joining(" with "));
                circuits.add(new Circuit(room, words, power, factor(space, controls, words)));
            }
        });
    }

    private static boolean isAutomatic(Controls controls) {
        return !NONE.equals(controls.automatic()) || !NONE.equals(controls.daylight());
    }

    private Controls controls(Element lights, Space room) {
        String automatic = ownOrRoom(lights, room, AUTOMATIC).orElse(NONE);
        boolean works = glazedRooms.contains(room)
                && ownOrRoom(lights, room, LOWEST_POWER).orElse(Ratio.ZERO).isAtMost(DEEP_ENOUGH);
        String daylight = works ? ownOrRoom(lights, room, DAYLIGHT).orElse(NONE) : NONE;
        return new Controls(
                automatic,
                daylight,
                !NONE.equals(daylight)
                        && design.value(room, DAYLIGHT)
                                .optional()
                                .filter(daylight::equals)
                                .isPresent());
    }

    private <T> Optional<T> ownOrRoom(Element lights, Space room, Input<T> input) {
        return design.value(lights, input).or(() -> design.value(room, input)).optional();
    }

    private Figure<Ratio> factor(Space room, Controls controls, String words) {
        Ratio daylit = factor(controls.automatic(), controls.daylight());
        Ratio elsewhere = factor(controls.automatic(), NONE);
        String name = "power adjustment factor for " + words;
        return controls.roomWide()
                ? Figure.within(
                                "daylit share of " + Rooms.name(room),
                                design.value(room, DAYLIT_SHARE),
                                Ratio.ZERO,
                                WHOLE)
                        .map(
                                name,
                                FACTORS.name() + ", weighted by the daylit share",
                                share -> elsewhere.plus(daylit.minus(elsewhere).times(share)))
                : Figure.exactly(name, daylit, Source.code(FACTORS.name()));
    }
}
