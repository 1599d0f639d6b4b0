package org.lintel.importer.values;

import java.util.Optional;
import java.util.Set;
import org.lintel.ifc.IfcLayer;
import org.lintel.model.values.MaterialLayer;
import org.lintel.units.HeatCapacity;
import org.lintel.units.Length;
import org.lintel.units.RValue;
import org.lintel.units.Thickness;

/** One layer of an assembly, as heat sees it. */
record Layer(String name, Length thickness, Material material, Set<Hint> hints, boolean ventilated) {
    /** Its conductivity, in W/(m·K). */
    static final double STILL_AIR = 0.025;

    /** ISO 6946's resistances of an unventilated air layer, for heat flowing up, where they are lowest. */
    private static final RValue WIDE_CAVITY = RValue.SI.of(0.16);

    private static final RValue NARROW_CAVITY = RValue.SI.of(0.11);
    private static final double INSULATING_CONDUCTIVITY = 0.065;

    static Layer of(IfcLayer layer, Vocabulary<Hint> hints, boolean inFeet) {
        Length thickness = Length.METRES.of(layer.thickness().orElseThrow());
        return new Layer(
                layer.material(),
                thickness,
                Material.of(layer, inFeet),
                hints.meanings(layer.material()),
                layer.ventilated());
    }

    boolean isAir() {
        boolean namedAir = hints.equals(Set.of(Hint.AIR)) && material.density().orElse(0) < 5;
        boolean emptyStuds = hints.contains(Hint.METAL_FRAMING)
                && Math.abs(material.conductivity().orElse(1) - STILL_AIR) < 0.001;
        return ventilated || namedAir || emptyStuds || material.density().orElse(Double.MAX_VALUE) < 2;
    }

    boolean insulates() {
        return !isAir() && material.conductivity().orElse(1) <= INSULATING_CONDUCTIVITY;
    }

    /** Nothing as dense as brick insulates like wood. */
    boolean isTooGood() {
        return material.density().orElse(0) >= 1500 && material.conductivity().orElse(1) < 0.12;
    }

    /** Libraries give air the conductivity of still air, which would make a cavity the best of insulation. */
    Optional<RValue> resistance() {
        Optional<RValue> conduction = material.conductivity().stream()
                .mapToObj(k -> RValue.SI.of(thickness.base() / k))
                .findFirst();
        if (!isAir()) {
            return conduction;
        }
        RValue cavity =
                thickness.base() >= 0.015 ? WIDE_CAVITY : thickness.base() >= 0.005 ? NARROW_CAVITY : RValue.ZERO;
        return Optional.of(cavity.min(conduction.orElse(cavity)));
    }

    /** As the compliance model keeps it. */
    MaterialLayer kept(Set<LayerHint> named) {
        return new MaterialLayer(
                name,
                Thickness.METRES.of(thickness.base()),
                kind(named),
                named.contains(LayerHint.FRAMING) || hints.contains(Hint.METAL_FRAMING),
                isTooGood() ? Optional.empty() : resistance(),
                heatCapacity());
    }

    private MaterialLayer.Kind kind(Set<LayerHint> named) {
        if (isAir()) {
            return MaterialLayer.Kind.AIR;
        } else if (insulates() || material.conductivity().isEmpty() && named.contains(LayerHint.INSULATION)) {
            return MaterialLayer.Kind.INSULATION;
        }
        double conductivity = material.conductivity().orElse(0);
        boolean mineral = conductivity >= 0.3 && conductivity <= 3.5;
        return mineral || named.contains(LayerHint.MASONRY) ? MaterialLayer.Kind.MASONRY : MaterialLayer.Kind.OTHER;
    }

    Optional<HeatCapacity> heatCapacity() {
        if (isAir()) {
            return Optional.of(HeatCapacity.ZERO);
        }
        if (material.density().isEmpty() || material.specificHeat().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(HeatCapacity.JOULES.of(thickness.base()
                * material.density().getAsDouble()
                * material.specificHeat().getAsDouble()));
    }
}
