package org.lintel.tests.properties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.importer.Progress;
import org.lintel.markups.Markups;
import org.lintel.model.Review;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;
import org.lintel.reports.Result;
import org.lintel.reports.ResultJson;
import org.lintel.review.Projects;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import org.lintel.rules.Waivers;
import org.lintel.samples.HawaiiCentre;

class SavingTest {
    private static final List<String> AWKWARD =
            List.of("\"", "\\", "\n", "\r\n", "\t", " ", "辦公室", "Büro", "😀", "<&>", "=1+1", "null", "\u2028", "\0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.lintel.tests.properties.Trials#codes")
    void whatIsSavedOpensAsItWas(String code) throws Exception {
        Path model = HawaiiCentre.build().write(folder.resolve("centre.ifc"));
        Path file = folder.resolve("review.lintel");
        // Each trial imports twice, so this takes every third seed.
        for (int seed = 0; seed < Trials.SEEDS; seed += 3) {
            Review review = Reviews.open(new Request(List.of(model), code, List.of(), List.of()), Progress.NONE);
            fillIn(review, seed);
            Projects.save(review, file);
            String saved = Files.readString(file);

            Review opened = Reviews.open(new Request(List.of(file), null, List.of(), List.of()), Progress.NONE);

            // The file lists the settings first; order matters only among entries of one level.
            List<Entry> settingsFirst = review.getEntries().stream()
                    .sorted(Comparator.comparing(entry -> !entry.target().equals(Target.BUILDING)))
                    .toList();
            assertIterableEquals(settingsFirst, opened.getEntries(), "seed " + seed);
            assertEquals(
                    new String(ResultJson.of(Reviews.check(review)), UTF_8),
                    new String(ResultJson.of(Reviews.check(opened)), UTF_8),
                    "seed " + seed);
            Projects.save(opened, file);
            assertEquals(saved, Files.readString(file), "seed " + seed);
        }
    }

    private static void fillIn(Review review, int seed) throws InputException {
        Random random = new Random(seed);
        for (Entry entry : new Reviewer(review.getBuilding(), review.getCode(), seed)
                .volunteering(0.1)
                .answers()) {
            review.getEntries()
                    .add(new Entry(entry.target(), entry.input(), entry.value(), "", text(random), text(random)));
        }
        Result result = Reviews.check(review);
        result.assessment().getFindings().stream()
                .filter(finding -> Waivers.canWaive(finding) && random.nextBoolean())
                .forEach(finding -> review.getWaivers().add(Waivers.of(finding, text(random))));
        result.markups().stream().limit(3).map(Markups::detached).forEach(markup -> {
            markup.setTitle(text(random));
            review.getMarkups().add(markup);
        });
    }

    private static String text(Random random) {
        return random.ints(4, 0, AWKWARD.size()).mapToObj(AWKWARD::get).collect(Collectors.joining("", "a", "z"));
    }
}
