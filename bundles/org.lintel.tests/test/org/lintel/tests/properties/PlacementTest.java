package org.lintel.tests.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.model.Building;
import org.lintel.model.Verdict;
import org.lintel.model.values.Entry;
import org.lintel.samples.HawaiiCentre;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.LengthUnit;
import org.lintel.samples.Office;
import org.lintel.samples.TaipeiBlock;

class PlacementTest {
    private static final List<Supplier<IfcBuilder>> SAMPLES =
            List.of(Office::build, HawaiiCentre::build, TaipeiBlock::build);
    /** The samples themselves are in millimetres. */
    private static final List<LengthUnit> UNITS = List.of(LengthUnit.FOOT, LengthUnit.METRE, LengthUnit.INCH);

    @TempDir
    Path folder;

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("org.lintel.tests.properties.Trials#seeds")
    void movingABuildingAndChangingItsUnitsChangesNoVerdict(int seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<IfcBuilder> sample = SAMPLES.get(seed % SAMPLES.size());
        // North turns with the building, and the distances are those of map coordinates.
        double turn = random.nextDouble(360);
        IfcBuilder elsewhere = sample.get()
                .unit(UNITS.get((seed + seed / SAMPLES.size()) % UNITS.size()))
                .siteOffset(random.nextDouble(-9e5, 9e5), random.nextDouble(-6e6, 6e6), random.nextDouble(-50, 2000))
                .siteRotation(turn)
                .trueNorth(-turn);
        Building original = Trials.read(sample.get(), folder);
        Building moved = Trials.read(elsewhere, folder);
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        for (String code : Trials.codes()) {
            List<Entry> entries = new Reviewer(original, code, seed).answers();
            Map<String, Verdict> expected = Trials.verdicts(Trials.check(original, code, entries));
            Map<String, Verdict> found = Trials.verdicts(Trials.check(moved, code, entries));
            seen.addAll(expected.values());
            List<String> changes = Stream.concat(expected.keySet().stream(), found.keySet().stream())
                    .distinct()
                    .filter(id -> expected.get(id) != found.get(id))
                    .map(id -> id + " went from " + expected.get(id) + " to " + found.get(id))
                    .toList();
            assertEquals(List.of(), changes, code);
        }
        assertTrue(seen.containsAll(List.of(Verdict.PASS, Verdict.FAIL)), "There was no verdict to change");
    }
}
