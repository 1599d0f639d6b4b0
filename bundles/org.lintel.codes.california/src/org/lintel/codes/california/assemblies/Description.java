package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.RValue;
import org.lintel.units.Thickness;

/** What is known of how an opaque surface is built: the reviewer's entries first, then the model's layers. */
record Description(Design design, Surface surface, ModelLayers model) {
    /** Metric framing at 400 or 600 mm counts as 16 or 24 in. */
    private static final double SPACING_TOLERANCE = 1.02;

    static Description of(Design design, Surface surface) {
        return new Description(design, surface, ModelLayers.of(surface));
    }

    <T> Value<T> value(Input<T> input) {
        return input.scopes().contains(Scope.of(surface.getKind()))
                ? design.value(surface, input)
                : Value.missing(input, surface);
    }

    boolean hasAny(Input<?>... inputs) {
        for (Input<?> input : inputs) {
            if (value(input).isKnown()) {
                return true;
            }
        }
        return false;
    }

    /** The widest of a table's spacings, in inches, that the framing is no closer than. */
    Optional<Integer> spacingAmong(Integer... tabled) {
        return value(AssemblyInputs.SPACING)
                .optional()
                .flatMap(spacing -> Stream.of(tabled)
                        .filter(inches -> spacing.times(SPACING_TOLERANCE).isAtLeast(Thickness.INCHES.of(inches)))
                        .max(Comparator.naturalOrder()));
    }

    Value<RValue> cavity() {
        Value<RValue> whole = value(Inputs.INSULATION_R);
        Value<RValue> entered = value(AssemblyInputs.CAVITY_R);
        if (entered.isKnown()) {
            return entered;
        } else if (whole.isEntered()) {
            RValue continuous = enteredSheathing().least();
            return whole.flatMap(r -> Value.assumed(
                    r.minus(continuous).max(RValue.ZERO),
                    "The insulation-r that is not entered as sheathing lies between the framing."));
        }
        return model.cavity()
                .filter(layer -> layer.kind() == MaterialLayer.Kind.INSULATION)
                .flatMap(layer -> layer.resistance()
                        .<Value<RValue>>map(
                                r -> Value.assumed(r, "The layer '" + layer.name() + "' lies between the framing.")))
                .orElse(entered);
    }

    /** Models also draw cavity insulation as a layer of its own, so theirs may or may not be continuous. */
    Figure<RValue> sheathing() {
        List<Course> drawn = modelled().stream().filter(Course::insulating).toList();
        if (drawn.isEmpty() || hasAny(AssemblyInputs.SHEATHING_R, AssemblyInputs.LAYERS)) {
            return enteredSheathing();
        }
        return Figure.within(
                "R of insulating sheathing",
                value(AssemblyInputs.SHEATHING_R),
                RValue.ZERO,
                Course.total("R", drawn).most());
    }

    /** {@code sheathing-r}, and the insulation among the entered layers. */
    Figure<RValue> enteredSheathing() {
        List<Figure<RValue>> terms = new ArrayList<>();
        entered().stream().filter(Course::insulating).forEach(course -> terms.add(course.resistance()));
        if (hasAny(AssemblyInputs.SHEATHING_R)) {
            terms.add(Figure.of("sheathing-r", value(AssemblyInputs.SHEATHING_R), RValue.DIMENSION));
        }
        return terms.isEmpty()
                ? Figure.exactly("R of insulating sheathing", RValue.ZERO, Source.calculation("none is entered"))
                : Figure.sum("R of insulating sheathing", terms, RValue.DIMENSION);
    }

    /** The ordinary materials on either side of the framing; empty where nobody has said what they are. */
    Optional<List<Course>> finishes() {
        List<Course> courses = hasAny(AssemblyInputs.LAYERS) ? entered() : modelled();
        return courses.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        courses.stream().filter(course -> !course.insulating()).toList());
    }

    List<Course> entered() {
        return value(AssemblyInputs.LAYERS).optional().map(BuildUp::courses).orElse(List.of());
    }

    /** A single layer with no name for framing or insulation is a placeholder, and says nothing of finishes. */
    private List<Course> modelled() {
        return model.cavity().isEmpty()
                ? List.of()
                : model.besideCavity().stream()
                        .filter(layer -> !layer.framed())
                        .map(model::course)
                        .toList();
    }
}
