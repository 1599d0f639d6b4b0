package org.lintel.codes.hawaii.envelope;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.Thickness;

/** What a radiant barrier must meet to earn its credit. */
final class RadiantBarrier {
    private static final String CLAUSE = "8.3, radiant barriers";
    private static final Ratio GREATEST_EMISSIVITY = Ratio.FRACTION.of(0.10);
    private static final Thickness LEAST_GAP = Thickness.INCHES.of(0.75);
    private static final Ratio LEAST_VENTING = Ratio.FRACTION.of(1 / 150.0);
    private static final Angle LEAST_DECK_SLOPE = Angle.DEGREES.of(14);

    private RadiantBarrier() {}

    /** What is still to be entered of a barrier that may qualify. */
    static List<Value<?>> missing(Design design, Surface roof) {
        boolean vaulted = design.value(roof, EnvelopeInputs.CEILING)
                .optional()
                .filter(form -> form != EnvelopeInputs.Ceiling.ATTIC)
                .isPresent();
        return Stream.<Input<?>>of(
                        EnvelopeInputs.EMISSIVITY,
                        EnvelopeInputs.AIR_GAP,
                        EnvelopeInputs.VENT_AREA,
                        EnvelopeInputs.VENTED_AREA,
                        vaulted ? EnvelopeInputs.VENTED_HIGH_AND_LOW : EnvelopeInputs.CEILING)
                .<Value<?>>map(input -> design.value(roof, input))
                .toList();
    }

    /** Empty for a roof that claims none. */
    static Optional<Proviso> conditions(Design design, Surface roof) {
        EnvelopeInputs.Mounting mounting =
                design.value(roof, EnvelopeInputs.BARRIER).optional().orElse(EnvelopeInputs.Mounting.NONE);
        if (mounting == EnvelopeInputs.Mounting.NONE) {
            return Optional.empty();
        }
        Proviso overAttic = ceilingIs(design, roof, EnvelopeInputs.Ceiling.ATTIC);
        return Optional.of(Proviso.all(
                Proviso.of(Figures.entered(design, roof, EnvelopeInputs.EMISSIVITY, "emissivity")
                        .atMost(Figures.limit(GREATEST_EMISSIVITY, CLAUSE))),
                Proviso.of(Figures.entered(design, roof, EnvelopeInputs.AIR_GAP, "air gap")
                        .atLeast(Figures.limit(LEAST_GAP, CLAUSE))),
                Proviso.of(venting(design, roof, LEAST_VENTING, "1/150")),
                Proviso.any(overAttic, Proviso.yes(design, roof, EnvelopeInputs.VENTED_HIGH_AND_LOW)),
                switch (mounting) {
                    case UNDER_CHORDS -> overAttic;
                    case ON_DECK ->
                        Proviso.all(
                                ceilingIs(design, roof, EnvelopeInputs.Ceiling.OPEN_BEAM),
                                Proviso.of(Figure.exactly("roof slope", roof.getTilt(), Source.geometry())
                                        .atLeast(Figures.limit(LEAST_DECK_SLOPE, CLAUSE))));
                    case DRAPED_OVER_CHORDS, BETWEEN_CHORDS, ON_ATTIC_FLOOR, NONE ->
                        Proviso.is(
                                design,
                                roof,
                                EnvelopeInputs.BARRIER,
                                List.of(
                                        EnvelopeInputs.Mounting.DRAPED_OVER_CHORDS,
                                        EnvelopeInputs.Mounting.BETWEEN_CHORDS));
                }));
    }

    private static Proviso ceilingIs(Design design, Surface roof, EnvelopeInputs.Ceiling form) {
        return Proviso.is(design, roof, EnvelopeInputs.CEILING, List.of(form));
    }

    static Criterion<Area> venting(Design design, Surface roof, Ratio least, String inWords) {
        return Figures.entered(design, roof, EnvelopeInputs.VENT_AREA, "free vent area")
                .atLeast(Figures.entered(design, roof, EnvelopeInputs.VENTED_AREA, "attic floor or ceiling area")
                        .map("least vent area", inWords + " of it", area -> area.times(least)));
    }
}
