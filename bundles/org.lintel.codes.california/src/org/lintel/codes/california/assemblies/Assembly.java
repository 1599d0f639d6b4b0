package org.lintel.codes.california.assemblies;

import java.util.List;
import org.lintel.model.Surface;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.RValue;
import org.lintel.units.UValue;

/**
 * An opaque assembly as one of the code's methods calculates it.
 *
 * @param courses its layers and air films; empty where a table gives the U-value
 * @param working the figures between those and the U-value, for form ENV-3
 */
record Assembly(Method method, Figure<UValue> u, List<Course> courses, List<Figure<?>> working) {
    enum Method {
        /** The parallel path method, which also serves an assembly with no framing. */
        WOOD,
        METAL,
        MASONRY,
        LAY_IN_CEILING
    }

    static Assembly tabled(Method method, Figure<UValue> u) {
        return new Assembly(method, u, List.of(), List.of());
    }

    /** One that waits for the unknown ones among these values. A U-value would do as well. */
    static Assembly lacking(Method method, Surface surface, Value<?>... values) {
        return tabled(
                method,
                Figure.of("U", Value.<UValue>missing(Inputs.U_VALUE, surface), UValue.DIMENSION)
                        .given(List.of(values)));
    }

    /** One that the method cannot take as it is described. */
    static Assembly refused(Method method, Surface surface, String why, Value<?>... values) {
        return lacking(method, surface, values).assuming(why);
    }

    static Figure<UValue> inverse(String name, Figure<RValue> total) {
        return total.against(total, name, "1 ÷ " + total.name(), (same, r) -> r.transmittance());
    }

    Assembly assuming(String sentence) {
        return new Assembly(method, u.assuming(sentence), courses, working);
    }

    Assembly given(Value<?> ground) {
        return new Assembly(method, u.given(ground), courses, working);
    }
}
