package org.lintel.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.model.Covering;
import org.lintel.model.Element;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.HeatCapacity;
import org.lintel.units.RValue;
import org.lintel.units.UValue;

/** What the model says about an element, or about a surface made of several. */
final class Assemblies {
    /** The inside and outside surface resistances of a wall (ISO 6946), which each layer's U-value includes. */
    private static final RValue AIR_FILMS = RValue.SI.of(0.17);

    private Assemblies() {}

    /** The element's own fact, else its type's, else that of the whole that it is a part of. */
    static <T> Optional<Value.Known<T>> stated(Element element, Input<T> input) {
        Optional<Value.Known<T>> own = statedBy(element, input);
        return own.isPresent() || element.getParent() == null ? own : stated(element.getParent(), input);
    }

    static <T> Value<T> stated(Surface surface, Input<T> input) {
        List<Element> layers = surface.getBoundary().getLayers();
        if (layers.size() > 1 && input.equals(Inputs.U_VALUE)) {
            return inSeries(surface).map(input.type().valueClass()::cast);
        }
        if (layers.size() > 1 && input.equals(Inputs.HEAT_CAPACITY)) {
            return heatCapacity(surface).map(input.type().valueClass()::cast);
        }
        // Taking one layer's insulation for the whole errs on the side of failing.
        for (Element layer : layers) {
            Optional<Value.Known<T>> outermost = stated(layer, input);
            if (outermost.isPresent()) {
                return outermost.get();
            }
        }
        return Value.missing(input, surface);
    }

    private static Optional<Element> holder(Element element, Input<?> input) {
        if (element == null) {
            return Optional.empty();
        }
        return statedBy(element, input).isPresent() ? Optional.of(element) : holder(element.getParent(), input);
    }

    private static <T> Optional<Value.Known<T>> statedBy(Element element, Input<T> input) {
        Subject type = element.getType();
        Optional<Value.Known<T>> own = Fact.of(element, input);
        return own.isPresent() || type == null ? own : Fact.of(type, input);
    }

    /** More mass can mean a stricter limit as well as a looser one, so no layer may be left out. */
    private static Value<HeatCapacity> heatCapacity(Surface surface) {
        Value<HeatCapacity> total = Value.of(HeatCapacity.ZERO, Source.geometry());
        Set<Element> counted = new HashSet<>();
        for (Element layer : surface.getBoundary().getLayers()) {
            Optional<Element> holder = holder(layer, Inputs.HEAT_CAPACITY);
            if (holder.isEmpty()) {
                return Value.missing(Inputs.HEAT_CAPACITY, surface);
            } else if (counted.add(holder.get())) {
                Value<HeatCapacity> own =
                        statedBy(holder.get(), Inputs.HEAT_CAPACITY).orElseThrow();
                total = total.with(own, Source.calculation("the sum of its layers"), HeatCapacity::plus);
            }
        }
        return total;
    }

    private static Value<UValue> inSeries(Surface surface) {
        List<Element> holders = new ArrayList<>();
        List<String> assumptions = new ArrayList<>();
        for (Element layer : surface.getBoundary().getLayers()) {
            Optional<Element> holder = holder(layer, Inputs.U_VALUE);
            if (holder.isEmpty() && !(layer instanceof Covering)) {
                return Value.missing(Inputs.U_VALUE, surface);
            } else if (holder.isEmpty()) {
                assumptions.add("The covering '" + layer.getName() + "' has no U-value and adds no resistance.");
            } else if (!holders.contains(holder.get())) {
                holders.add(holder.get());
            }
        }
        List<Value.Known<UValue>> values = holders.stream()
                .map(holder -> statedBy(holder, Inputs.U_VALUE).orElseThrow())
                .toList();
        if (values.isEmpty()) {
            return Value.missing(Inputs.U_VALUE, surface);
        }
        values.forEach(value -> assumptions.addAll(value.assumptions()));
        return inSeries(values, assumptions);
    }

    static Value<UValue> inSeries(List<Value.Known<UValue>> values, List<String> assumptions) {
        if (values.size() == 1) {
            return new Value.Known<>(values.get(0).value(), values.get(0).source(), assumptions);
        }
        String sources = values.stream().map(value -> value.source().detail()).collect(Collectors.joining(" + "));
        return new Value.Known<>(total(values), Source.calculation("layers in series: " + sources), assumptions);
    }

    /** Only the outermost and the innermost face have an air film. */
    private static UValue total(List<Value.Known<UValue>> layers) {
        RValue total = layers.get(0).value().resistance();
        for (Value.Known<UValue> layer : layers.subList(1, layers.size())) {
            total = total.plus(layer.value().resistance().minus(AIR_FILMS).max(RValue.ZERO));
        }
        return total.transmittance();
    }
}
