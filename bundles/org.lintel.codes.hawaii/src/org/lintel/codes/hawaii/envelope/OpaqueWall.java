package org.lintel.codes.hawaii.envelope;

import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Claims;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Boundary;
import org.lintel.model.Surface;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/**
 * A piece of opaque wall of an air-conditioned room, with the ways in which it may be excused from the U-value limit.
 *
 * @param metal whether it is metal framed
 */
record OpaqueWall(
        Surface surface,
        Figure<UValue> u,
        OneOf<Boolean> metal,
        Criterion<RValue> insulation,
        Criterion<HeatCapacity> mass,
        Criterion<Ratio> overhang,
        boolean fullyShaded) {
    private static final String CLAUSE = "8.4(b)";
    private static final UValue GREATEST_U = UValue.INCH_POUND.of(0.10);
    private static final UValue GREATEST_METAL_FRAMED_U = UValue.INCH_POUND.of(0.15);
    private static final RValue LEAST_INSULATION = RValue.INCH_POUND.of(11);
    private static final HeatCapacity MASSIVE = HeatCapacity.INCH_POUND.of(7.5);
    private static final HeatCapacity DEFAULT_CAPACITY = HeatCapacity.INCH_POUND.of(1);
    private static final Ratio NORTH_OVERHANG = Ratio.FRACTION.of(0.2);
    private static final Ratio OTHER_OVERHANG = Ratio.FRACTION.of(0.3);

    /** @param shaded the boundary whose overhang it has: its own, or for a slab edge that of the wall beside it */
    static OpaqueWall of(Design design, Surface wall, Boundary shaded) {
        Value<Framing> framing = design.value(wall, Inputs.CONSTRUCTION);
        return new OpaqueWall(
                wall,
                UValues.of(design, wall),
                OneOf.from(
                        framing.map(kind -> kind == Framing.METAL_FRAME || kind == Framing.METAL_BUILDING),
                        List.of(true, false)),
                Figure.of("insulation R", insulation(design, wall), RValue.DIMENSION)
                        .atLeast(Figures.limit(LEAST_INSULATION, CLAUSE)),
                Figure.of("heat capacity", heatCapacity(design, wall, framing), HeatCapacity.DIMENSION)
                        .above(Figures.limit(MASSIVE, CLAUSE)),
                projectionFactor(design, wall, shaded)
                        .atLeast(Quarters.of(design, wall)
                                .figure(
                                        "least projection factor",
                                        Source.code(CLAUSE),
                                        quarter -> quarter == Orientation.NORTH ? NORTH_OVERHANG : OTHER_OVERHANG)),
                Claims.isMade(design, wall, EnvelopeInputs.FULLY_SHADED));
    }

    static UValue limit(boolean metalFramed) {
        return metalFramed ? GREATEST_METAL_FRAMED_U : GREATEST_U;
    }

    /** A door in this wall, which shares its class and its exemptions. */
    OpaqueWall withDoor(Design design, Surface door) {
        return new OpaqueWall(door, UValues.of(design, door), metal, insulation, mass, overhang, fullyShaded);
    }

    Figure<UValue> limit() {
        return metal.figure("greatest U", Source.code(CLAUSE), OpaqueWall::limit);
    }

    boolean isExempt() {
        return fullyShaded || mass.verdict() == PASS || overhang.verdict() == PASS;
    }

    /** The exemptions that it may have, for all that is known. */
    List<Criterion<?>> openExemptions() {
        return Stream.<Criterion<?>>of(mass, overhang)
                .filter(exemption -> exemption.verdict() == UNDETERMINED)
                .toList();
    }

    /** An entered U-value describes the assembly anew, so the insulation that the model shows cannot rescue it. */
    private static Value<RValue> insulation(Design design, Surface wall) {
        Value<RValue> stated = design.value(wall, Inputs.INSULATION_R);
        boolean overruled =
                !stated.isEntered() && design.value(wall, Inputs.U_VALUE).isEntered();
        return overruled ? Value.missing(Inputs.INSULATION_R, wall) : stated;
    }

    /** Nor can the model's mass exempt a wall that the reviewer says is framed. Of masonry it is asked, not assumed. */
    private static Value<HeatCapacity> heatCapacity(Design design, Surface wall, Value<Framing> framing) {
        Value<HeatCapacity> stated = design.value(wall, Inputs.HEAT_CAPACITY);
        Framing kind = framing.optional().orElse(Framing.OTHER);
        boolean overruled = !stated.isEntered() && framing.isEntered() && kind != Framing.MASS && kind != Framing.OTHER;
        boolean masonry = framing.isKnown() ? kind == Framing.MASS : MaterialLayer.areMasonry(Fabric.layers(wall));
        if (stated.isKnown() && !overruled || masonry) {
            return stated;
        }
        return Value.assumed(
                DEFAULT_CAPACITY,
                "A wall with no heat-capacity takes the code's default, and is not exempt by its mass.");
    }

    private static Figure<Ratio> projectionFactor(Design design, Surface wall, Boundary shaded) {
        Value<Ratio> factor = design.value(wall, EnvelopeInputs.OVERHANG_PF).or(() -> {
            Value.Known<Ratio> measured =
                    Value.of(Eaves.projectionFactor(design.building(), shaded), Source.geometry());
            return measured.value().base() == 0
                    ? measured
                    : measured.assuming("An overhang measured in the model is opaque and permanent.");
        });
        return Figure.of("overhang projection factor", factor, Ratio.DIMENSION);
    }
}
