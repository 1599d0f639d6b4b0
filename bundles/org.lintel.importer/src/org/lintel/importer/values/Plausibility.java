package org.lintel.importer.values;

import java.util.List;
import java.util.Optional;
import org.lintel.model.Covering;
import org.lintel.model.CurtainWall;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Frame;
import org.lintel.model.Panel;
import org.lintel.model.Skylight;
import org.lintel.model.Structure;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Airflow;
import org.lintel.units.HeatCapacity;
import org.lintel.units.Power;
import org.lintel.units.Quantity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** Withholds values that are too good to be true, and marks those that are merely odd. */
final class Plausibility {
    /** The U-values, in W/m²K, of the constructions that Revit's templates give windows, doors and panels. */
    private static final List<Double> REVIT_DEFAULTS = List.of(3.6886, 5.5617, 3.7021, 6.7069);

    /** In W/m²K: better than any that is built, as good as the best, and worse than a bare sheet with its air films. */
    private enum Band {
        OPAQUE(0.06, 0.1, 5.9),
        DOOR(0.3, 0.6, 7.5),
        GLAZING(0.5, 0.75, 7.5),
        /** A curb adds surface, so a skylight can lose more than a flat sheet. */
        SKYLIGHT(0.5, 0.75, 11.5);

        private final double impossible;
        private final double exceptional;
        private final double worst;

        Band(double impossible, double exceptional, double worst) {
            this.impossible = impossible;
            this.exceptional = exceptional;
            this.worst = worst;
        }
    }

    private Plausibility() {}

    static void review(Exported subject) {
        subject.fact(Inputs.U_VALUE).ifPresent(value -> reviewU(subject, value));
        atLeast(subject, Inputs.SHGC, Ratio.FRACTION.of(0.05));
        atLeast(subject, Inputs.SC, Ratio.FRACTION.of(0.05));
        atLeast(subject, Inputs.WATTS, Power.WATTS.of(0.5));
        atMost(subject, Inputs.INSULATION_R, RValue.SI.of(10.9));
        atMost(subject, Inputs.HEAT_CAPACITY, HeatCapacity.SI.of(5000));
        atMost(subject, Inputs.AIRFLOW, Airflow.LITRES_PER_SECOND.of(10_000));
        atMost(subject, Inputs.OUTDOOR_AIR, Airflow.LITRES_PER_SECOND.of(20_000));
        subject.fact(Inputs.WATTS)
                .filter(watts -> !watts.value().isAtMost(Power.WATTS.of(2000)))
                .ifPresent(watts ->
                        subject.doubt(Inputs.WATTS, quoted(Inputs.WATTS, watts) + " is very high for one luminaire."));
    }

    private static void reviewU(Exported subject, Value.Known<UValue> value) {
        double u = value.value().base();
        Band band = band(subject);
        String quoted = quoted(Inputs.U_VALUE, value);
        boolean unitInDoubt = value.assumptions().contains(Amounts.TAKEN_AS_SI);
        if (u < band.impossible || u < band.exceptional && unitInDoubt) {
            subject.withhold(
                    Inputs.U_VALUE, quoted + " is too good to be true, and may be in " + UValue.INCH_POUND + ".");
        } else if (value.source().kind() != Source.Kind.IFC_PROPERTY) {
            return;
        } else if (u < band.exceptional) {
            subject.doubt(
                    Inputs.U_VALUE,
                    quoted + " is exceptionally good; check that it is not in " + UValue.INCH_POUND + ".");
        } else if (band != Band.OPAQUE && REVIT_DEFAULTS.stream().anyMatch(known -> Math.abs(u - known) < 6e-4)) {
            libraryDefault(subject, quoted + " is a default of Revit's library, and may not describe the product.");
        } else if (u > band.worst && !isMinor(subject.element())) {
            subject.doubt(Inputs.U_VALUE, quoted + " is higher than air films alone allow; the true value is lower.");
        }
        if (band == Band.OPAQUE
                && subject.isFromRevit()
                && !Mapping.isOwnSet(value.source().detail().split("\\.")[0])) {
            subject.fact(Inputs.U_VALUE)
                    .ifPresent(kept -> subject.state(Inputs.U_VALUE, kept.assuming(MaterialLayer.SUMMED_BY_REVIT)));
        }
    }

    /** The same library entry gives the solar values. */
    private static void libraryDefault(Exported subject, String sentence) {
        subject.doubt(Inputs.U_VALUE, sentence);
        for (Input<Ratio> input : List.of(Inputs.SHGC, Inputs.VT)) {
            subject.fact(input).ifPresent(value -> subject.doubt(input, sentence));
        }
    }

    private static Band band(Exported subject) {
        Element element = subject.element();
        Optional<Double> glazed =
                subject.fact(Inputs.GLAZED_FRACTION).map(share -> share.value().base());
        if (element instanceof Door) {
            return glazed.orElse(0.0) > 0.5 ? Band.GLAZING : Band.DOOR;
        } else if (element instanceof Panel || element instanceof CurtainWall) {
            return glazed.orElse(1.0) == 0 ? Band.OPAQUE : Band.GLAZING;
        } else if (element instanceof Skylight) {
            return Band.SKYLIGHT;
        }
        return element instanceof Filling ? Band.GLAZING : Band.OPAQUE;
    }

    /** A thin finish or a metal section has a high U-value as a matter of course. */
    private static boolean isMinor(Element element) {
        return element instanceof Covering || element instanceof Frame || element instanceof Structure;
    }

    /** A deliberate 0 is a statement, not a slip of the unit. */
    private static <Q extends Quantity<Q>> void atLeast(Exported subject, Input<Q> input, Q least) {
        subject.fact(input)
                .filter(value -> value.value().base() != 0 && !value.value().isAtLeast(least))
                .ifPresent(value -> subject.withhold(input, quoted(input, value) + " is too low to be true."));
    }

    private static <Q extends Quantity<Q>> void atMost(Exported subject, Input<Q> input, Q most) {
        subject.fact(input)
                .filter(value -> !value.value().isAtMost(most))
                .ifPresent(value -> subject.withhold(
                        input, quoted(input, value) + " is too high to be true, and may be in another unit."));
    }

    private static <Q extends Quantity<Q>> String quoted(Input<Q> input, Value.Known<Q> value) {
        return input.label() + " " + value.value().format(UnitSystem.SI) + " (" + value.source() + ")";
    }
}
