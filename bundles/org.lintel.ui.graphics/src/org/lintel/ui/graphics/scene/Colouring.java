package org.lintel.ui.graphics.scene;

import java.util.Arrays;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.values.Inputs;
import org.lintel.plan.Fill;
import org.lintel.ui.graphics.Legend;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.tree.Aspect;
import org.lintel.ui.tree.SurfaceGroup;
import org.lintel.units.Numbers;
import org.lintel.units.UValue;
import org.lintel.units.Unit;
import org.lintel.units.UnitSystem;

/** What the colours of the 3D view stand for. All but the verdict are of the envelope's surfaces. */
enum Colouring {
    VERDICT("Verdict"),
    KIND("Surface kind"),
    ORIENTATION("Orientation"),
    U_VALUE("U-value");

    /** @param rank its place in the legend */
    record Band(int rank, Legend.Key key) {
        Band(int rank, String text, Fill fill) {
            this(rank, new Legend.Key(text, fill));
        }
    }

    /** From cold to hot. None is a verdict's red or green, and lightness rises throughout. */
    private static final int[] RAMP = {0x3B3F9E, 0x7A43B0, 0xB04FA5, 0xDC6C88, 0xF5946B, 0xFDC15C, 0xF4EE6A};

    private static final double[] SI_STEPS = {0.2, 0.35, 0.6, 1.2, 2, 3.5};
    private static final double[] INCH_POUND_STEPS = {0.04, 0.08, 0.15, 0.3, 0.6, 0.9};

    private final String label;

    Colouring(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    Band band(Surface surface, Outcome outcome) {
        return switch (this) {
            case KIND -> kind(SurfaceGroup.of(surface));
            case ORIENTATION -> aspect(Aspect.of(surface, outcome.design()));
            case U_VALUE ->
                outcome.design()
                        .value(surface, Inputs.U_VALUE)
                        .optional()
                        .map(value -> uValue(value, outcome.units()))
                        .orElseGet(() -> new Band(RAMP.length, "Unknown", new Fill(0xD5D7DA, Fill.Pattern.DOTS)));
            case VERDICT -> throw new IllegalStateException("Verdicts are of elements, not of surfaces");
        };
    }

    private static Band kind(SurfaceGroup group) {
        int colour =
                switch (group.kind()) {
                    case WALL -> 0xE3B98A;
                    case ROOF -> 0xA982BD;
                    case FLOOR -> 0x9AA7B4;
                    case WINDOW -> 0x4FA3E3;
                    case DOOR -> 0xA86A38;
                    case SKYLIGHT -> 0x55D6CF;
                };
        Fill fill =
                switch (group.facing()) {
                    case OUTDOORS -> Fill.plain(colour);
                    case GROUND -> new Fill(colour, Fill.Pattern.DOTS).towards(0x3A2A14, 0.45);
                    case UNCONDITIONED -> new Fill(colour, Fill.Pattern.STRIPES).towards(0xFFFFFF, 0.35);
                };
        return new Band(
                Facing.values().length * group.kind().ordinal() + group.facing().ordinal(), group.label(), fill);
    }

    private static Band aspect(Aspect aspect) {
        int colour =
                switch (aspect) {
                    case NORTH -> 0x4A82D6;
                    case EAST -> 0x5FD0C5;
                    case SOUTH -> 0xF5A03C;
                    case WEST -> 0xC671B4;
                    case UNKNOWN -> 0xB9B0A0;
                    case UP -> 0xE4E1DA;
                    case DOWN -> 0x70767E;
                };
        return new Band(aspect.ordinal(), aspect.label(), Fill.plain(colour));
    }

    private static Band uValue(UValue value, UnitSystem units) {
        Unit<UValue> unit = UValue.DIMENSION.unit(units);
        double[] steps = units == UnitSystem.SI ? SI_STEPS : INCH_POUND_STEPS;
        int rank = (int) Arrays.stream(steps)
                .filter(step -> !value.isAtMost(unit.of(step)))
                .count();
        String range;
        if (rank == steps.length) {
            range = "over " + Numbers.format(steps[rank - 1]);
        } else {
            range = (rank == 0 ? "up" : Numbers.format(steps[rank - 1])) + " to " + Numbers.format(steps[rank]);
        }
        return new Band(rank, range, Fill.plain(RAMP[rank]));
    }
}
