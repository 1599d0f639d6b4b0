package org.lintel.codes.hawaii.envelope;

import java.util.List;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Factor;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.Thickness;

/** What the envelope rules ask beyond the common inputs. Each is optional unless a finding asks for it. */
final class EnvelopeInputs {
    enum Mounting {
        DRAPED_OVER_CHORDS,
        BETWEEN_CHORDS,
        UNDER_CHORDS,
        ON_DECK,
        ON_ATTIC_FLOOR,
        NONE
    }

    enum Ceiling {
        ATTIC,
        VAULTED,
        OPEN_BEAM
    }

    enum InteriorShade {
        LIGHT_BLIND,
        MEDIUM_BLIND,
        LIGHT_DRAPERY,
        MEDIUM_DRAPERY,
        DARK_DRAPERY
    }

    private static final Amount<Ratio> SHARE = Amount.between(0, 1, Ratio.FRACTION);
    private static final Amount<Ratio> PROJECTION = Amount.between(0, 100, Ratio.FRACTION);
    private static final Amount<RValue> PATH = Amount.between(0.04, 50, RValue.SI);
    private static final Amount<Factor> LOAD = Amount.between(0.001, 1e9, Factor.PLAIN);

    static final Input<Count> DEGREE_DAYS = Input.setting(
            "heating-degree-days", "Heating degree days, base 65 °F", Amount.between(0, 20_000, Count.EACH));
    static final Input<Factor> SC_PER_SHGC = Input.setting(
            "sc-per-shgc", "Shading coefficient for each unit of SHGC", Amount.between(1, 1.3, Factor.PLAIN));
    static final Input<Factor> PROPOSED_LOAD =
            Input.setting("proposed-cooling-load", "Proposed cooling load from ENV1", LOAD);
    static final Input<Factor> REFERENCE_LOAD =
            Input.setting("reference-cooling-load", "Reference cooling load from ENV1", LOAD);

    static final Input<RValue> CAVITY_PATH =
            Input.of("cavity-path-r", "Total R between the framing, with air films", PATH, Scope.WALL, Scope.ROOF);
    static final Input<RValue> FRAMING_PATH = Input.of(
            "framing-path-r", "Total R through the framing or its zone, with air films", PATH, Scope.WALL, Scope.ROOF);
    static final Input<Ratio> FRAMING_SHARE = Input.of(
            "framing-path-share", "Share of the area that is framing or its zone", SHARE, Scope.WALL, Scope.ROOF);
    static final Input<Boolean> FULLY_SHADED =
            Input.of("fully-shaded", "Out of direct sun all day, all year", Choice.YES_OR_NO, Scope.WALL, Scope.ROOF);

    static final Input<Area> VENT_AREA = Input.of(
            "roof-vent-area", "Free area of the roof's vents", Amount.between(0, 1e5, Area.SQUARE_METRES), Scope.ROOF);
    static final Input<Area> VENTED_AREA = Input.of(
            "attic-area",
            "Attic floor or ceiling that those vents serve",
            Amount.between(0.1, 1e6, Area.SQUARE_METRES),
            Scope.ROOF);
    static final Input<Ceiling> CEILING =
            Input.of("ceiling-form", "Ceiling under the roof", Choice.of(Ceiling.class), Scope.ROOF);
    static final Input<Mounting> BARRIER =
            Input.of("radiant-barrier", "Mounting of the radiant barrier", Choice.of(Mounting.class), Scope.ROOF);
    static final Input<Ratio> EMISSIVITY =
            Input.of("barrier-emissivity", "Emissivity of the radiant barrier", SHARE, Scope.ROOF);
    static final Input<Thickness> AIR_GAP = Input.of(
            "barrier-air-gap",
            "Least air gap at the radiant barrier",
            Amount.between(0, 10, Thickness.METRES),
            Scope.ROOF);
    static final Input<Boolean> VENTED_HIGH_AND_LOW = Input.of(
            "vented-high-and-low", "Each air space is vented evenly at top and bottom", Choice.YES_OR_NO, Scope.ROOF);

    static final Input<Ratio> OVERHANG_PF = Input.of(
            "overhang-pf",
            "Projection factor of an overhang or level louvers",
            PROJECTION,
            Scope.WALL,
            Scope.WINDOW,
            Scope.DOOR);
    static final Input<Ratio> FIN_PF =
            Input.of("fin-pf", "Projection factor of fins or upright louvers", PROJECTION, Scope.WINDOW, Scope.DOOR);
    static final Input<InteriorShade> INTERIOR_SHADE = Input.of(
            "interior-shade", "Interior shade (Table 3-I)", Choice.of(InteriorShade.class), Scope.WINDOW, Scope.DOOR);
    static final Input<Ratio> SCREEN_SC =
            Input.of("exterior-shade-sc", "Shading coefficient of an exterior screen", SHARE, Scope.WINDOW, Scope.DOOR);

    static final Input<Boolean> JALOUSIE = Input.of(
            "jalousie",
            "A jalousie or another opening that cannot be sealed",
            Choice.YES_OR_NO,
            Scope.WINDOW,
            Scope.DOOR);
    static final Input<Boolean> ENTRANCE = Input.of("entrance", "A commercial entrance", Choice.YES_OR_NO, Scope.DOOR);
    static final Input<Boolean> SELF_CLOSING =
            Input.of("self-closing", "Self-closing or revolving action", Choice.YES_OR_NO, Scope.DOOR);

    static final List<Input<?>> ALL = List.of(
            DEGREE_DAYS,
            SC_PER_SHGC,
            PROPOSED_LOAD,
            REFERENCE_LOAD,
            CAVITY_PATH,
            FRAMING_PATH,
            FRAMING_SHARE,
            FULLY_SHADED,
            VENT_AREA,
            VENTED_AREA,
            CEILING,
            BARRIER,
            EMISSIVITY,
            AIR_GAP,
            VENTED_HIGH_AND_LOW,
            OVERHANG_PF,
            FIN_PF,
            INTERIOR_SHADE,
            SCREEN_SC,
            JALOUSIE,
            ENTRANCE,
            SELF_CLOSING);

    private EnvelopeInputs() {}
}
