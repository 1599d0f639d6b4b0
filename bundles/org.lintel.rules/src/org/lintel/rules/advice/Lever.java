package org.lintel.rules.advice;

import java.util.List;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Subject;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Quantity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/**
 * An input that a designer can improve.
 *
 * @param best the furthest that products go, given the present value; no suggestion goes beyond it
 * @param unlessEntered what the code takes while the input is not known, if it takes anything
 */
public record Lever<Q extends Quantity<Q>>(Input<Q> input, Scope scope, Reach<Q> best, Optional<Q> unlessEntered) {
    /** How far one subject's value can go. */
    public interface Reach<Q> {
        Q from(Q present, Design design, Subject subject);
    }

    /** Glass passes at most about this much light for the solar heat that it passes. */
    private static final double SELECTIVITY = 2.4;

    private static final double SHGC_OF_CLEAR_GLASS = 0.87;

    /** In the order in which they are tried. */
    public static final List<Lever<?>> COMMON = List.of(
            to(Inputs.U_VALUE, Scope.WINDOW, UValue.SI.of(0.8)),
            to(Inputs.U_VALUE, Scope.WALL, UValue.SI.of(0.1)),
            to(Inputs.U_VALUE, Scope.ROOF, UValue.SI.of(0.08)),
            to(Inputs.U_VALUE, Scope.FLOOR, UValue.SI.of(0.1)),
            to(Inputs.U_VALUE, Scope.SKYLIGHT, UValue.SI.of(1.2)),
            to(Inputs.U_VALUE, Scope.DOOR, UValue.SI.of(0.8)),
            tint(Inputs.SHGC, Scope.WINDOW, 1),
            tint(Inputs.SHGC, Scope.SKYLIGHT, 1),
            tint(Inputs.SHGC, Scope.DOOR, 1),
            tint(Inputs.SC, Scope.WINDOW, SHGC_OF_CLEAR_GLASS),
            tint(Inputs.SC, Scope.SKYLIGHT, SHGC_OF_CLEAR_GLASS),
            new Lever<>(
                    Inputs.VT,
                    Scope.WINDOW,
                    (present, design, glass) -> design.value(glass, Inputs.SHGC)
                            .optional()
                            .map(gain -> gain.times(SELECTIVITY).min(Ratio.FRACTION.of(0.75)))
                            .orElse(present)
                            .max(present)),
            to(Inputs.VT, Scope.SKYLIGHT, Ratio.FRACTION.of(0.15)),
            to(Inputs.REFLECTANCE, Scope.WINDOW, Ratio.FRACTION.of(0.08)),
            to(Inputs.REFLECTANCE, Scope.SKYLIGHT, Ratio.FRACTION.of(0.08)),
            to(Inputs.ABSORPTANCE, Scope.ROOF, Ratio.FRACTION.of(0.2)),
            upTo(Inputs.INSULATION_R, Scope.WALL, RValue.SI.of(7)),
            upTo(Inputs.INSULATION_R, Scope.ROOF, RValue.SI.of(10)),
            upTo(Inputs.INSULATION_R, Scope.FLOOR, RValue.SI.of(7)),
            new Lever<>(Inputs.WATTS, Scope.LUMINAIRE, (present, design, luminaire) -> present.times(0.4)),
            new Lever<>(Inputs.LIGHTING_WATTS, Scope.SPACE, (present, design, room) -> present.times(0.4)),
            new Lever<>(
                    Inputs.OUTDOOR_AIR,
                    Scope.SPACE,
                    (present, design, room) -> design.value(room, Inputs.FLOOR_AREA)
                            .optional()
                            .map(AirflowDensity.SI.of(15)::times)
                            .orElse(present)
                            .max(present)),
            upTo(Inputs.OPENABLE_FRACTION, Scope.WINDOW, Ratio.FRACTION.of(0.9)));

    public Lever(Input<Q> input, Scope scope, Reach<Q> best) {
        this(input, scope, best, Optional.empty());
    }

    /** The same lever, for a credit that the code takes as this value until it is entered. */
    public Lever<Q> from(Q unclaimed) {
        return new Lever<>(input, scope, best, Optional.of(unclaimed));
    }

    Optional<Q> present(Design design, Subject subject) {
        return design.value(subject, input).optional().or(this::unlessEntered);
    }

    /** One that is better the lower it is. */
    public static <Q extends Quantity<Q>> Lever<Q> to(Input<Q> input, Scope scope, Q least) {
        return new Lever<>(input, scope, (present, design, subject) -> present.min(least));
    }

    public static <Q extends Quantity<Q>> Lever<Q> upTo(Input<Q> input, Scope scope, Q most) {
        return new Lever<>(input, scope, (present, design, subject) -> present.max(most));
    }

    private static Lever<Ratio> tint(Input<Ratio> input, Scope scope, double shgcOfOne) {
        return to(input, scope, Ratio.FRACTION.of(0.15 / shgcOfOne));
    }

    /** The most light that glass can pass with this lever at a value; empty for a lever that does not bound it. */
    Optional<Ratio> mostLight(Q value) {
        double shgc = value.base() * (input.equals(Inputs.SC) ? SHGC_OF_CLEAR_GLASS : 1);
        return input.equals(Inputs.SHGC) || input.equals(Inputs.SC)
                ? Optional.of(Ratio.FRACTION.of(shgc * SELECTIVITY))
                : Optional.empty();
    }
}
