package org.lintel.codes.hawaii.envelope;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** The U-value of an opaque assembly: as stated, or from its parallel paths (8.3(b)). */
final class UValues {
    /** Timber in an empty cavity can lower the U-value a little, and so can air films that the sum left out. */
    private static final double LEAST_SHARE_OF_A_SUM = 0.85;

    private UValues() {}

    static Figure<UValue> of(Design design, Surface surface) {
        String name = "U of " + Fabric.typeName(surface);
        Value<UValue> u = value(design, surface);
        if (!leavesOutFraming(design, surface, u)) {
            return Figure.of(name, u, UValue.DIMENSION);
        }
        UValue sum = u.optional().orElseThrow();
        return Figure.within(
                        name,
                        Value.missing(Inputs.U_VALUE, surface),
                        sum.times(LEAST_SHARE_OF_A_SUM),
                        UValue.SI.of(Double.POSITIVE_INFINITY))
                .assuming("The model's U-value of " + sum.format(INCH_POUND)
                        + " only sums layers, where 8.3(b) counts framing. It can fail an assembly but not pass it.");
    }

    private static boolean leavesOutFraming(Design design, Surface surface, Value<UValue> u) {
        if (!MaterialLayer.isPlainSum(u)) {
            return false;
        }
        List<MaterialLayer> layers = Fabric.layers(surface);
        return layers.stream().anyMatch(MaterialLayer::framed)
                || design.value(surface, Inputs.CONSTRUCTION)
                        .optional()
                        .map(kind -> kind != Framing.MASS && kind != Framing.OTHER)
                        .orElseGet(() -> MaterialLayer.mayHideFraming(layers));
    }

    /** Entered paths beat the model's U-value, and an entered U-value beats them. */
    private static Value<UValue> value(Design design, Surface surface) {
        Value<UValue> stated = design.value(surface, Inputs.U_VALUE);
        Value<RValue> cavity = design.value(surface, EnvelopeInputs.CAVITY_PATH);
        if (stated.isEntered() || !cavity.isKnown() || surface.getKind() == SurfaceKind.DOOR) {
            return stated;
        }
        Value<Ratio> share = design.value(surface, EnvelopeInputs.FRAMING_SHARE);
        Source source = Source.calculation("parallel paths, weighted by area");
        Value<UValue> between = cavity.with(
                share, source, (path, framed) -> path.transmittance().times(1 - framed.base()));
        if (share.optional().filter(framed -> framed.base() == 0).isPresent()) {
            return between;
        }
        Value<UValue> through = design.value(surface, EnvelopeInputs.FRAMING_PATH)
                .with(share, source, (path, framed) -> path.transmittance().times(framed));
        return between.with(through, source, UValue::plus);
    }

    /** States the U-value of each roof and wall that is averaged. */
    static void state(Inspection check) {
        List<Surface> averaged = Stream.concat(Roofs.of(check).counted().stream(), Walls.of(check).averaged().stream())
                .toList();
        ByElement.each(check, averaged, surface -> of(check.design(), surface), (finding, u) -> finding.states(u));
    }
}
