package org.lintel.codes.hawaii;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.model.Subject;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;

/** Short ways to the figures that this code's rules compare. */
public final class Figures {
    /** One of the things that a mean is taken over. */
    public record Weighted<Q extends Quantity<Q>>(Area area, Figure<Q> figure) {}

    private Figures() {}

    /** A value that may be anything from zero up while it is unknown. */
    public static <Q extends Quantity<Q>> Figure<Q> entered(
            Design design, Subject subject, Input<Q> input, String name) {
        return Figure.of(
                name,
                design.value(subject, input),
                ((Amount<Q>) input.type()).least().dimension());
    }

    public static <Q extends Quantity<Q>> Figure<Q> limit(Q amount, String clause) {
        return Figure.exactly("limit", amount, Source.code(clause));
    }

    /** One for each part or whole, where converting units must not add another. */
    public static Count roundedUp(Ratio quotient) {
        return Count.EACH.of(Math.ceil(quotient.base() * (1 - 1e-6)));
    }

    /** The area-weighted mean. Equal figures of one name make one step of the calculation. */
    public static <Q extends Quantity<Q>> Figure<Q> mean(String name, List<Weighted<Q>> parts) {
        Area whole = area(parts);
        Map<List<Object>, List<Weighted<Q>>> alike = parts.stream()
                .collect(Collectors.groupingBy(
                        part -> List.of(
                                part.figure().name(),
                                part.figure().least(),
                                part.figure().most()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Figure<Q>> terms = new ArrayList<>();
        for (List<Weighted<Q>> group : alike.values()) {
            Figure<Q> first = group.get(0).figure();
            Ratio share = area(group).over(whole);
            terms.add(first.map(
                            "share of " + first.name(),
                            area(group).format(INCH_POUND) + " of " + whole.format(INCH_POUND),
                            amount -> amount.times(share))
                    .given(group.stream()
                            .skip(1)
                            .flatMap(part -> grounds(part.figure()).stream())
                            .distinct()
                            .toList()));
        }
        return Figure.sum(name, terms, parts.get(0).figure().least().dimension());
    }

    /** What a figure assumes and lacks, without its steps. */
    public static List<Value<?>> grounds(Figure<?> figure) {
        return figure.isExact()
                ? List.of(figure.assumed())
                : List.of(figure.assumed(), new Value.Unknown<>(figure.needs()));
    }

    private static <Q extends Quantity<Q>> Area area(List<Weighted<Q>> parts) {
        return parts.stream().map(Weighted::area).reduce(Area.ZERO, Area::plus);
    }
}
