package org.lintel.codes.taiwan.building;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Area;
import org.lintel.units.Dimension;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** The parts that are alike in all that a calculation reads: one term of a sum, and one row of a worksheet. */
public record Lot(String name, List<Part> parts) {
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);

    /** For sums of U alone. */
    public static List<Lot> byU(List<Part> parts) {
        return gather(
                parts, part -> List.of(part.construction(), part.u().known()), part -> "'" + part.construction() + "'");
    }

    /** For sums of η and Ki in which the direction does not matter. */
    public static List<Lot> byConstruction(List<Part> parts) {
        return gather(parts, Lot::values, part -> "'" + part.construction() + "'");
    }

    public static List<Lot> byAspect(List<Part> parts) {
        return gather(
                parts,
                part -> List.of(values(part), part.aspect(), part.shaded()),
                part -> "'" + part.construction() + "' " + part.aspect().label());
    }

    /** The mean of a figure, weighted by area; 0 where there is no area. */
    public static <Q extends Quantity<Q>> Figure<Q> mean(
            String name,
            List<Lot> lots,
            Function<Lot, Area> area,
            Function<Lot, Figure<Q>> figure,
            Dimension<Q> dimension) {
        Area whole = lots.stream().map(area).reduce(Area.ZERO, Area::plus);
        List<Figure<Q>> terms = lots.stream()
                .map(lot -> figure.apply(lot)
                        .map(
                                "share of " + lot.name,
                                "× " + area.apply(lot).format(UnitSystem.SI) + " of " + whole.format(UnitSystem.SI),
                                amount -> amount.times(area.apply(lot).over(whole))))
                .toList();
        return Figure.sum(name, terms, dimension);
    }

    /** One that stands for all. */
    public Part sample() {
        return parts.get(0);
    }

    public Area area() {
        return Part.area(parts);
    }

    public Area projectedArea() {
        return Part.projectedArea(parts);
    }

    public Figure<UValue> u() {
        return Figure.of("U of '" + sample().construction() + "'", sample().u(), UValue.DIMENSION)
                .given(all(Part::u));
    }

    /** η. */
    public Figure<Ratio> transmittance() {
        return share("solar transmittance η", Part::transmittance);
    }

    /** Ki from the building's own devices. */
    public Figure<Ratio> shading() {
        return share("Ki", Part::shading);
    }

    /** Ki where neighbours may count. */
    public Figure<Ratio> siteShading() {
        return share("Ki", Part::siteShading);
    }

    /** η × Ki. */
    public Figure<Ratio> admitted(Figure<Ratio> ki) {
        return ki.with(transmittance(), "Ki·η of " + name, "", Ratio::times);
    }

    private Figure<Ratio> share(String symbol, Function<Part, Value<Ratio>> value) {
        return Figure.within(symbol + " of '" + sample().construction() + "'", value.apply(sample()), Ratio.ZERO, WHOLE)
                .given(all(value));
    }

    private <T> List<Value<T>> all(Function<Part, Value<T>> value) {
        return parts.stream().map(value).distinct().toList();
    }

    private static List<?> values(Part part) {
        return List.of(
                part.construction(),
                part.role(),
                part.u().known(),
                part.transmittance().known(),
                part.shading(),
                part.siteShading());
    }

    /** Names are made distinct, or two equal terms of a sum would show as one step. */
    private static List<Lot> gather(List<Part> parts, Function<Part, List<?>> likeness, Function<Part, String> naming) {
        Map<String, Integer> uses = new HashMap<>();
        List<Lot> lots = new ArrayList<>();
        for (List<Part> alike : parts.stream()
                .collect(Collectors.groupingBy(likeness, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            String name = naming.apply(alike.get(0));
            int use = uses.merge(name, 1, Integer::sum);
            lots.add(new Lot(use == 1 ? name : name + " no. " + use, alike));
        }
        return lots;
    }
}
