package org.lintel.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.FarSide;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/**
 * The entries that overrule the take-off, and how far each reaches. A {@code kind:} target means the kind that was
 * measured. A strip goes with the wall or roof that it continues, never with the element that it is cut from.
 */
final class Corrections {
    private final Answers answers;
    private final List<Correction> made = new ArrayList<>();
    private final Set<Answer> heeded = new HashSet<>();

    Corrections(Answers answers) {
        this.answers = answers;
    }

    /** Windows and doors go with the wall or roof that they are in. */
    Optional<Value.Known<FarSide>> facing(Boundary boundary, SurfaceKind kind) {
        return apply(
                Inputs.FACING,
                boundary,
                answer -> (reaches(answer, boundary) || namesHost(answer, boundary)) && fits(answer, kind));
    }

    /** Only a GlobalId brings a partition onto the envelope; a type or a kind would sweep the whole interior along. */
    Optional<Value.Known<FarSide>> facingOfPartition(Boundary boundary) {
        return apply(
                Inputs.FACING,
                boundary,
                answer -> answer.level() == Target.Level.GUID
                        && (reaches(answer, boundary) || namesHost(answer, boundary)));
    }

    Optional<Value.Known<SurfaceKind>> kind(Boundary boundary) {
        return apply(
                Inputs.SURFACE_KIND,
                boundary,
                answer -> reaches(answer, boundary)
                        && canBe(boundary, answer.known(Inputs.SURFACE_KIND).value()));
    }

    /** An entry for the building or a kind is meant for doors, and must not turn a glass front into wall. */
    Optional<Value.Known<Ratio>> glazedShare(Boundary boundary) {
        Element outermost = boundary.getLayers().stream().findFirst().orElse(null);
        boolean opaqueStrip = boundary.isStrip() && SurfaceKinds.isOpaque(boundary.getKind());
        return Spandrels.isCurtain(boundary) && !opaqueStrip
                ? apply(Inputs.GLAZED_FRACTION, boundary, answer -> answer.names(outermost))
                : Optional.empty();
    }

    /** The share of a window or skylight that is to be closed up. */
    Optional<Value.Known<Ratio>> infill(Boundary boundary) {
        return apply(
                Inputs.INFILL_FRACTION,
                boundary,
                answer -> reaches(answer, boundary) || answer.names(boundary.getElement()));
    }

    List<Correction> made() {
        return List.copyOf(made);
    }

    /** The corrections that reach no surface, not even one that a stronger entry took. */
    List<Answer> unheeded() {
        return answers.all().stream()
                .filter(answer -> answer.isOf(Inputs.FACING) || answer.isOf(Inputs.SURFACE_KIND))
                .filter(answer -> !heeded.contains(answer))
                .toList();
    }

    private <T> Optional<Value.Known<T>> apply(Input<T> input, Boundary boundary, Predicate<Answer> applies) {
        if (answers.of(input).isEmpty()) {
            return Optional.empty();
        }
        List<Answer> reaching = answers.of(input).stream().filter(applies).toList();
        heeded.addAll(reaching);
        return reaching.stream().findFirst().map(answer -> {
            Value.Known<T> value = answer.known(input);
            String sentence = "The reviewer corrected the take-off: " + input.key() + " of "
                    + answer.entry().target() + " is " + input.type().format(value.value(), UnitSystem.SI) + " ("
                    + value.source() + ").";
            made.add(new Correction(boundary, sentence));
            return value;
        });
    }

    private static boolean reaches(Answer answer, Boundary boundary) {
        return answer.covers(Scope.of(boundary.getKind()))
                || boundary.getLayers().stream().anyMatch(answer::names);
    }

    private static boolean namesHost(Answer answer, Boundary boundary) {
        return boundary.getElement() instanceof Filling filling
                && filling.getOpening() != null
                && filling.getOpening().getHost() != null
                && answer.names(filling.getOpening().getHost());
    }

    /** Nobody buries a window or a door. */
    private static boolean fits(Answer answer, SurfaceKind kind) {
        return SurfaceKinds.isOpaque(kind) || answer.known(Inputs.FACING).value() != FarSide.GROUND;
    }

    /** A level face has no bearing to be a wall or a window by, and a slab's edge is no opening. */
    private static boolean canBe(Boundary boundary, SurfaceKind kind) {
        boolean upright = kind == SurfaceKind.WALL || kind == SurfaceKind.WINDOW;
        return !(upright && Envelope.isLevel(boundary)) && (!boundary.isStrip() || SurfaceKinds.isOpaque(kind));
    }
}
