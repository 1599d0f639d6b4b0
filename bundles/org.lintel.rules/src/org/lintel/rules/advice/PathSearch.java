package org.lintel.rules.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;

/** Looks for ways to pass by one path: first what single elements need, then what the totals do. */
final class PathSearch {
    private static final int MOST_ALTERNATIVES = 2;
    private static final int MOST_PARTS = 4;
    private static final int MOST_MOVES = 4;

    private record Probe(Move move, Trial atBest) {}

    private final Trials trials;
    private final BuildingSystem system;
    private final Optional<String> path;
    private final List<Products> levers;
    private final Consumer<List<Change>> found;
    private final Map<List<Change>, Trial> tried = new HashMap<>();

    PathSearch(
            Trials trials,
            BuildingSystem system,
            Optional<String> path,
            List<Products> levers,
            Consumer<List<Change>> found) {
        this.trials = trials;
        this.system = system;
        this.path = path;
        this.levers = levers;
        this.found = found;
    }

    void run() {
        Trial start = trial(List.of());
        if (start.failures().isEmpty()) {
            return;
        }
        List<Change> made = mendElements(start);
        Trial then = trial(made);
        if (then.failures().isEmpty() && then.mends(start.failures())) {
            found.accept(made);
            return;
        }
        List<Move> moves = new ArrayList<>(levers);
        if (system == BuildingSystem.ENVELOPE) {
            moves.addAll(LessGlass.of(trials.design(), trials.units()));
        }

        mendTotals(made, then, moves, MOST_MOVES);
    }

    /** Elements do not affect each other's findings, so one trial serves the searches of all of them. */
    private List<Change> mendElements(Trial start) {
        List<Finding> open = new ArrayList<>(start.failures().stream()
                .filter(failure -> !failure.getId().matches("[^:]*:building(/.*)?"))
                .toList());
        List<Change> made = List.of();
        for (Products lever : levers) {
            Map<Product<?>, List<Finding>> mendedBy = new LinkedHashMap<>();
            // A finding that several products share may need none of them once the others are mended.
            for (boolean shared : List.of(false, true)) {
                Map<Product<?>, List<Finding>> aims = aims(lever, open, shared);
                if (!aims.isEmpty()) {
                    List<Change> next = mend(made, aims, mendedBy, start);
                    if (!next.equals(made)) {
                        made = next;
                        open.removeIf(trial(made)::mends);
                    }
                }
            }
        }
        return made;
    }

    /** @param mendedBy what each product has mended so far, and must keep mending */
    private List<Change> mend(
            List<Change> made,
            Map<Product<?>, List<Finding>> aims,
            Map<Product<?>, List<Finding>> mendedBy,
            Trial start) {
        Trial atBest = trial(joined(
                made,
                aims.keySet().stream()
                        .flatMap(product -> product.at(product.steps()).stream())
                        .toList()));
        List<Narrowing> searches = new ArrayList<>();
        aims.forEach((product, failures) -> {
            List<Finding> mended = failures.stream().filter(atBest::mends).toList();
            if (!mended.isEmpty()) {
                mendedBy.computeIfAbsent(product, key -> new ArrayList<>()).addAll(mended);
                searches.add(new Narrowing(product, List.copyOf(mendedBy.get(product)), start, atBest));
            }
        });
        return joined(made, narrowed(made, searches));
    }

    private static Map<Product<?>, List<Finding>> aims(Products lever, List<Finding> failures, boolean shared) {
        Map<Product<?>, List<Finding>> aims = new LinkedHashMap<>();
        for (Finding failure : failures) {
            List<Product<?>> products = lever.each().stream()
                    .filter(product -> product.isSubjectOf(failure) || shared && product.bearsOn(failure))
                    .toList();
            if (shared || products.size() == 1) {
                products.forEach(product ->
                        aims.computeIfAbsent(product, key -> new ArrayList<>()).add(failure));
            }
        }
        return aims;
    }

    private void mendTotals(List<Change> made, Trial now, List<Move> moves, int depth) {
        List<Finding> failures = now.failures();
        List<Probe> probes = new ArrayList<>();
        int alternatives = 0;
        for (Move move : moves) {
            // Less glass is always tried, as the one choice of another kind.
            if (alternatives >= (depth == MOST_MOVES ? MOST_ALTERNATIVES : 1)
                    && !(depth == MOST_MOVES && move instanceof LessGlass)) {
                continue;
            }
            Probe probe = probe(made, move);
            if (probe.atBest().spoilsNothingOf(now)) {
                probes.add(probe);
                if (probe.atBest().mends(failures)) {
                    found.accept(least(made, narrowest(made, probe, now, failures), now, failures));
                    alternatives++;
                }
            }
        }
        if (alternatives == 0 && depth > 1) {
            combine(made, now, probes, depth);
        }
    }

    /** Where no move is enough, the one that does most is made, and the rest is sought from there. */
    private void combine(List<Change> made, Trial now, List<Probe> probes, int depth) {
        List<Finding> failures = now.failures();
        List<Probe> helpful = probes.stream()
                .filter(probe -> gain(now, probe.atBest(), failures) > 1e-6)
                .sorted(Comparator.comparing((Probe probe) ->
                                -failures.stream().filter(probe.atBest()::mends).count())
                        .thenComparing(probe -> -gain(now, probe.atBest(), failures)))
                .toList();
        if (helpful.size() > 1) {
            Probe best = helpful.get(0);
            List<Finding> mended =
                    failures.stream().filter(best.atBest()::mends).toList();
            List<Change> next = mended.isEmpty()
                    ? joined(made, best.move().at(best.move().steps()))
                    : least(made, narrowest(made, best, now, mended), now, mended);
            mendTotals(
                    next, trial(next), helpful.stream().skip(1).map(Probe::move).toList(), depth - 1);
        }
    }

    private static double gain(Trial before, Trial after, List<Finding> failures) {
        return failures.stream()
                .mapToDouble(failure ->
                        after.mends(failure) ? 1 : after.margin(List.of(failure)) - before.margin(List.of(failure)))
                .filter(Double::isFinite)
                .sum();
    }

    /** One type or one side of the building, if that is enough. */
    private Probe narrowest(List<Change> made, Probe whole, Trial now, List<Finding> failures) {
        return whole.move().parts().stream()
                .limit(MOST_PARTS)
                .map(part -> probe(made, part))
                .filter(part -> part.atBest().mends(failures) && part.atBest().spoilsNothingOf(now))
                .findFirst()
                .orElse(whole);
    }

    private List<Change> least(List<Change> made, Probe probe, Trial now, List<Finding> failures) {
        return joined(made, narrowed(made, List.of(new Narrowing(probe.move(), failures, now, probe.atBest()))));
    }

    private List<Change> narrowed(List<Change> made, List<Narrowing> searches) {
        while (searches.stream().anyMatch(Narrowing::isOpen)) {
            Trial trial = trial(joined(made, changes(searches)));
            searches.forEach(search -> search.learn(trial));
        }
        return changes(searches);
    }

    private static List<Change> changes(List<Narrowing> searches) {
        return searches.stream().flatMap(search -> search.changes().stream()).toList();
    }

    private Probe probe(List<Change> made, Move move) {
        return new Probe(move, trial(joined(made, move.at(move.steps()))));
    }

    private Trial trial(List<Change> changes) {
        return tried.computeIfAbsent(changes, key -> trials.of(system, path, changes));
    }

    /** A later change to the same product takes the place of the earlier. */
    private static List<Change> joined(List<Change> made, List<Change> more) {
        return Stream.concat(
                        made.stream().filter(earlier -> more.stream().noneMatch(earlier::isOfTheSameAs)), more.stream())
                .toList();
    }
}
