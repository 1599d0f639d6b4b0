package org.lintel.rules.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.PathTried;
import org.lintel.model.values.Scope;
import org.lintel.rules.EnergyCode;
import org.lintel.units.Power;

/** How each failing system could pass. Every suggestion has been checked whole, as the reviewer would check it. */
public final class Advice {
    public static final String NONE_FOUND =
            "No change of products or of glazed area was found that is enough. Each failure says what it needs.";

    private static final int MOST_PER_SYSTEM = 4;
    private static final Set<Scope> OF_ROOMS = EnumSet.of(Scope.SPACE, Scope.LUMINAIRE, Scope.ITEM);

    /** @param rank its place among those of its path */
    private record Candidate(Optional<String> path, List<Change> changes, long rank) {}

    private final Optional<EnergyCode> energyCode;
    private final Design design;
    private final Assessment assessment;
    private List<Suggestion> suggestions;

    /** Nothing is sought until it is asked for, since that takes many checks. */
    public Advice(Optional<EnergyCode> code, Design design, Assessment assessment) {
        this.energyCode = code;
        this.design = design;
        this.assessment = assessment;
    }

    /** Whether a system fails, or fails by one path and is not known to pass by another. */
    public static boolean isWantedFor(SystemResult result) {
        List<Verdict> paths =
                result.getAttempts().stream().map(PathTried::verdict).toList();
        return result.getVerdict() == Verdict.FAIL || paths.contains(Verdict.FAIL) && !paths.contains(Verdict.PASS);
    }

    public List<Suggestion> suggestions() {
        return suggestions(() -> false);
    }

    /**
     * The smallest sets of changes come first. A system that no product can rescue has none.
     *
     * @throws CancellationException soon after it is cancelled
     */
    public synchronized List<Suggestion> suggestions(BooleanSupplier cancelled) {
        if (suggestions == null) {
            suggestions = assessment.getSystems().stream()
                    .filter(Advice::isWantedFor)
                    .flatMap(result -> on(result, energyCode.orElseThrow(), cancelled).stream())
                    .toList();
        }
        return suggestions;
    }

    private List<Suggestion> on(SystemResult result, EnergyCode code, BooleanSupplier cancelled) {
        Trials trials = new Trials(code, design, cancelled);
        Set<List<Change>> seen = new HashSet<>();
        return search(code, trials, result).stream()
                .filter(candidate -> seen.add(candidate.changes()))
                .sorted(Comparator.comparingLong(Candidate::rank))
                .map(candidate -> proven(candidate, trials.whole(candidate.changes()), result.getSystem()))
                .flatMap(Optional::stream)
                .limit(MOST_PER_SYSTEM)
                .sorted(Comparator.comparingInt(way -> way.changes().size()))
                .toList();
    }

    private static List<Candidate> search(EnergyCode code, Trials trials, SystemResult result) {
        BuildingSystem system = result.getSystem();
        List<Products> levers = Stream.of(Lever.COMMON, HvacLevers.ALL, code.levers())
                .flatMap(List::stream)
                .filter(lever -> bearsOn(lever, system))
                .map(lever -> Products.of(lever, trials))
                .filter(products -> !products.each().isEmpty())
                .toList();
        List<Optional<String>> paths = result.getAttempts().isEmpty()
                ? List.of(Optional.empty())
                : result.getAttempts().stream()
                        .map(attempt -> Optional.of(attempt.path()))
                        .toList();
        List<Candidate> found = new ArrayList<>();
        try {
            paths.forEach(path -> new PathSearch(
                            trials,
                            system,
                            path,
                            levers,
                            changes -> found.add(new Candidate(
                                    path,
                                    changes,
                                    found.stream()
                                            .filter(other -> other.path().equals(path))
                                            .count())))
                    .run());
        } catch (Trials.Exhausted enough) {
            return found;
        }
        return found;
    }

    private static boolean bearsOn(Lever<?> lever, BuildingSystem system) {
        boolean lights = lever.scope() != Scope.ITEM && lever.input().type().valueClass() == Power.class;
        return switch (system) {
            case ENVELOPE -> !OF_ROOMS.contains(lever.scope());
            case LIGHTING -> lights || lever.scope() == Scope.ITEM;
            case VENTILATION ->
                !lights && OF_ROOMS.contains(lever.scope()) || lever.input().equals(Inputs.OPENABLE_FRACTION);
            case MECHANICAL, ELECTRICAL, WATER_HEATING -> lever.scope() == Scope.ITEM;
        };
    }

    /** Less glass can cost a room its natural ventilation, so no other system may come off worse. */
    private Optional<Suggestion> proven(Candidate candidate, Assessment after, BuildingSystem system) {
        SystemResult own = null;
        for (int index = 0; index < after.getSystems().size(); index++) {
            SystemResult now = after.getSystems().get(index);
            if (now.getSystem() == system) {
                own = now;
            } else if (failures(after, now.getSystem()) > failures(assessment, now.getSystem())
                    || assessment.getSystems().get(index).getVerdict() == Verdict.PASS
                            && now.getVerdict() != Verdict.PASS) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(own)
                .filter(now -> now.getVerdict() != Verdict.FAIL)
                .map(now -> new Suggestion(system, candidate.path(), candidate.changes(), now.getVerdict()));
    }

    private static long failures(Assessment assessment, BuildingSystem system) {
        return assessment.getFindings().stream()
                .filter(finding ->
                        finding.isGoverning() && finding.getSystem() == system && finding.getVerdict() == Verdict.FAIL)
                .count();
    }
}
