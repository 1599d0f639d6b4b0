package org.lintel.ui.entry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.Values;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.ElementType;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Target;
import org.lintel.ui.session.Setup;

/** The entries for one input, and the setups that result from changing them. */
public final class Entries {
    private static final String ORIGIN = "workbench";

    private final Setup setup;
    private final Input<?> input;

    public Entries(Setup setup, Input<?> input) {
        this.setup = setup;
        this.input = input;
    }

    /** Patterns match whatever their case, so those that differ only in it are one target. */
    public static Target folded(Target target) {
        return target.level() == Target.Level.GUID
                ? target
                : new Target(target.level(), target.pattern().toLowerCase(Locale.ROOT));
    }

    /** The entry for exactly this target that counts, which is the last. */
    public Optional<Entry> at(Target target) {
        return all().stream()
                .filter(entry -> folded(entry.target()).equals(folded(target)))
                .reduce((earlier, later) -> later);
    }

    /** Replaces whatever these targets had. */
    public Setup with(Collection<Target> targets, Typed typed) {
        return replacing(targets, targets, typed);
    }

    /** Gives exactly these elements a value: by type where all of a type are among them, else one by one. */
    public Setup withElements(List<Element> elements, Building building, Typed typed) {
        // An entry by name would overrule one by type, and a correction is of the element itself.
        boolean oneByOne = input.equals(Inputs.FACING)
                || input.equals(Inputs.SURFACE_KIND)
                || all().stream().anyMatch(entry -> entry.target().level() == Target.Level.NAME);
        Set<Element> chosen = new HashSet<>(elements);
        Map<ElementType, Boolean> whole = new HashMap<>();
        Set<Target> targets = new LinkedHashSet<>();
        Set<Target> replaced = new HashSet<>();
        for (Element element : elements) {
            Target own = new Target(Target.Level.GUID, element.getGuid());
            boolean byType = !oneByOne
                    && element.getType() != null
                    && whole.computeIfAbsent(element.getType(), type -> isWhole(type, chosen, building));
            targets.add(
                    byType
                            ? new Target(
                                    Target.Level.TYPE,
                                    element.getType().getName().strip())
                            : own);
            replaced.add(own);
        }
        replaced.addAll(targets);
        return replacing(replaced, targets, typed);
    }

    public Setup without(Collection<Entry> entries) {
        Set<Entry> gone = new HashSet<>(entries);
        return new Setup(
                setup.code(),
                setup.entries().stream().filter(entry -> !gone.contains(entry)).toList());
    }

    /** The entries that apply to any of these subjects, whether or not a stronger one overrules them. */
    public List<Entry> reaching(List<? extends Subject> subjects, Building building) {
        return all().stream()
                .filter(entry -> subjects.stream().anyMatch(reach(entry, building)))
                .toList();
    }

    /** Whether an entry applies to a subject, by the design's own matching. */
    public Predicate<Subject> reach(Entry entry, Building building) {
        try {
            Values alone = new Values(building, Answers.read(List.of(entry), setup.catalogue()));
            // What a surface is and faces is settled on it, whichever entry did so; its element tells those apart.
            return subject ->
                    !(subject instanceof Surface && Fact.of(subject, input).isPresent())
                            && alone.of(subject, input).isEntered();
        } catch (InputException refusal) {
            throw new IllegalStateException("An entry that was accepted is refused", refusal);
        }
    }

    private List<Entry> all() {
        Catalogue catalogue = setup.catalogue();
        return setup.entries().stream()
                .filter(entry -> inputOf(entry, catalogue).id().equals(input.id()))
                .toList();
    }

    public static Input<?> inputOf(Entry entry, Catalogue catalogue) {
        try {
            return catalogue.get(entry.input(), entry.target());
        } catch (InputException refusal) {
            throw new IllegalStateException("An entry that was accepted is refused", refusal);
        }
    }

    private Setup replacing(Collection<Target> replaced, Collection<Target> targets, Typed typed) {
        Set<Target> gone = replaced.stream().map(Entries::folded).collect(Collectors.toSet());
        List<Entry> entries = new ArrayList<>(without(all().stream()
                        .filter(entry -> gone.contains(folded(entry.target())))
                        .toList())
                .entries());
        if (!typed.value().isEmpty()) {
            targets.forEach(target ->
                    entries.add(new Entry(target, input.key(), typed.value(), typed.unit(), typed.note(), ORIGIN)));
        }
        return new Setup(setup.code(), entries);
    }

    /** Whether an entry for this type's name would reach chosen elements and no others. */
    private static boolean isWhole(ElementType type, Set<Element> chosen, Building building) {
        String name = Objects.toString(type.getName(), "").strip();
        return !name.isEmpty()
                && name.chars().noneMatch(character -> character == '*' || Character.isISOControl(character))
                && building.getElements().stream()
                        .filter(element -> isNamed(element.getObjectType(), name)
                                || element.getType() != null
                                        && isNamed(element.getType().getName(), name))
                        .allMatch(element -> chosen.contains(element) && element.getParent() == null);
    }

    private static boolean isNamed(String text, String name) {
        return text != null && text.strip().equalsIgnoreCase(name);
    }
}
