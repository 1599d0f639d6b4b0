package org.lintel.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.design.Spandrels;
import org.lintel.design.Values;
import org.lintel.model.Element;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Target;
import org.lintel.model.values.Target.Level;
import org.lintel.model.values.Value;

/** Chooses the broadest target that answers a need and overwrites no value that is already known. */
final class Targets {
    private record Trial(Target target, Input<?> input, boolean ofSurfaces, boolean ofGlass) {}

    private final Catalogue common = Catalogue.common();
    private final Design design;
    private final Set<Need> needs;
    private final Map<Trial, Boolean> harmless = new HashMap<>();
    private final Map<Trial, List<? extends Subject>> known = new HashMap<>();
    private final Map<Target, Values> probes = new HashMap<>();
    private final Map<Element, List<Target>> namesOf = new HashMap<>();
    private final Map<Element, Map<Trial, Target>> choices = new HashMap<>();
    private final Map<Target, Boolean> writable = new HashMap<>();
    private final Map<Target, Target> firstSpelling = new HashMap<>();

    /** @param needs all that is asked for; a value among them is wanted anew, even if the model has one */
    Targets(Design design, Set<Need> needs) {
        this.design = design;
        this.needs = needs.stream().map(Targets::ofElement).collect(Collectors.toSet());
    }

    Target choose(Need need) {
        if (need.subject() instanceof Item item) {
            return item.getKind().target(item.getName());
        }
        List<Element> elements = elements(need.subject());
        if (elements.isEmpty() || need.input().isSetting()) {
            return Target.BUILDING;
        }
        Target own = new Target(Level.GUID, elements.get(0).getGuid());
        if (need.input().equals(Inputs.PROBLEM_ACCEPTED) && isWritable(own)) {
            return own;
        }
        Trial alone = new Trial(own, need.input(), need.subject() instanceof Surface, isGlass(need.subject()));
        return choices.computeIfAbsent(elements.get(0), element -> new HashMap<>())
                .computeIfAbsent(alone, first -> broadest(elements.get(0), first));
    }

    /** @param alone with the element's own GlobalId */
    private Target broadest(Element element, Trial alone) {
        Target own = alone.target();
        List<Target> names = namesOf.computeIfAbsent(element, this::names);
        Optional<Target> broad = names.stream()
                .filter(name -> harmless.computeIfAbsent(
                        new Trial(folded(name), alone.input(), alone.ofSurfaces(), alone.ofGlass()), this::isHarmless))
                .findFirst();
        Target chosen = broad.orElseGet(() -> isWritable(own) || names.isEmpty() ? own : names.get(names.size() - 1));
        return chosen.level() == Level.GUID ? chosen : firstSpelling.computeIfAbsent(folded(chosen), key -> chosen);
    }

    /** A {@code *} in a name is a wildcard, so {@code 900*900} could reach {@code 900*1900} too. */
    private boolean isHarmless(Trial trial) {
        List<? extends Subject> subjects =
                trial.ofSurfaces() ? design.surfaces() : design.building().getElements();
        boolean wild = trial.target().pattern().contains("*");
        // Most inputs that are asked for are known of nothing, and then there is nothing to overwrite.
        List<? extends Subject> atRisk = wild || trial.input().equals(Inputs.U_VALUE)
                ? subjects
                : known.computeIfAbsent(
                        new Trial(Target.BUILDING, trial.input(), trial.ofSurfaces(), false),
                        key -> subjects.stream()
                                .filter(subject -> isKnown(subject, trial.input()))
                                .toList());
        List<? extends Subject> reached = atRisk.stream()
                .filter(subject -> reaches(trial.target(), subject))
                .toList();
        return !mixesWallAndGlass(trial, reached)
                && reached.stream()
                        .noneMatch(
                                subject -> isKnown(subject, trial.input()) || wild && !bears(subject, trial.target()));
    }

    private boolean reaches(Target target, Subject subject) {
        return probes.computeIfAbsent(
                        target, key -> probe(new Entry(target, Inputs.PROBLEM_ACCEPTED.key(), "yes", "", "", "")))
                .of(subject, Inputs.PROBLEM_ACCEPTED)
                .isKnown();
    }

    /** A spandrel's U-value would replace the plain one, and the glazing's replaces nothing that is a spandrel's own. */
    private boolean isKnown(Subject subject, Input<?> input) {
        if (input.equals(Inputs.SPANDREL_U_VALUE)) {
            return Spandrels.isSpandrel(subject)
                    && design.value(subject, Inputs.U_VALUE).isKnown();
        }
        boolean spared = input.equals(Inputs.U_VALUE)
                && Spandrels.isOpaquePart(subject)
                && design.value(subject, Inputs.SPANDREL_U_VALUE).isKnown();
        Value<?> value = design.value(subject, input);
        return !spared
                && value.isKnown()
                && (value.isEntered() || !needs.contains(ofElement(new Need(input, subject))));
    }

    /** No target parts the surfaces of one element, such as a wall's buried foot from the rest. */
    private static Need ofElement(Need need) {
        List<Element> elements = elements(need.subject());
        return elements.isEmpty() ? need : new Need(need.input(), elements.get(0));
    }

    /** Whether a U-value asked of a wall would reach glass, or one asked of glass would miss it or reach a wall. */
    private boolean mixesWallAndGlass(Trial trial, List<? extends Subject> reached) {
        if (!trial.ofSurfaces() || !trial.input().equals(Inputs.U_VALUE)) {
            return false;
        }
        Values probe = probe(new Entry(trial.target(), Inputs.U_VALUE.key(), "1", "Btu/h.ft2.F", "", ""));
        return reached.stream()
                .filter(surface -> !Spandrels.isOpaquePart(surface))
                .anyMatch(surface -> probe.of(surface, Inputs.U_VALUE).isKnown()
                        ? isGlass(surface) != trial.ofGlass()
                        : isGlass(surface) && trial.ofGlass());
    }

    private static boolean isGlass(Subject subject) {
        return subject instanceof Surface surface && SurfaceKinds.isGlazed(surface.getKind());
    }

    /** Values in which one input is known exactly where the entry reaches, by the design's own matching. */
    private Values probe(Entry entry) {
        try {
            return new Values(design.building(), Answers.read(List.of(entry), common));
        } catch (InputException refusal) {
            throw new IllegalStateException(refusal);
        }
    }

    private boolean bears(Subject subject, Target folded) {
        return elements(subject).stream()
                .flatMap(element -> names(element).stream())
                .anyMatch(name -> folded(name).equals(folded));
    }

    /** Those whose values a subject takes, the outermost first. */
    static List<Element> elements(Subject subject) {
        if (subject instanceof Surface surface) {
            List<Element> layers = surface.getBoundary().getLayers();
            return layers.isEmpty() ? List.of(surface.getBoundary().getElement()) : layers;
        }
        return subject instanceof Element element ? List.of(element) : List.of();
    }

    /** What an element is called, from the broadest name down. A part without a type goes by that of its whole. */
    private List<Target> names(Element element) {
        List<Target> names = new ArrayList<>();
        if (element instanceof Space space) {
            add(names, Level.NAME, space.getLongName());
        } else {
            add(
                    names,
                    Level.TYPE,
                    element.getType() == null ? null : element.getType().getName());
            add(names, Level.TYPE, element.getObjectType());
            if (names.isEmpty() && element.getParent() != null) {
                names.addAll(names(element.getParent()));
            }
        }
        add(names, Level.NAME, element.getName());
        return names;
    }

    private void add(List<Target> names, Level level, String name) {
        if (name != null && writable.computeIfAbsent(new Target(level, name.strip()), Targets::isWritable)) {
            names.add(new Target(level, name.strip()));
        }
    }

    /** Whether it reads back from a cell as the same target. */
    private static boolean isWritable(Target target) {
        String text = String.valueOf(target.toString());
        try {
            return text.chars().noneMatch(Character::isISOControl)
                    && Target.parse(new Row(1, List.of(text)).cell(0)).equals(target);
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static Target folded(Target name) {
        return new Target(name.level(), name.pattern().toLowerCase(Locale.ROOT));
    }
}
