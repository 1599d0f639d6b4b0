package org.lintel.codes.california.mechanical;

import java.util.List;
import java.util.function.Function;
import org.lintel.design.Design;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Temperature;

/** The site's design temperatures, which the reviewer reads from Appendix C. */
final class Weather {
    private Weather() {}

    /** That one temperature is no higher than another. */
    static Proviso atMost(Design design, Input<Temperature> input, Input<Temperature> limit) {
        return compared(design, input, List.of(input, limit), figure -> figure.atMost(figure(design, limit)));
    }

    static Proviso atLeast(Design design, Input<Temperature> input, Input<Temperature> limit) {
        return compared(design, input, List.of(input, limit), figure -> figure.atLeast(figure(design, limit)));
    }

    /** Where heating must be set back and not just shut off. */
    static Proviso freezes(Design design) {
        return compared(
                design,
                MechanicalInputs.WINTER_EXTREME,
                List.of(MechanicalInputs.WINTER_EXTREME),
                figure -> figure.atMost(fahrenheit(32)));
    }

    /** Where cooling must be set up and not just shut off. */
    static Proviso isHot(Design design) {
        return compared(
                design,
                MechanicalInputs.SUMMER_DRY_BULB,
                List.of(MechanicalInputs.SUMMER_DRY_BULB),
                figure -> figure.atLeast(fahrenheit(100)));
    }

    private static Proviso compared(
            Design design,
            Input<Temperature> input,
            List<Input<Temperature>> needed,
            Function<Figure<Temperature>, Criterion<Temperature>> test) {
        List<Proviso> unknown = needed.stream()
                .filter(each -> !design.setting(each).isKnown())
                .map(each -> Proviso.stated(Verdict.UNDETERMINED, each.label() + ": not known.")
                        .given(design.setting(each)))
                .toList();
        return unknown.isEmpty()
                ? Proviso.of(test.apply(figure(design, input))).withoutAmounts()
                : Proviso.all(unknown);
    }

    private static Figure<Temperature> figure(Design design, Input<Temperature> input) {
        return Figure.of(
                Character.toLowerCase(input.label().charAt(0)) + input.label().substring(1),
                design.setting(input),
                Temperature.DIMENSION);
    }

    private static Figure<Temperature> fahrenheit(double degrees) {
        return Figure.exactly("threshold", Temperature.FAHRENHEIT.of(degrees), Source.code("§122(e)2"));
    }
}
