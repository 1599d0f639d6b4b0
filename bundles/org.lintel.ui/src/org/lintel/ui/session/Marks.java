package org.lintel.ui.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lintel.model.Assessment;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Need;

/** An assessment looked up by element. Only governing findings and blocking problems mark an element. */
public final class Marks {
    private static final List<Verdict> SEVERITY =
            List.of(Verdict.FAIL, Verdict.UNDETERMINED, Verdict.PASS, Verdict.NOT_APPLICABLE);

    public static final Comparator<Verdict> WORST_FIRST = Comparator.comparing(SEVERITY::indexOf);

    /** Governing before the rest, then the worst, then the one about the fewest elements. */
    public static final Comparator<Finding> MOST_TELLING_FIRST = Comparator.comparing(
                    (Finding finding) -> !finding.isGoverning())
            .thenComparing(Finding::getVerdict, WORST_FIRST)
            .thenComparing(finding -> finding.getElements().size());

    private final Map<Element, Verdict> verdicts = new HashMap<>();
    private final Map<Element, List<Finding>> findings = new HashMap<>();
    private final Map<Element, List<Problem>> problems = new HashMap<>();
    private final Map<Element, List<Surface>> surfaces = new HashMap<>();
    private final Set<Need> needs = new HashSet<>();

    public Marks(Assessment assessment) {
        assessment.getFindings().stream().sorted(MOST_TELLING_FIRST).forEach(this::add);
        for (Problem problem : assessment.getProblems()) {
            if (problem.getElement() != null) {
                file(problems, problem.getElement(), problem);
                if (!problem.getBlocks().isEmpty()) {
                    mark(problem.getElement(), Verdict.UNDETERMINED);
                }
            }
        }
        for (Surface surface : assessment.getSurfaces()) {
            Set<Element> owners = new LinkedHashSet<>();
            owners.add(surface.getBoundary().getElement());
            if (!surface.getBoundary().isStrip()) {
                owners.addAll(surface.getBoundary().getLayers());
            }
            owners.forEach(owner -> file(surfaces, owner, surface));
        }
    }

    /** The elements that a finding points at. */
    public static List<Element> shown(Finding finding) {
        return finding.getHighlights().isEmpty() ? finding.getElements() : finding.getHighlights();
    }

    public static boolean isGoverningFailure(Finding finding) {
        return finding.isGoverning() && finding.getVerdict() == Verdict.FAIL;
    }

    public static Verdict worst(Collection<Finding> group) {
        return group.stream().map(Finding::getVerdict).min(WORST_FIRST).orElse(Verdict.NOT_APPLICABLE);
    }

    /** Empty when nothing that counts is about this element. */
    public Optional<Verdict> verdict(Element element) {
        // An element that is part of a failing whole is not shown as passing, even where others are to blame.
        return Optional.ofNullable(verdicts.get(element))
                .filter(verdict ->
                        verdict != Verdict.PASS || findings(element).stream().noneMatch(Marks::isGoverningFailure));
    }

    /** The most telling first. */
    public List<Finding> findings(Element element) {
        return findings.getOrDefault(element, List.of());
    }

    public List<Problem> problems(Element element) {
        return problems.getOrDefault(element, List.of());
    }

    public List<Surface> surfaces(Element element) {
        return surfaces.getOrDefault(element, List.of());
    }

    /** Whether a governing finding waits for this value. */
    public boolean isNeeded(Input<?> input, Subject subject) {
        return needs.contains(new Need(input, subject));
    }

    private void add(Finding finding) {
        Set<Element> concerned = new LinkedHashSet<>(finding.getElements());
        concerned.addAll(finding.getHighlights());
        concerned.forEach(element -> file(findings, element, finding));
        if (finding.isGoverning() && finding.getVerdict() != Verdict.NOT_APPLICABLE) {
            needs.addAll(finding.getMissing());
            // Highlights say where a failure lies; what is undetermined is so for the whole subject.
            (finding.getVerdict() == Verdict.FAIL ? shown(finding) : concerned)
                    .forEach(element -> mark(element, finding.getVerdict()));
        }
    }

    private void mark(Element element, Verdict verdict) {
        verdicts.merge(element, verdict, (one, other) -> WORST_FIRST.compare(one, other) <= 0 ? one : other);
    }

    private static <T> void file(Map<Element, List<T>> index, Element element, T item) {
        index.computeIfAbsent(element, key -> new ArrayList<>()).add(item);
    }
}
