package org.lintel.tests.properties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.markups.bcf.BcfReader;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.markups.bcf.BcfWriter;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import org.lintel.rules.Codes;
import org.lintel.samples.HawaiiCentre;
import org.lintel.units.Unit;

/** A damaged file is read, or is refused by name. Any other exception is a fault. */
class MutatedFilesTest {
    private static final Path ROOT = Path.of(System.getProperty("lintel.root"));
    private static final int TRIALS = 100 * Trials.SEEDS;

    private interface Reader {
        void read(Path file) throws InputException;
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"samples/hawaii/inputs.csv", "bundles/org.lintel.inputs/test/org/lintel/inputs/saved.xlsx"})
    void inputs(String sound) throws Exception {
        assertAnswered(ROOT.resolve(sound), file -> Reviews.readInputs(file, "hi-mec-1994"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void projects(int version) throws Exception {
        assertAnswered(
                ROOT.resolve("bundles/org.lintel.project/test/org/lintel/project/version-" + version + ".lintel"),
                file -> Reviews.prepare(new Request(List.of(file), null, List.of(), List.of())));
    }

    @Test
    void markups() throws Exception {
        Building building = Trials.read(HawaiiCentre.build(), folder);
        List<Entry> entries = Reviews.readInputs(ROOT.resolve("samples/hawaii/inputs.csv"), "hi-mec-1994");
        List<Markup> topics =
                Reviews.check(building, "hi-mec-1994", entries).markups().subList(0, 1);
        for (BcfVersion version : BcfVersion.values()) {
            Path sound = Files.write(folder.resolve("topics.bcf"), BcfWriter.archive(building, topics, version));
            assertAnswered(sound, BcfReader::read);
        }
    }

    @ParameterizedTest
    @MethodSource("org.lintel.tests.properties.Trials#codes")
    void amountsAndTheirUnits(String code) throws InputException {
        Mutations mutations = new Mutations(0);
        int refused = 0;
        for (Input<?> input : Codes.get(code).catalogue().inputs()) {
            if (input.type() instanceof Amount<?> amount) {
                for (Unit<?> unit : amount.least().dimension().units()) {
                    for (int trial = 0; trial < 10 * Trials.SEEDS; trial++) {
                        byte[] text = mutations.of(("0.35 " + unit.symbol()).getBytes(UTF_8));
                        refused += isRefused(amount, new String(text, UTF_8)) ? 1 : 0;
                    }
                }
            }
        }
        assertTrue(refused > 0);
    }

    private static boolean isRefused(Amount<?> amount, String text) {
        try {
            assertTrue(Double.isFinite(amount.parse(text, "").base()), text);
            return false;
        } catch (InputException refusal) {
            assertFalse(refusal.getMessage().isBlank(), text);
            return true;
        }
    }

    private void assertAnswered(Path sound, Reader reader) throws IOException, InputException {
        reader.read(sound);
        byte[] bytes = Files.readAllBytes(sound);
        Path file = folder.resolve("mutated-" + sound.getFileName());
        Map<String, Integer> seedsOfFaults = new TreeMap<>();
        int refused = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Mutations mutations = new Mutations(seed * 0x9E3779B97F4A7C15L);
            boolean zipped = bytes[0] == 'P' && bytes[1] == 'K';
            Files.write(file, zipped && seed % 4 > 0 ? mutations.within(sound) : mutations.of(bytes));
            try {
                reader.read(file);
            } catch (InputException refusal) {
                refused++;
                String message = refusal.getMessage();
                if (!message.contains(file.getFileName().toString()) || message.contains("Exception")) {
                    seedsOfFaults.putIfAbsent(message, seed);
                }
            } catch (RuntimeException fault) {
                seedsOfFaults.putIfAbsent(fault.toString(), seed);
            }
        }
        assertEquals(Map.of(), seedsOfFaults);
        assertTrue(refused > TRIALS / 10 && refused < TRIALS, refused + " were refused");
    }
}
