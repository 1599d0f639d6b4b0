package org.lintel.tests.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.model.Building;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;
import org.lintel.samples.HawaiiCentre;
import org.lintel.samples.TaipeiBlock;
import org.lintel.units.Conductance;
import org.lintel.units.UValue;

/** Neither a worse design nor a lack of knowledge may earn a pass. */
class EntriesTest {
    /**
     * Each of these states a feature whose absence is the documented default. Taking it away describes another
     * building, which may pass; it does not make anything unknown.
     */
    private static final Set<String> FEATURES = Set.of(
            "air-from-conditioned", // No air is drawn from other rooms.
            "conditioning", // A room is conditioned.
            "furring", // Masonry is bare.
            "lay-in-tile-r", // No insulation lies on a suspended ceiling.
            "ventilation"); // Either way may comply.

    private static final int STEPS = 20;

    private static List<Building> buildings;

    @BeforeAll
    static void readTheBuildings(@TempDir Path folder) throws Exception {
        buildings = List.of(Trials.read(HawaiiCentre.build(), folder), Trials.read(TaipeiBlock.build(), folder));
    }

    @ParameterizedTest
    @MethodSource("org.lintel.tests.properties.Trials#codes")
    void raisingAUValueNeverTurnsAFailureOfAMaximumIntoAPass(String code) throws InputException {
        int failures = 0;
        for (int seed = 0; seed < Trials.SEEDS; seed++) {
            failures += raiseUValues(code, seed).size();
        }
        assertTrue(failures > 0, "No maximum U-value was reached, so nothing was tried");
    }

    /** Each step raises some kinds of surface. Returns the findings that failed on the way. */
    private static Set<String> raiseUValues(String code, int seed) throws InputException {
        Building building = buildings.get(seed % buildings.size());
        List<Entry> entries = new Reviewer(building, code, seed).answers();
        entries.removeIf(
                entry -> entry.input().equals("u-value") || entry.input().equals("systems"));
        entries.add(Entry.setting("systems", "envelope", "test"));
        SplittableRandom random = new SplittableRandom(seed);
        Map<SurfaceKind, Double> uValues = new EnumMap<>(SurfaceKind.class);
        Set<String> failed = new HashSet<>();
        for (int step = 0; step < STEPS; step++) {
            for (SurfaceKind kind : SurfaceKind.values()) {
                double factor = random.nextInt(3) == 0 ? 1 : random.nextDouble(1, 2);
                uValues.put(kind, Math.min(20, uValues.getOrDefault(kind, 0.1) * factor));
                Target target = Target.parse("kind:" + Choice.word(kind));
                entries.add(new Entry(target, "u-value", uValues.get(kind).toString(), "", "", "test"));
            }
            for (Finding finding : Trials.check(building, code, entries).getFindings()) {
                assertTrue(
                        finding.getVerdict() != Verdict.PASS || !failed.contains(finding.getId()),
                        () -> "Seed " + seed + ": " + finding.getId() + " passes again with " + uValues);
                if (finding.getVerdict() == Verdict.FAIL
                        && (finding.getLimit() instanceof UValue || finding.getLimit() instanceof Conductance)) {
                    failed.add(finding.getId());
                }
            }
        }
        return failed;
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @MethodSource("org.lintel.tests.properties.Trials#codesAndSeeds")
    void removingAnInputNeverTurnsUndeterminedIntoPass(String code, int seed) throws InputException {
        Building building = buildings.get(seed % buildings.size());
        List<Entry> entries =
                new Reviewer(building, code, seed).volunteering(seed % 3 * 0.15).answers();
        List<Entry> permit = Reviewer.permit();
        List<Entry> removable = new ArrayList<>(entries);
        removable.removeIf(entry -> permit.contains(entry) || FEATURES.contains(entry.input()));
        assertFalse(removable.isEmpty(), "Nothing was asked for");
        Collections.shuffle(removable, new Random(seed));
        // A few at a time where there are many, to keep the build quick.
        int batch = 1 + removable.size() / STEPS;
        assertEquals(List.of(), passesGained(building, code, entries, removable, batch));
    }

    /** Removes entries batch by batch, and goes through a batch that gains a pass again, to name the input. */
    private static List<String> passesGained(
            Building building, String code, List<Entry> entries, List<Entry> removable, int batch)
            throws InputException {
        List<String> gained = new ArrayList<>();
        List<Entry> left = new ArrayList<>(entries);
        Map<String, Verdict> before = Trials.verdicts(Trials.check(building, code, left));
        for (int from = 0; from < removable.size(); from += batch) {
            List<Entry> removed = removable.subList(from, Math.min(from + batch, removable.size()));
            List<Entry> earlier = List.copyOf(left);
            left.removeAll(removed);
            Map<String, Verdict> after = Trials.verdicts(Trials.check(building, code, left));
            List<String> passes = before.entrySet().stream()
                    .filter(was -> was.getValue() == Verdict.UNDETERMINED && after.get(was.getKey()) == Verdict.PASS)
                    .map(was -> was.getKey() + " passes without " + removed)
                    .toList();
            List<String> singly =
                    passes.isEmpty() || batch == 1 ? List.of() : passesGained(building, code, earlier, removed, 1);
            gained.addAll(singly.isEmpty() ? passes : singly);
            before = after;
        }
        return gained;
    }
}
