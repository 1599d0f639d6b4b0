package org.lintel.codes.california.assemblies;

import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/**
 * The thermal values of surfaces as Title 24 counts them. Envelope rules read them here and not from the design. A
 * U-value or an SHGC can be a range, where an assembly or a product is only partly described.
 */
public final class ThermalValues {
    private final Design design;

    private ThermalValues(Design design) {
        this.design = design;
    }

    public static ThermalValues of(Inspection check) {
        return check.shared(ThermalValues.class, ThermalValues::new);
    }

    public Figure<UValue> uValue(Surface surface) {
        return Figure.of("U", design.value(surface, Inputs.U_VALUE), UValue.DIMENSION);
    }

    public Figure<Ratio> shgc(Surface glazing) {
        return Figure.of("SHGC", design.value(glazing, Inputs.SHGC), Ratio.DIMENSION);
    }

    public Value<HeatCapacity> heatCapacity(Surface surface) {
        return design.value(surface, Inputs.HEAT_CAPACITY);
    }

    public Value<Framing> construction(Surface surface) {
        return design.value(surface, Inputs.CONSTRUCTION);
    }

    /** An entered U-value describes the assembly anew, so the insulation that the model shows cannot rescue it. */
    public Value<RValue> insulation(Surface surface) {
        Value<RValue> stated = design.value(surface, Inputs.INSULATION_R);
        boolean overruled =
                !stated.isEntered() && design.value(surface, Inputs.U_VALUE).isEntered();
        return overruled ? Value.missing(Inputs.INSULATION_R, surface) : stated;
    }
}
