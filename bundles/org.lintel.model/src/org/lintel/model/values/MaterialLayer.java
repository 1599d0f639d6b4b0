package org.lintel.model.values;

import java.util.List;
import java.util.Optional;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;
import org.lintel.units.Thickness;
import org.lintel.units.UValue;

/**
 * A layer of an element's material, with the figures that the model has for it.
 *
 * @param framed whether its name tells of studs, joists or furring
 */
public record MaterialLayer(
        String name,
        Thickness thickness,
        Kind kind,
        boolean framed,
        Optional<RValue> resistance,
        Optional<HeatCapacity> heatCapacity) {
    /** The assumption on what Lintel sums from layers. */
    public static final String SUMMED =
            "Values from material layers do not count framing, fixings or other thermal bridges.";
    /** The assumption on what Revit sums from layers. */
    public static final String SUMMED_BY_REVIT = "Revit's U-values count neither air films nor framing.";

    /** Thicker than a veneer, which can stand in front of studs. */
    private static final Thickness BEARING_MASONRY = Thickness.MILLIMETRES.of(140);

    public enum Kind {
        AIR,
        INSULATION,
        MASONRY,
        OTHER
    }

    /** Insulation that no masonry carries may well lie between studs or joists. */
    public static boolean mayHideFraming(List<MaterialLayer> layers) {
        return layers.stream().anyMatch(layer -> layer.kind == Kind.INSULATION) && !areMasonry(layers);
    }

    public static boolean areMasonry(List<MaterialLayer> layers) {
        return layers.stream()
                .filter(layer -> layer.kind == Kind.MASONRY)
                .map(MaterialLayer::thickness)
                .reduce(Thickness.ZERO, Thickness::plus)
                .isAtLeast(BEARING_MASONRY);
    }

    /** Whether a U-value is only the sum of layers, and so is too good for an assembly that has framing. */
    public static boolean isPlainSum(Value<UValue> u) {
        return u.assumptions().contains(SUMMED) || u.assumptions().contains(SUMMED_BY_REVIT);
    }
}
