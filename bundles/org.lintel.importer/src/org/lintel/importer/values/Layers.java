package org.lintel.importer.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.model.Covering;
import org.lintel.model.Element;
import org.lintel.model.Roof;
import org.lintel.model.Slab;
import org.lintel.model.Wall;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.HeatCapacity;
import org.lintel.units.Quantity;
import org.lintel.units.RValue;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** The U-value, insulation and heat capacity of an opaque element, from its material layers by ISO 6946. */
final class Layers {
    private static final RValue WALL_FILMS = RValue.SI.of(0.13 + 0.04);
    /** For heat flowing up. Any slab may turn out to be a roof, and these are the lowest. */
    private static final RValue ROOF_FILMS = RValue.SI.of(0.10 + 0.04);

    private final Vocabulary<Hint> hints;
    private final Vocabulary<LayerHint> parts;

    Layers(Vocabulary<Hint> hints, Vocabulary<LayerHint> parts) {
        this.hints = hints;
        this.parts = parts;
    }

    void settle(Exported subject) {
        Element element = subject.element();
        if (!(element instanceof Wall
                || element instanceof Roof
                || element instanceof Slab
                || element instanceof Covering)) {
            return;
        }
        List<Layer> layers = inside(subject.materials().stream()
                .filter(layer -> layer.thickness().orElse(0) > 0)
                .map(layer -> Layer.of(layer, hints, subject.isInFeet()))
                .toList());
        if (layers.stream().allMatch(Layer::isAir)) {
            return;
        }
        if (element.getMaterialLayers().isEmpty()) {
            layers.forEach(layer -> element.getMaterialLayers().add(layer.kept(parts.meanings(layer.name()))));
        }
        if (subject.isFromRevit() && !(element instanceof Covering)) {
            subject.fact(Inputs.U_VALUE).ifPresent(stated -> doubtCavities(subject, stated.value(), layers));
        }
        sum(layers, Layer::heatCapacity, HeatCapacity.ZERO)
                .ifPresent(total -> offer(subject, Inputs.HEAT_CAPACITY, total, "material layers"));
        sum(layers, Layer::resistance, RValue.ZERO).ifPresent(total -> thermal(subject, layers, total));
    }

    /** Revit's library gives air, and the space between metal studs, the conductivity of still air. */
    private static void doubtCavities(Exported subject, UValue stated, List<Layer> layers) {
        layers.stream()
                .filter(layer -> layer.isAir() || layer.hints().contains(Hint.METAL_FRAMING))
                .filter(layer -> layer.thickness().base() >= 0.02)
                .filter(layer -> stated.resistance()
                        .isAtLeast(RValue.SI.of(layer.thickness().base() / Layer.STILL_AIR)))
                .findFirst()
                .ifPresent(layer -> subject.doubt(
                        Inputs.U_VALUE,
                        "U-value " + stated.format(UnitSystem.SI)
                                + " may be far too low: Revit counts a layer such as '" + layer.name()
                                + "' as the best of insulation."));
    }

    private static void thermal(Exported subject, List<Layer> layers, RValue resistance) {
        Optional<Layer> tooGood = layers.stream().filter(Layer::isTooGood).findFirst();
        if (tooGood.isPresent()) {
            refuse(subject, "The layer '" + tooGood.get().name() + "' conducts too little for its density");
            return;
        }
        RValue films = subject.element() instanceof Wall ? WALL_FILMS : ROOF_FILMS;
        UValue u = resistance.plus(films).transmittance();
        subject.fact(Inputs.U_VALUE).ifPresent(stated -> compare(subject, stated, u));
        sum(layers.stream().filter(Layer::insulates).toList(), Layer::resistance, RValue.ZERO)
                .ifPresent(total -> offer(subject, Inputs.INSULATION_R, total, "the insulating material layers"));
        Optional<Layer> bridged = layers.stream()
                .filter(layer -> layer.insulates() && layer.hints().contains(Hint.METAL_FRAMING))
                .findFirst();
        if (bridged.isPresent()) {
            refuse(subject, "Metal framing bridges the layer '" + bridged.get().name() + "'");
        } else {
            offer(subject, Inputs.U_VALUE, u, "material layers and air films of " + films.format(UnitSystem.SI));
        }
    }

    private static void refuse(Exported subject, String why) {
        if (subject.isOpen(Inputs.U_VALUE)) {
            subject.remark(why + ", so no U-value is computed from the layers; enter u-value.");
        }
    }

    /** Layers are often drawn roughly, so a stated value wins unless it is the same number in inch-pound units. */
    private static void compare(Exported subject, Value.Known<UValue> stated, UValue computed) {
        String both = "U-value " + stated.value().format(UnitSystem.SI) + " (" + stated.source() + ") is far below the "
                + computed.format(UnitSystem.SI) + " of the material layers";
        double misread =
                UValue.INCH_POUND.of(stated.value().base()).over(computed).base();
        if (misread > 0.8 && misread < 1.25) {
            subject.withhold(Inputs.U_VALUE, both + ", and seems to be in " + UValue.INCH_POUND + ".");
        } else if (computed.over(stated.value()).base() > 1.5) {
            subject.doubt(Inputs.U_VALUE, both + ".");
        }
    }

    /** The layers on the indoor side of a ventilated cavity, which is taken to be the better insulated side. */
    private static List<Layer> inside(List<Layer> layers) {
        List<Layer> best = List.of();
        List<Layer> side = new ArrayList<>();
        for (int i = 0; i <= layers.size(); i++) {
            if (i < layers.size() && !layers.get(i).ventilated()) {
                side.add(layers.get(i));
                continue;
            }
            if (best.isEmpty() || rank(side) > rank(best)) {
                best = side;
            }
            side = new ArrayList<>();
        }
        return best;
    }

    /** A side with unknown layers could be the insulated one, and then nothing is computed. */
    private static double rank(List<Layer> side) {
        return sum(side, Layer::resistance, RValue.ZERO).map(RValue::base).orElse(Double.MAX_VALUE);
    }

    /** Empty unless every layer has the figure. */
    private static <Q extends Quantity<Q>> Optional<Q> sum(
            List<Layer> layers, Function<Layer, Optional<Q>> figure, Q zero) {
        Optional<Q> total = Optional.of(zero);
        for (Layer layer : layers) {
            total = total.flatMap(sum -> figure.apply(layer).map(sum::plus));
        }
        return total;
    }

    private static <T> void offer(Exported subject, Input<T> input, T value, String from) {
        if (subject.isOpen(input)) {
            subject.state(
                    input,
                    Value.of(value, Source.calculation("computed from " + from)).assuming(MaterialLayer.SUMMED));
        }
    }
}
