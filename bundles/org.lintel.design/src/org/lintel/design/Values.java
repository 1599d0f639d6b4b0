package org.lintel.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.lintel.model.AirTerminal;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Item;
import org.lintel.model.Luminaire;
import org.lintel.model.Roof;
import org.lintel.model.Skylight;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Wall;
import org.lintel.model.Window;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.units.UValue;

/** Settles each value: an entry if one applies, else what the model says, else unknown. */
public final class Values {
    private final Building building;
    private final Answers answers;
    private final Map<Target, Boolean> ofAssemblies = new ConcurrentHashMap<>();
    private final Map<Target, Boolean> ofOpaque = new ConcurrentHashMap<>();
    private List<Element> assemblies;

    public Values(Building building, Answers answers) {
        this.building = building;
        this.answers = answers;
    }

    public <T> Value<T> of(Subject subject, Input<T> input) {
        if (subject instanceof Surface surface && input.equals(Inputs.U_VALUE)) {
            return uValue(surface).map(input.type().valueClass()::cast);
        }
        boolean misplaced =
                subject instanceof Surface && input.equals(Inputs.SPANDREL_U_VALUE) && !Spandrels.isSpandrel(subject);
        return misplaced ? Value.missing(input, subject) : whole(subject, input);
    }

    private Value<UValue> uValue(Surface surface) {
        Value<UValue> u = enteredByLayer(surface.getBoundary()).orElseGet(() -> whole(surface, Inputs.U_VALUE));
        if (Spandrels.isSpandrel(surface)) {
            return ofSpandrel(surface, u);
        }
        // What the model says of an opaque panel is not true of the glass that is entered in it.
        boolean ofPanel = Spandrels.isPart(surface)
                && SurfaceKinds.isOpaque(surface.getBoundary().getKind())
                && !u.isEntered();
        return ofPanel ? Value.missing(Inputs.U_VALUE, surface) : u;
    }

    /** Beside glass, the plain U-value is the glazing's and only a fallback. Of a whole panel, the stronger entry wins. */
    private Value<UValue> ofSpandrel(Surface surface, Value<UValue> plain) {
        Value<UValue> own = whole(surface, Inputs.SPANDREL_U_VALUE);
        if (Spandrels.isPart(surface)) {
            return own.or(() -> plain.known()
                    .<Value<UValue>>map(known -> known.assuming(
                            "The opaque part of a curtain wall takes u-value unless spandrel-u-value is entered."))
                    .orElse(own));
        }
        return own.isKnown() && strength(surface, Inputs.SPANDREL_U_VALUE) >= strength(surface, Inputs.U_VALUE)
                ? own
                : plain;
    }

    /** The level of the strongest entry that reaches a surface; below all of them where none does. */
    private int strength(Surface surface, Input<?> input) {
        return answers.of(input).stream()
                .filter(answer -> reaches(answer, surface))
                .mapToInt(answer -> answer.level().ordinal())
                .max()
                .orElse(-1);
    }

    /** An entered U-value is that of the whole surface, unless each of its layers has an entry to itself. */
    private Optional<Value<UValue>> enteredByLayer(Boundary boundary) {
        List<Element> layers = boundary.getLayers();
        if (layers.size() < 2
                || answers.first(Inputs.U_VALUE, answer -> namesStrip(answer, boundary))
                        .isPresent()) {
            return Optional.empty();
        }
        List<Value.Known<UValue>> entered = layers.stream()
                .flatMap(layer -> answers
                        .first(
                                Inputs.U_VALUE,
                                answer -> answer.names(layer)
                                        && layers.stream().filter(answer::names).count() == 1)
                        .stream())
                .flatMap(value -> value.known().stream())
                .toList();
        return entered.size() < layers.size()
                ? Optional.empty()
                : Optional.of(Assemblies.inSeries(
                        entered,
                        List.of("Where each layer of a surface has a U-value entered, they are added in series.")));
    }

    private <T> Value<T> whole(Subject subject, Input<T> input) {
        if (subject instanceof Surface surface) {
            return ofSurface(surface, input);
        }
        if (subject instanceof Item item) {
            return answers.first(input, answer -> answer.pattern().matches(item.getName()))
                    .orElseGet(() -> Value.missing(input, item));
        }
        if (subject instanceof Element element) {
            Scope scope = scope(element);
            return answers.first(input, answer -> answer.covers(scope) || answer.names(element))
                    .or(() -> Assemblies.stated(element, input))
                    .orElseGet(() -> Value.missing(input, element));
        }
        Optional<Value<T>> entered = subject == building ? answers.setting(input) : Optional.empty();
        return entered.or(() -> Fact.of(subject, input)).orElseGet(() -> Value.missing(input, subject));
    }

    private <T> Value<T> ofSurface(Surface surface, Input<T> input) {
        // What a surface is and faces was settled, entries and all, when it was put on the envelope.
        Optional<Value.Known<T>> settled = Fact.of(surface, input);
        if (settled.isPresent()) {
            return settled.get();
        }
        Optional<Value<T>> entered = answers.first(input, answer -> reaches(answer, surface));
        return entered.isPresent() ? entered.get() : Assemblies.stated(surface, input);
    }

    /** Conditioned unless stated. A space open to the sky is outdoors unless an entry picks it out. */
    public Value.Known<Conditioning> conditioning(Space space) {
        Value<Conditioning> value = isTakenAsOutdoors(space)
                ? answers.first(Inputs.CONDITIONING, answer -> answer.names(space))
                        .or(() -> Fact.of(space, Inputs.CONDITIONING))
                        .orElseThrow()
                : of(space, Inputs.CONDITIONING);
        return value.known()
                .orElseGet(() -> Value.assumed(Conditioning.CONDITIONED, "Rooms are conditioned unless entered."));
    }

    /** Accepting the building's own problems must not sweep those of its elements along. */
    boolean isAccepted(Subject subject) {
        Optional<Value<Boolean>> answer = subject instanceof Element element
                ? answers.first(
                        Inputs.PROBLEM_ACCEPTED,
                        entry -> entry.level() != Target.Level.BUILDING
                                && (entry.covers(scope(element)) || entry.names(element)))
                : answers.setting(Inputs.PROBLEM_ACCEPTED);
        return answer.flatMap(Value::optional).orElse(false);
    }

    static boolean isTakenAsOutdoors(Space space) {
        return Fact.of(space, Inputs.CONDITIONING)
                .filter(fact -> fact.value() == Conditioning.OUTDOORS)
                .isPresent();
    }

    private boolean reaches(Answer answer, Surface surface) {
        return answer.covers(Scope.of(surface.getKind()))
                || names(answer, surface.getBoundary()) && !isWallValueOnGlass(answer, surface);
    }

    /** Spandrel and vision panels can share a type or a whole, and the spandrel's U-value would pass any window. */
    private boolean isWallValueOnGlass(Answer answer, Surface surface) {
        Boundary own = surface.getBoundary();
        return answer.isOf(Inputs.U_VALUE)
                && SurfaceKinds.isGlazed(surface.getKind())
                && SurfaceKinds.isGlazed(own.getKind())
                && !answer.entry().target().pattern().equals(own.getElement().getGuid())
                && ofOpaque.computeIfAbsent(
                        answer.entry().target(),
                        target -> building.getBoundaries().stream()
                                .filter(other -> other.getExposure() != Exposure.INDOORS)
                                .anyMatch(other -> !SurfaceKinds.isGlazed(other.getKind())
                                        && names(answer, other)
                                        && !hasSpandrelValue(other, target)));
    }

    private boolean hasSpandrelValue(Boundary opaque, Target target) {
        return Spandrels.isCurtain(opaque)
                && answers.of(Inputs.SPANDREL_U_VALUE).stream()
                        .anyMatch(answer -> answer.entry().target().equals(target));
    }

    private boolean names(Answer answer, Boundary boundary) {
        return namesStrip(answer, boundary) || boundary.getLayers().stream().anyMatch(answer::names);
    }

    /**
     * What is entered for a wall, roof or floor describes that assembly, and must not reach a parapet or a slab edge
     * that happens to be of its type. Only its GlobalId reaches a slab's edge as well as the slab.
     */
    private boolean namesStrip(Answer answer, Boundary boundary) {
        Element own = boundary.getElement();
        boolean wallTop = own instanceof Wall && boundary.getKind() != SurfaceKind.WALL;
        return boundary.isStrip()
                && answer.names(own)
                && (answer.level() == Target.Level.GUID && !wallTop || !namesAssembly(answer));
    }

    private boolean namesAssembly(Answer answer) {
        return ofAssemblies.computeIfAbsent(
                answer.entry().target(), target -> assemblies().stream().anyMatch(answer::names));
    }

    /** Elements that are an assembly of the envelope in their own right, and not only a strip of another. Few entries ask. */
    private synchronized List<Element> assemblies() {
        if (assemblies == null) {
            assemblies = building.getBoundaries().stream()
                    .filter(boundary -> boundary.getExposure() != Exposure.INDOORS)
                    .flatMap(boundary -> boundary.getLayers().stream())
                    .distinct()
                    .toList();
        }
        return assemblies;
    }

    /** The kind that an element is when taken without a surface. A slab or a panel has none: its slope decides. */
    private static Scope scope(Element element) {
        if (element instanceof Space) {
            return Scope.SPACE;
        } else if (element instanceof Luminaire) {
            return Scope.LUMINAIRE;
        } else if (element instanceof AirTerminal) {
            return Scope.AIR_TERMINAL;
        } else if (element instanceof Door) {
            return Scope.DOOR;
        } else if (element instanceof Window) {
            return Scope.WINDOW;
        } else if (element instanceof Skylight) {
            return Scope.SKYLIGHT;
        } else if (element instanceof Roof) {
            return Scope.ROOF;
        }
        return element instanceof Wall ? Scope.WALL : Scope.BUILDING;
    }
}
